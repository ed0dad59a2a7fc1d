import { expect, test, vi } from "vitest";
import { FakeTimeProvider } from "@tickwise/testing";
import { scheduleBackup } from "./backup.js";

async function backups(start, end, write = vi.fn(async () => {}), onError = vi.fn()) {
  const time = new FakeTimeProvider({ start, timeZone: "Europe/Berlin" });
  scheduleBackup(time, write, onError);
  await time.setUtcNowAsync(end);
  return write.mock.calls.flat();
}

test("in spring, the night without a 02:30 has its backup at 03:30", async () => {
  expect(await backups("2025-03-29", "2025-04-01")).toEqual([
    "backup-2025-03-29T02:30:00.000+01:00",
    "backup-2025-03-30T03:30:00.000+02:00",
    "backup-2025-03-31T02:30:00.000+02:00",
  ]);
});

test("in autumn, the night with two 02:30s has one backup", async () => {
  expect(await backups("2025-10-26", "2025-10-28")).toEqual([
    "backup-2025-10-26T02:30:00.000+02:00",
    "backup-2025-10-27T02:30:00.000+01:00",
  ]);
});

test("a failed backup is reported, and the next night has another", async () => {
  const [write, onError] = [vi.fn().mockRejectedValueOnce(new Error("disk full")), vi.fn()];
  expect(await backups("2025-06-01", "2025-06-03", write, onError)).toHaveLength(2);
  expect(onError).toHaveBeenCalledExactlyOnceWith(new Error("disk full"));
});

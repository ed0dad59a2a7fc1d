import { afterEach, expect, test, vi } from "vitest";
import { scheduleDaily, TimeProvider, VirtualTimeScheduler } from "@tickwise/scheduler";
import { FakeTimeProvider } from "@tickwise/testing";

afterEach(() => void vi.unstubAllEnvs());

test.for([
  ["UTC", 0],
  ["America/Los_Angeles", 420],
  ["Pacific/Chatham", -765],
  ["Australia/Lord_Howe", -630],
])("with TZ=%s, only the system provider's zone differs", ([zone, behindUtc]) => {
  vi.stubEnv("TZ", zone);
  expect([new Date("2024-07-18").getTimezoneOffset(), new TimeProvider().timeZone]).toEqual([
    behindUtc,
    zone,
  ]);

  const california = new FakeTimeProvider({
    start: "2024-07-18T19:24:13Z",
    timeZone: "America/Los_Angeles",
  });
  const berlin = new FakeTimeProvider({ start: "2025-03-30 00:00", timeZone: "Europe/Berlin" });
  expect([
    String(california.localNow()),
    berlin.utcNow().toISOString(),
    scheduleDaily(berlin, "02:30", () => {}).nextRun.toISOString(),
    new VirtualTimeScheduler({ start: "1970-01-01 00:00" }).now(),
  ]).toEqual([
    "2024-07-18T12:24:13.000-07:00",
    "2025-03-29T23:00:00.000Z",
    "2025-03-30T01:30:00.000Z",
    0,
  ]);
});

import { expect, test, vi } from "vitest";
import { scheduleDaily, TimeProvider } from "@tickwise/scheduler";
import { FakeTimeProvider, TestScheduler } from "@tickwise/testing";

const HOUR = 3_600_000;
const DAY = 24 * HOUR;

function setUp(start, timeOfDay, timeZone = "Europe/Berlin") {
  const [time, runs] = [new FakeTimeProvider({ start, timeZone }), []];
  const job = scheduleDaily(time, timeOfDay, () =>
    runs.push(String(time.localNow()).replace(":00.000", "")),
  );
  return { time, runs, job };
}

test("at 02:30 in Berlin over 2025: 365 runs, 03:30 on 30 March, once on 26 October", () => {
  const { time, runs } = setUp("2025-01-01", "02:30");
  time.setUtcNow("2026-01-01");
  expect(runs).toHaveLength(365);
  expect(runs.filter((run) => !run.includes("T02:30"))).toEqual(["2025-03-30T03:30+02:00"]);
  expect(runs.filter((run) => run.startsWith("2025-10-26"))).toEqual(["2025-10-26T02:30+02:00"]);
});

test("a half-hour gap moves the run by half an hour, and a gap at midnight loses no day", () => {
  const howe = setUp("2025-10-05", "2:15 am", "australia/lord_howe");
  howe.time.advanceBy(DAY - HOUR);
  expect(howe.runs).toEqual(["2025-10-05T02:45+11:00"]);
  const santiago = setUp("2025-09-06 12:00", { hour: 0, minute: 0 }, "America/Santiago");
  santiago.time.advanceBy(2 * DAY);
  expect(santiago.runs).toEqual(["2025-09-07T01:00-03:00", "2025-09-08T00:00-03:00"]);
});

test("a wall clock set back does not double a run", () => {
  const { time, runs } = setUp("2025-06-01", "02:30");
  time.advanceBy(3 * HOUR);
  time.setWallClock("2025-06-01 01:00");
  time.setUtcNow("2025-06-02 12:00");
  expect(runs).toEqual(["2025-06-01T02:30+02:00", "2025-06-02T02:30+02:00"]);
});

test("a wall clock set past the run does not lose it", () => {
  const { time, runs, job } = setUp("2025-06-01", "02:30");
  time.setWallClock("2025-06-01 09:00");
  time.advanceBy(HOUR);
  expect(runs).toEqual(["2025-06-01T09:01+02:00"]);
  expect(job.nextRun).toEqual(new Date("2025-06-02T00:30Z"));
});

test("it follows a change of zone", () => {
  const { time, runs } = setUp("2025-06-01", "09:00");
  time.setTimeZone("Asia/Tokyo");
  time.advanceBy(DAY);
  expect(runs).toEqual(["2025-06-01T09:00+09:00"]);
});

test("runNow leaves the schedule alone, and dispose ends it", async () => {
  const { time, runs, job } = setUp("2025-06-01", "02:30");
  await job.runNow();
  expect([runs.length, job.nextRun]).toEqual([1, new Date("2025-06-01T00:30Z")]);
  job[Symbol.dispose]();
  expect(time.scheduler.pending()).toEqual([]);
});

test("a run that throws or rejects goes to onError, and the schedule goes on", async () => {
  const [time, onError] = [new FakeTimeProvider(), vi.fn()];
  const job = vi
    .fn()
    .mockRejectedValue("rejected")
    .mockImplementationOnce(() => {
      throw "thrown";
    });
  await scheduleDaily(time, "12:00", job, { onError }).runNow();
  await time.advanceByAsync(2 * DAY);
  expect(onError.mock.calls).toEqual([["thrown"], ["rejected"], ["rejected"]]);
});

test("without onError a failure comes out of a virtual drive, and is logged in real time", async () => {
  const time = new FakeTimeProvider();
  const failing = vi.fn().mockRejectedValue(new Error("boom"));
  const job = scheduleDaily(time, "12:00", failing);
  await expect(time.advanceByAsync(DAY)).rejects.toThrow("boom");
  await expect(time.advanceByAsync(DAY)).rejects.toThrow("boom");
  await expect(job.runNow()).rejects.toThrow("boom");

  const logged = vi.spyOn(console, "error").mockImplementation(() => {});
  await new TestScheduler().run(async (scheduler) => {
    scheduleDaily(new TimeProvider({ timeZone: "UTC" }), "12:00", failing);
    await scheduler.advanceByAsync(2 * DAY);
  });
  expect(logged).toHaveBeenCalledTimes(2);
  logged.mockRestore();
});

test.for([
  ["25:00", 'but got "25:00".'],
  [{ hour: 24, minute: 0 }, "timeOfDay.hour must be a whole number from 0 to 23, but got 24."],
])("the time %o is refused, and nothing is scheduled", ([timeOfDay, message]) => {
  const time = new FakeTimeProvider();
  expect(() => scheduleDaily(time, timeOfDay, () => {})).toThrow(message);
  expect(time.scheduler.pending()).toEqual([]);
});

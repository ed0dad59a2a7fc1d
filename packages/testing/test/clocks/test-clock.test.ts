import { expect, test } from "vitest";
import { TestClock } from "@tickwise/testing";

test("a job that reads TestClock(t, t + 2 min) before and after its work reports a slow run", () => {
  const job = (now) => (-now() + now() > 60_000 ? "slow" : "fast");
  const t = Date.UTC(2025, 0, 1);
  expect([job(new TestClock(t, t + 120_000).now), job(new TestClock(t).now)]).toEqual([
    "slow",
    "fast",
  ]);
});

test("it keeps to the last time, and advanceBy shifts every later reading", () => {
  const clock = new TestClock(new Date(1), "1970-01-01T00:00:02");
  expect([clock.now(), clock.now(), clock.now()]).toEqual([1, 2000, 2000]);
  clock.advanceBy(5);
  expect(clock.now()).toBe(2005);
});

test("bad input is refused", () => {
  expect(() => new TestClock()).toThrow("times must be at least one time");
  expect(() => new TestClock(0, NaN)).toThrow("times[1] must be a valid date, but got NaN.");
  expect(() => new TestClock(0).advanceBy(-1)).toThrow("ms must be");
});

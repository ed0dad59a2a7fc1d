import { expect, test, vi } from "vitest";
import { IntervalTimer } from "@tickwise/scheduler";
import { FakeTimeProvider, TestTimer } from "@tickwise/testing";
import { Watchdog } from "./watchdog.js";

test("fired by hand: one alarm, at the first tick without a heartbeat", () => {
  const [timer, alarm] = [new TestTimer({ requireStart: true }), vi.fn()];
  new Watchdog(timer, alarm).heartbeat();
  timer.tick(4, (i) => new Date(i));
  expect(alarm).toHaveBeenCalledExactlyOnceWith(new Date(1));
  expect([timer.interval, timer.stopCount]).toEqual([5000, 1]);
});

test("with the production timer on fake time", () => {
  const [time, alarm] = [new FakeTimeProvider({ start: 0 }), vi.fn()];
  new Watchdog(new IntervalTimer(time, { interval: 1 }), alarm).heartbeat();
  time.advanceBy(60_000);
  expect(alarm).toHaveBeenCalledExactlyOnceWith(new Date(10_000));
});

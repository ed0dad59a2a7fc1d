import { expect, onTestFinished, test } from "vitest";
import { listenToPoints } from "../../src/host/clocks/points.js";
import { environmentOf } from "../../src/environment.js";
import { TestScheduler } from "../../src/test-scheduler.js";
import { VirtualTiming } from "../../src/variation/timings.js";

/** Runs `body` on a clock whose timers of 20 ms are to fire early. */
function withEarlyTimers(body) {
  const scheduler = new TestScheduler();
  const timing = new VirtualTiming(environmentOf(scheduler).host);
  listenToPoints({
    reading: (host) => host && timing.noteReading(),
    setting: (_, __, delay) =>
      delay === 20 ? { fires: () => (timing.early().fire(), true) } : undefined,
    lagOf: () => timing.lag,
  });
  onTestFinished(() => listenToPoints(undefined));
  return scheduler.run(() => body(timing));
}

const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms));

test("after an early timer every clock reads less, and the next timer makes up for it", () =>
  withEarlyTimers(async () => {
    await sleep(20);
    expect([Date.now(), performance.now(), process.hrtime.bigint()]).toEqual([
      19,
      19.25,
      19_250_000n,
    ]);
    await sleep(5);
    expect(Date.now()).toBe(25);
  }));

test("an early timer overtakes no other, and turns back no clock that has been read", () =>
  withEarlyTimers(async () => {
    const readings = [];
    setTimeout(() => readings.push(["first", Date.now()]), 25);
    await sleep(5);
    await sleep(20);
    expect([...readings, ["early", Date.now()]]).toEqual([
      ["first", 25],
      ["early", 25],
    ]);
  }));

test("immediates run before the timers that a stall in a callback has made overdue", () =>
  withEarlyTimers(async (timing) => {
    const order = [];
    setTimeout(() => order.push(["timer", Date.now()]), 6);
    await sleep(5);
    timing.stall(10);
    setImmediate(() => order.push(["immediate", Date.now()]));
    await sleep(5);
    expect(order).toEqual([
      ["immediate", 15],
      ["timer", 16],
    ]);
  }));

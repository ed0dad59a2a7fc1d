import { describe, expect, test } from "vitest";
import { real, useEventLoop } from "../../imitation/real-time.js";
import { installed } from "../support.js";

useEventLoop();

const read = (count) => Array.from({ length: count }, () => Date.now());

describe("reading a clock", () => {
  test("takes a millisecond after a thousand reads, under autoTick only", () => {
    using scheduler = installed();
    expect(read(2000).at(-1)).toBe(0);
    scheduler.advanceBy(5);
    using _ = scheduler.install({ autoTick: true });
    const readings = read(2000);
    expect([readings.indexOf(6), readings.indexOf(7), scheduler.clock]).toEqual([999, 1999, 7]);
  });

  test("counts from nothing in each task, real or virtual", async () => {
    using scheduler = installed({ autoTick: true, zeroDelay: 0 });
    read(999);
    await real.settle();
    read(999);
    setTimeout(() => read(999));
    scheduler.start();
    expect(scheduler.clock).toBe(0);
  });

  test.for([
    [99, true],
    [100, false],
  ])("%d times leaves the real loop empty: %s", ([count, isEmpty]) => {
    using _ = installed();
    read(count);
    expect(real.isEmpty).toBe(isEmpty);
  });

  test("fails once after ten million reads", () => {
    using _ = installed();
    const { now } = Date;
    let reads = 0;
    expect(() => {
      while (now() < 1) reads++;
    }).toThrow(
      "The clock was read more than 10,000,000 times in one task at 0, and virtual time stands still " +
        "within a task, so a busy wait never ends. Install with { autoTick: true }, where reading " +
        "takes time, or call scheduler.stall(ms) in the loop.",
    );
    expect([reads, now()]).toEqual([10_000_000, 0]);
  });
});

describe("immediates in a row", () => {
  /** Runs a chain of so many, and gives the time of the last. `beforeLast` is called once that is queued. */
  function poll(scheduler, count, { set = setImmediate, beforeLast = () => {} } = {}) {
    const next = (left) => {
      if (left === 0) return scheduler.stop();
      set(() => next(left - 1));
      if (left === 1) beforeLast();
    };
    next(count);
    scheduler.start();
    return scheduler.clock;
  }

  test("take a millisecond for each thousand at one instant, under autoTick only", () => {
    using scheduler = installed();
    expect(poll(scheduler, 1000)).toBe(0);
    using _ = scheduler.install({ autoTick: true });
    expect([999, 1, 999].map((count) => poll(scheduler, count))).toEqual([0, 1, 1]);
    scheduler.advanceBy(10);
    expect([999, 1].map((count) => poll(scheduler, count))).toEqual([11, 12]);
  });

  test("are counted as they run, and timeouts are not", () => {
    using scheduler = installed({ autoTick: true, zeroDelay: 0 });
    expect(poll(scheduler, 999)).toBe(0);
    clearImmediate(setImmediate(() => {}));
    expect([poll(scheduler, 1000, { set: setTimeout }), poll(scheduler, 1)]).toEqual([0, 1]);
  });

  test("keep real pace after 100,000, in whole milliseconds and up to the next timer", () => {
    using scheduler = installed({ autoTick: true, maxActions: 200_000, maxOrigins: 0 });
    poll(scheduler, 99_000);
    real.pause(50);
    expect(poll(scheduler, 1000)).toBe(100);

    // One long poll serves all rows: the real ms that a thousand take, the timers, and the step.
    const rows = [
      [7.5, [500], 7],
      [7.5, [4], 4],
      [7.5, [0, 500], 7],
      [7.5, [], 1],
      [0.5, [500], 1],
    ];
    const seen = rows.map(([ms, delays]) => {
      const [from, timers] = [scheduler.clock, []];
      const beforeLast = () =>
        timers.push(...delays.map((delay) => scheduler.scheduleAbsolute(from + delay, () => {})));
      real.pause(ms);
      const step = poll(scheduler, 1000, { beforeLast }) - from;
      for (const timer of timers) timer.unsubscribe();
      return [ms, delays, step];
    });
    expect(seen).toEqual(rows);
  });
});

import { real } from "../../imitation/real-time.js";
import { describe, expect, test } from "vitest";
import { countImmediate, readingHost } from "../../../src/host/readings.js";
import { installed } from "./support.js";

const repeat = (count, action) => Array.from({ length: count }, () => action());

describe("reading a clock", () => {
  test("takes a millisecond after a thousand reads, under autoTick only", () => {
    using host = installed();
    repeat(2000, Date.now);
    host.scheduler.advanceBy(5);
    host.autoTicks = 1;
    const readings = repeat(2000, Date.now);
    expect([readings.indexOf(6), readings.indexOf(7), host.busyTime]).toEqual([999, 1999, 2]);
  });

  test("counts from nothing in each task, real or virtual", () => {
    using host = installed({ zeroDelay: 0 });
    host.autoTicks = 1;
    repeat(99, Date.now);
    expect(real.tasks).toEqual([]);
    repeat(900, Date.now);
    expect(real.tasks).toHaveLength(1);
    real.turn();
    repeat(999, Date.now);
    setTimeout(() => repeat(999, Date.now));
    host.scheduler.start();
    expect(host.scheduler.clock).toBe(0);
  });

  test("fails once after ten million reads", () => {
    using host = installed();
    host.reads.count = 9_999_999;
    expect(readingHost()).toBe(host);
    expect(readingHost).toThrow(
      "The clock was read more than 10,000,000 times in one task at 0, and virtual time stands still " +
        "within a task, so a busy wait never ends. Install with { autoTick: true }, where reading " +
        "takes time, or call scheduler.stall(ms) in the loop.",
    );
    expect(readingHost()).toBe(host);
  });
});

describe("immediates in a row", () => {
  const clockAfter = (host, count) => (
    repeat(count, () => countImmediate(host)),
    host.engine.clock
  );

  test("take a millisecond for each thousand at one instant, under autoTick only", () => {
    using host = installed();
    expect(clockAfter(host, 1000)).toBe(0);
    host.autoTicks = 1;
    expect([999, 1, 999].map((count) => clockAfter(host, count))).toEqual([0, 1, 1]);
    host.scheduler.advanceBy(10);
    expect([999, 1].map((count) => clockAfter(host, count))).toEqual([11, 12]);
  });

  test("are counted as they run, and timeouts are not", () => {
    using host = installed({ zeroDelay: 0 });
    host.autoTicks = 1;
    for (const set of [setImmediate, setTimeout, setImmediate]) set(() => {});
    host.scheduler.start();
    expect(host.immediates.count).toBe(2);
  });

  test.for([
    [7.5, [500], 7],
    [7.5, [4], 4],
    [7.5, [0, 500], 7],
    [7.5, [], 1],
    [0.5, [500], 1],
  ])("after 100,000 keep real pace: %d ms with timers in %j is %d", ([ms, timers, step]) => {
    using host = installed();
    host.autoTicks = 1;
    host.immediates.count = 99_000;
    for (const delay of timers) host.scheduler.scheduleAbsolute(1 + delay, () => {});
    real.pass(50);
    expect(clockAfter(host, 1000)).toBe(1);
    real.pass(ms);
    expect(clockAfter(host, 1000)).toBe(1 + step);
  });
});

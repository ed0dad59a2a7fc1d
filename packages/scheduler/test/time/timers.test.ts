import { describe, expect, test } from "vitest";
import { IntervalTimer } from "@tickwise/scheduler";
import { FakeTimeProvider } from "@tickwise/testing";

const fake = () => new FakeTimeProvider({ start: 0 });

describe("createTimer", () => {
  test("due at 100 and re-armed for 400, its callbacks see 100, 500 and 900", () => {
    const [time, seen] = [fake(), []];
    const timer = time.createTimer(() => (seen.push(time.now()), timer.change({ due: 400 })), {
      due: 100,
    });
    time.advanceBy(1000);
    expect(seen).toEqual([100, 500, 900]);
  });

  test("a throwing callback stops neither its own later calls nor other timers", () => {
    const [time, seen] = [fake(), []];
    const throwOnce = () => {
      if (seen.push(time.now()) === 1) throw new Error("boom");
    };
    time.createTimer(throwOnce, { due: 10, period: 20 });
    time.createTimer(() => seen.push("other"), { due: 15, period: 0 });
    expect(() => time.advanceBy(50)).toThrow("boom");
    time.advanceBy(40);
    expect(seen).toEqual([10, "other", 30, 50]);
  });

  test("a refused change leaves the schedule as it was", () => {
    const [time, seen] = [fake(), []];
    const timer = time.createTimer(() => seen.push(time.now()), { due: 10 });
    expect(() => timer.change({ due: 5, period: NaN })).toThrow("period must be");
    time.advanceBy(20);
    expect(seen).toEqual([10]);
  });
});

test("a periodic timer keeps to its grid, and merges missed ticks into one", async () => {
  const [time, seen] = [fake(), []];
  void (async () => {
    for await (const _ of time.createPeriodicTimer(100)) {
      if (seen.push(time.now()) === 1) await time.delay(350);
    }
  })();
  await time.advanceByAsync(600);
  expect(seen).toEqual([100, 450, 500, 600]);
});

describe("IntervalTimer", () => {
  function setUp(options) {
    const [time, seen] = [fake(), []];
    const timer = new IntervalTimer(time, { interval: 100, ...options });
    timer.elapsed.subscribe({
      next: (event) => seen.push(+event.signalTime),
      complete: () => seen.push("end"),
    });
    return { time, timer, seen };
  }

  test("fires between start and stop, and a second start changes nothing", () => {
    const { time, timer, seen } = setUp();
    time.advanceBy(150);
    timer.start();
    time.advanceBy(150);
    timer.start();
    time.advanceBy(50);
    timer.stop();
    time.advanceBy(500);
    expect(seen).toEqual([250, 350]);
  });

  test("without autoReset fires once for each start", () => {
    const { time, timer, seen } = setUp({ autoReset: false });
    for (const _ of [1, 2]) {
      timer.start();
      time.advanceBy(500);
    }
    expect(seen).toEqual([100, 600]);
  });

  test("counts again when its interval is set, and ends for good when disposed", () => {
    const { time, timer, seen } = setUp();
    timer.start();
    time.advanceBy(90);
    timer.interval = 20;
    expect(() => (timer.interval = 0)).toThrow(
      "interval must be a finite number above 0, but got 0.",
    );
    time.advanceBy(40);
    timer[Symbol.dispose]();
    expect([seen, timer.interval, time.scheduler.pending()]).toEqual([[110, 130, "end"], 20, []]);
    expect(() => timer.start()).toThrow("disposed");
  });
});

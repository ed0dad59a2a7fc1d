import * as rx from "rxjs";
import { describe, expect, test, vi } from "vitest";
import {
  catchErrors,
  immediateScheduler,
  normalizeDelay,
  scheduleAt,
  schedulePeriodic,
  scheduleRecursive,
  VirtualTimeScheduler,
} from "@tickwise/scheduler";

const fail = (message) => {
  throw new Error(message);
};

describe("scheduleAt", () => {
  test("runs at a wall-clock time, or with no delay if that is past", () => {
    const [scheduler, log] = [new VirtualTimeScheduler({ start: 5000 }), []];
    const work = (state) => log.push([state, scheduler.now()]);
    scheduleAt(scheduler, new Date(5300), work, "later");
    scheduleAt(scheduler, new Date(0), work, "past");
    scheduleAt(scheduler, new Date(5100), work, "cancelled").unsubscribe();
    scheduler.start();
    expect(log).toEqual([
      ["past", 5000],
      ["later", 5300],
    ]);
  });

  test("waits on when the wall clock is set back", () => {
    const [scheduler, log] = [new VirtualTimeScheduler(), []];
    scheduleAt(scheduler, 100, () => log.push([scheduler.now(), scheduler.clock]));
    scheduler.setWallClock(-50);
    scheduler.start();
    expect(log).toEqual([[100, 150]]);
  });
});

describe("schedulePeriodic", () => {
  test("passes each result on, and does not drift when the work takes time", () => {
    const [scheduler, log] = [new VirtualTimeScheduler(), []];
    const work = (n) => (log.push([n, scheduler.clock]), scheduler.stall(30), n + 1);
    const ticking = schedulePeriodic(scheduler, 100, work, 0);
    scheduler.advanceTo(300);
    ticking.unsubscribe();
    expect([log, scheduler.pending()]).toEqual([
      [
        [0, 100],
        [1, 200],
        [2, 300],
      ],
      [],
    ]);
  });

  test("keeps a fractional period exact, and merges ticks that a blocked thread missed", () => {
    const [scheduler, log] = [new VirtualTimeScheduler(), []];
    schedulePeriodic(scheduler, 0.1, () => void log.push(scheduler.clock));
    scheduler.advanceTo(1000.05);
    expect([log.length, log.at(-1)]).toEqual([10_000, 1000]);
    scheduler.stall(5);
    scheduler.advanceBy(0);
    expect(log).toHaveLength(10_001);
  });

  test("can be ended from inside, and runs on RxJS's own scheduler", () => {
    const [scheduler, log] = [new rx.VirtualTimeScheduler(), []];
    const ticking = schedulePeriodic(scheduler, 10, () => {
      if (log.push(scheduler.now()) === 3) ticking.unsubscribe();
    });
    scheduler.flush();
    expect(log).toEqual([10, 20, 30]);
  });
});

describe("scheduleRecursive", () => {
  test("recurses after a delay or at a date", () => {
    const [scheduler, log] = [new VirtualTimeScheduler(), []];
    const work = (n, recurse) => {
      log.push(scheduler.now());
      if (n < 3) recurse(n + 1, [20, new Date(500), undefined][n]);
    };
    scheduleRecursive(scheduler, work, 0, 5);
    scheduler.start();
    expect(log).toEqual([5, 25, 500, 500]);
  });

  test("unsubscribing cancels every branch", () => {
    const scheduler = new VirtualTimeScheduler();
    const all = scheduleRecursive(scheduler, (_, recurse) => [10, 20].map((ms) => recurse(0, ms)));
    scheduler.advanceBy(15);
    expect(scheduler.pending()).toHaveLength(3);
    all.unsubscribe();
    expect(scheduler.pending()).toEqual([]);
  });

  test.for([immediateScheduler, rx.queueScheduler])(
    "keeps the stack flat on a synchronous scheduler",
    (scheduler) => {
      let last;
      scheduleRecursive(scheduler, (n, recurse) => ((last = n), n < 50_000 && recurse(n + 1)), 0);
      expect(last).toBe(50_000);
    },
  );
});

describe("catchErrors", () => {
  test("hands over errors of re-armed work too, and rethrows on false", () => {
    const [scheduler, seen] = [new VirtualTimeScheduler({ start: 7 }), []];
    const catching = catchErrors(scheduler, ({ message }) => seen.push(message) < 3);
    catching.schedule(
      function (n) {
        this.schedule(n + 1, 10);
        fail(`run ${n}`);
      },
      10,
      1,
    );
    expect(() => scheduler.start()).toThrow("run 3");
    expect([seen, catching.now()]).toEqual([["run 1", "run 2", "run 3"], 37]);
  });

  test("keeps the monotonic time of the scheduler inside", () => {
    const [scheduler, work] = [new VirtualTimeScheduler(), vi.fn(() => fail("tick"))];
    schedulePeriodic(
      catchErrors(scheduler, () => {}),
      100,
      work,
    );
    scheduler.setWallClock(-3_600_000);
    scheduler.advanceBy(300);
    expect(work).toHaveBeenCalledTimes(3);
  });
});

test("immediateScheduler runs work at once, re-armed work in a loop, and refuses a delay", () => {
  const values = [];
  rx.range(0, 50_000)
    .pipe(rx.observeOn(immediateScheduler), rx.last())
    .subscribe((n) => values.push(n));
  rx.scheduled(
    Array.from({ length: 50_000 }, (_, i) => i),
    immediateScheduler,
  )
    .pipe(rx.count())
    .subscribe((n) => values.push(n));
  expect(values).toEqual([49_999, 50_000]);
  expect(() => immediateScheduler.schedule(() => fail("at once"))).toThrow("at once");
  expect(() => immediateScheduler.schedule(() => {}, 5)).toThrow(
    /^delay must be 0 or less.* but got 5/,
  );
});

test("normalizeDelay makes a negative delay 0", () => {
  expect([-5, 0, 2.5].map(normalizeDelay)).toEqual([0, 0, 2.5]);
});

test.for([
  [() => normalizeDelay(NaN), "ms must be a number, but got NaN."],
  [() => scheduleAt({}, 0, () => {}), "scheduler must be an RxJS scheduler, but got {}."],
  [(s) => scheduleAt(s, new Date(NaN), () => {}), "date must be a valid date"],
  [(s) => schedulePeriodic(s, 0, () => {}), "period must be a finite number above 0, but got 0."],
  [(s) => scheduleRecursive(s, () => {}, 0, "1"), 'due must be a number, but got "1".'],
  [(s) => catchErrors(s), "handler must be a function, but got undefined."],
])("%s is refused", ([misuse, message]) => {
  const scheduler = new VirtualTimeScheduler();
  expect(() => misuse(scheduler)).toThrow(message);
  expect(scheduler.pending()).toEqual([]);
});

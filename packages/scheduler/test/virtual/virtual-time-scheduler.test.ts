import { describe, expect, test, vi } from "vitest";
import { VirtualTimeScheduler } from "@tickwise/scheduler";

function setUp(options?) {
  const scheduler = new VirtualTimeScheduler(options);
  const log = [];
  const note = (name) => () => void log.push(`${name}@${scheduler.clock}`);
  return { scheduler, log, note };
}

describe("order and time", () => {
  test("work runs by due time, then in the order it was queued, and sees its due time", () => {
    const { scheduler, log, note } = setUp();
    scheduler.schedule(note("c"), 20);
    scheduler.schedule(note("a"), 10.5);
    scheduler.scheduleAbsolute(10.5, note("b"));
    scheduler.start();
    expect(log).toEqual(["a@10.5", "b@10.5", "c@20"]);
    expect(scheduler.clock).toBe(20);
  });

  test("an advance includes its end, and leaves the clock there", () => {
    const { scheduler, log, note } = setUp();
    scheduler.schedule(note("a"), 100);
    scheduler.advanceTo(99);
    expect([log, scheduler.clock]).toEqual([[], 99]);
    scheduler.advanceBy(1);
    expect(log).toEqual(["a@100"]);
  });

  test("advanceBy(0) runs what is due now", () => {
    const { scheduler, log, note } = setUp();
    scheduler.schedule(note("none"));
    scheduler.schedule(note("negative"), -5);
    scheduler.advanceBy(0);
    expect(log).toEqual(["none@0", "negative@0"]);
  });

  test("zeroDelay applies to work with no delay, and never to a stated time", () => {
    const { scheduler, log, note } = setUp({ zeroDelay: 5 });
    scheduler.schedule(note("soon"));
    scheduler.schedule(note("short"), 1);
    scheduler.scheduleAbsolute(0, note("stated"));
    scheduler.start();
    expect(log).toEqual(["stated@0", "short@1", "soon@5"]);
  });

  test("a stated time that is past runs at the current clock, after what is due already", () => {
    const { scheduler, log, note } = setUp();
    scheduler.advanceTo(50);
    scheduler.schedule(note("due"));
    scheduler.scheduleAbsolute(10, note("past"));
    scheduler.start();
    expect(log).toEqual(["due@50", "past@50"]);
  });

  test("work that is due at Infinity never runs", () => {
    const { scheduler, log, note } = setUp();
    scheduler.schedule(note("a"), Infinity);
    scheduler.scheduleAbsolute(Infinity, note("b"));
    scheduler.start();
    expect([log, scheduler.clock, scheduler.pending()]).toEqual([[], 0, []]);
  });

  test("a timer due at 100 that re-arms itself for 400 sees 100, 500 and 900", () => {
    const { scheduler, log } = setUp();
    scheduler.schedule(function () {
      log.push(scheduler.now());
      this.schedule(undefined, 400);
    }, 100);
    scheduler.advanceBy(1000);
    expect(log).toEqual([100, 500, 900]);
  });

  test("step runs one action, and gives false when idle", () => {
    const { scheduler, log, note } = setUp();
    scheduler.schedule(note("a"), 5);
    scheduler.schedule(note("b"), 5);
    expect([scheduler.step(), log.length]).toEqual([true, 1]);
    expect([scheduler.step(), scheduler.step(), scheduler.clock]).toEqual([true, false, 5]);
  });

  test("stop ends the drive with the clock where it is, and does nothing outside one", () => {
    const { scheduler, log, note } = setUp();
    scheduler.stop();
    scheduler.schedule(() => scheduler.stop(), 10);
    scheduler.schedule(note("next"), 10);
    scheduler.advanceTo(100);
    expect([log, scheduler.clock]).toEqual([[], 10]);
    scheduler.advanceTo(100);
    expect([log, scheduler.clock]).toEqual([["next@10"], 100]);
  });

  test("stall moves the clock and makes work late, even past the end of an advance", () => {
    const { scheduler, log, note } = setUp();
    scheduler.schedule(() => scheduler.stall(100), 10);
    scheduler.schedule(note("late"), 20);
    scheduler.advanceTo(50);
    expect([log, scheduler.clock]).toEqual([["late@110"], 110]);
  });
});

describe("the wall clock", () => {
  test.for([1000, new Date(1000), "1970-01-01T00:00:01"])("starts at %o", (start) => {
    const { scheduler } = setUp({ start });
    scheduler.advanceBy(5);
    expect([scheduler.clock, scheduler.now()]).toEqual([5, 1005]);
  });

  test("moves either way, fires nothing and leaves due times alone", () => {
    const { scheduler, log, note } = setUp();
    scheduler.schedule(note("a"), 100);
    scheduler.advanceBy(40);
    scheduler.setWallClock(9000);
    expect([scheduler.now(), scheduler.clock, log]).toEqual([9000, 40, []]);
    scheduler.setWallClock(-500);
    scheduler.start();
    expect([scheduler.now(), log]).toEqual([-440, ["a@100"]]);
  });
});

describe("actions", () => {
  test("get their state, and are themselves what re-arming returns", () => {
    const { scheduler, log } = setUp();
    const action = scheduler.schedule(
      function (n) {
        log.push(n);
        if (n < 3) log.push(this.schedule(n + 1) === action);
      },
      1,
      1,
    );
    scheduler.scheduleAbsolute(9, (state) => log.push(state), "stated");
    scheduler.start();
    expect(log).toEqual([1, true, 2, true, 3, "stated"]);
  });

  test("run their teardowns when unsubscribed, and cannot be re-armed afterwards", () => {
    const { scheduler, log, note } = setUp();
    const action = scheduler.schedule(function () {
      this.add(note("teardown"));
      this.unsubscribe();
      this.schedule(undefined, 1);
    }, 7);
    scheduler.advanceBy(7);
    expect([log, action.closed, scheduler.pending()]).toEqual([["teardown@7"], true, []]);
  });

  test("keep nothing of their work or state once cancelled", () => {
    const [work, state] = [() => {}, {}];
    const action = new VirtualTimeScheduler().schedule(work, 1, state);
    action.unsubscribe();
    expect(Object.values(action)).not.toContain(work);
    expect(Object.values(action)).not.toContain(state);
  });
});

describe("errors", () => {
  test("come out of the drive as the same object, and the scheduler can go on", () => {
    const { scheduler, log, note } = setUp();
    const error = { not: "even an Error" };
    scheduler.schedule(function () {
      this.schedule(undefined, 1);
      throw error;
    }, 10);
    scheduler.schedule(note("rest"), 20);
    const advance = vi.fn(() => scheduler.advanceTo(100));
    expect(advance).toThrow();
    expect(advance.mock.results[0].value).toBe(error);
    expect(scheduler.clock).toBe(10);
    scheduler.start();
    expect(log).toEqual(["rest@20"]);
  });

  test("from a teardown wait behind the work's own error", () => {
    const { scheduler } = setUp();
    scheduler.schedule(function () {
      this.add(() => {
        throw new Error("teardown");
      });
      throw new Error("work");
    });
    expect(() => scheduler.start()).toThrow(/^work$/);
    expect(() => scheduler.start()).toThrow("teardown");
    expect(scheduler.step()).toBe(false);
  });

  test.for([["advanceBy", 1], ["advanceTo", 50], ["start"], ["step"]])(
    "%s is refused from inside work",
    ([method, argument]) => {
      const { scheduler } = setUp();
      scheduler.schedule(() => scheduler[method](argument), 10);
      expect(() => scheduler.start()).toThrow(
        `${method}() was called from inside scheduled work, during start(). Schedule more work instead, or use stall(ms) to make this work take time.`,
      );
      expect(scheduler.clock).toBe(10);
    },
  );
});

describe("bad input is named, and changes nothing", () => {
  const work = () => {};
  test.for([
    [(s) => s.advanceTo(5), RangeError, "time must be at least the current clock (10), but got 5."],
    [(s) => s.advanceTo(NaN), RangeError, "time must be a finite number, but got NaN."],
    [(s) => s.advanceTo(Infinity), RangeError, "time must be a finite number, but got Infinity."],
    [(s) => s.advanceBy(-1), RangeError, "ms must be a finite number, 0 or more, but got -1."],
    [(s) => s.advanceBy("5"), TypeError, 'ms must be a finite number, 0 or more, but got "5".'],
    [(s) => s.stall(NaN), RangeError, "ms must be a finite number, 0 or more, but got NaN."],
    [(s) => s.schedule(work, NaN), RangeError, "delay must be a number, but got NaN."],
    [(s) => s.schedule(work, "1"), TypeError, 'delay must be a number, but got "1".'],
    [(s) => s.schedule(5), TypeError, "work must be a function, but got 5."],
    [(s) => s.scheduleAbsolute(NaN, work), RangeError, "time must be a number, but got NaN."],
    [(s) => s.scheduleAbsolute(20, null), TypeError, "work must be a function, but got null."],
    [
      (s) => s.setWallClock(new Date(NaN)),
      RangeError,
      "date must be a valid date, but got Date(invalid).",
    ],
    [(_, action) => action.schedule(0, NaN), RangeError, "delay must be a number, but got NaN."],
  ])("%s", ([misuse, kind, message]) => {
    const { scheduler } = setUp();
    const action = scheduler.schedule(work, 15);
    scheduler.advanceTo(10);
    expect(() => misuse(scheduler, action)).toThrow(new kind(message));
    expect([scheduler.now(), ...scheduler.pending().map(({ due }) => due)]).toEqual([10, 15]);
  });

  test("a move that would overflow the clock", () => {
    const { scheduler } = setUp();
    scheduler.stall(1e308);
    expect(() => scheduler.stall(1e308)).toThrow("clock + ms must be a finite number");
  });

  test.for([
    [{ zeroDelay: -1 }, "zeroDelay must be a finite number, 0 or more, but got -1."],
    [{ maxActions: 0 }, "maxActions must be a whole number, 1 or more, but got 0."],
    [
      { maxOrigins: 1.5 },
      "maxOrigins must be a whole number, 0 or more, or Infinity, but got 1.5.",
    ],
    [
      { start: true },
      "start must be a Date, milliseconds since 1970 or a date string, but got true.",
    ],
    [
      { zerodelay: 0 },
      "Unknown option zerodelay: 0. The options are start, zeroDelay, maxActions, maxOrigins.",
    ],
    [
      null,
      "options must be an object with any of start, zeroDelay, maxActions, maxOrigins, but got null.",
    ],
  ])("options %o", ([options, message]) => {
    expect(() => new VirtualTimeScheduler(options)).toThrow(message);
  });
});

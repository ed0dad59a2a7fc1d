import { describe, expect, test } from "vitest";
import { VirtualTimeScheduler } from "@tickwise/scheduler";
import { engineOf } from "@tickwise/scheduler/internal/engine";
import { shutGate } from "./support.js";
import { taskOf } from "./task-of.js";

const YEAR = 365 * 86_400_000;

/** A loop of immediates that lasts until the clock reads `until`. `polls` counts them by time. */
function polling({ until = Infinity, timers, maxActions = 1000, yields = true }) {
  const engine = engineOf(new VirtualTimeScheduler({ maxActions }));
  const polls = {};
  const poll = taskOf({ yields }, () => {
    polls[engine.clock] = (polls[engine.clock] ?? 0) + 1;
    if (engine.clock < until) engine.queueNow(poll);
  });
  engine.queueNow(poll);
  for (const [due, kind] of timers.map((timer) => [timer].flat())) {
    engine.queueAt(taskOf({ kind }), due);
  }
  return { engine, polls };
}

describe("a loop that polls", () => {
  test.for([undefined, 100])("gets ever fewer turns before each timer, driven to %o", (end) => {
    const { engine, polls } = polling({ until: 50, timers: [10, 20, 30, 40, 50] });
    engine.drive({ mode: "manual", name: "test", until: end });
    expect(polls).toEqual({ 0: 1001, 10: 100, 20: 10, 30: 10, 40: 10, 50: 1 });
  });

  test("is not ended by a step of the test's, nor is a loop that does not yield", () => {
    for (const options of [{ timers: [[10, "step"]] }, { timers: [10], yields: false }]) {
      const { engine } = polling(options);
      expect(() => engine.drive({ mode: "manual", name: "test" })).toThrow("stuck at 0");
    }
  });

  test("goes on to maxActions once no timer is left", () => {
    const { engine, polls } = polling({ timers: [10] });
    expect(() => engine.drive({ mode: "manual", name: "test" })).toThrow("stuck at 10");
    expect(polls[10]).toBe(989);
  });

  test("stops at the end of the drive, and at a shut gate", () => {
    const { engine } = polling({ timers: [10] });
    engine.drive({ mode: "manual", name: "test", until: 4 });
    expect(engine.clock).toBe(4);
    engine.addGate(shutGate("hold"));
    expect(() => engine.drive({ mode: "manual", name: "test" })).toThrow(
      "cannot move the clock from 4",
    );
  });
});

test.for([
  [20 * YEAR - 1, true],
  [500 * YEAR, true],
  [700 * YEAR, false],
])("a drive of %d ms counts moves of the clock as progress: %s", ([ms, isSteady]) => {
  const scheduler = new VirtualTimeScheduler({ maxActions: 5 });
  scheduler.advanceBy(YEAR);
  scheduler.schedule(function () {
    this.schedule(undefined, YEAR);
  });
  const drive = expect(() => scheduler.advanceBy(ms));
  (isSteady ? drive.not : drive).toThrow("does not end");
});

test("whoever places timers is told how long each would wait", () => {
  const scheduler = new VirtualTimeScheduler({ zeroDelay: 1 });
  const [engine, waits] = [engineOf(scheduler), []];
  scheduler.advanceBy(100.1);
  engine.placeTimers((_, position, wait) => (waits.push(wait), position));
  engine.queueAfter(taskOf(), 0);
  engine.queueAfter(taskOf(), 0.2);
  engine.queueAfter(taskOf(), 110.1, 0);
  expect(waits).toEqual([1, 0.2, 10]);
});

test("only a first drive that is async and has no body is noted until its first turn", async () => {
  const unstartedAfter = async (prepare, drive) => {
    const engine = engineOf(new VirtualTimeScheduler());
    prepare(engine);
    const driven = engine.driveAsync({ mode: "manual", name: "async", ...drive });
    const { unstarted } = engine.facts;
    await driven;
    return [unstarted, engine.facts.unstarted].join();
  };
  expect([
    await unstartedAfter(() => {}),
    await unstartedAfter(() => {}, { mode: "body", body: async () => {} }),
    await unstartedAfter((engine) => engine.drive({ mode: "manual", name: "sync" })),
  ]).toEqual(["async,", ",", ","]);
});

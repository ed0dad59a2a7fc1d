// What the rules of real I/O ask of the engine.
import * as fc from "fast-check";
import { describe, expect, test } from "vitest";
import { setUp, shutGate, startBody } from "./support.js";
import { taskOf } from "./task-of.js";

describe("the clock drifts", () => {
  /** The clock after a drift to `time`, in a body that waits with a task due at 100. */
  function clockAfter(time, gate?) {
    const { engine } = setUp();
    engine.queueAt(taskOf(), 100);
    if (gate) engine.addGate(shutGate(gate));
    const drive = startBody(engine);
    engine.driftTo(10);
    engine.driftTo(time);
    drive.stop();
    return engine.clock;
  }

  test("forwards only, and never to the next task", () => {
    expect([5, 50, 100, 500].map((time) => clockAfter(time))).toEqual([10, 50, 99, 99]);
  });

  test("past open work, but not past a gate that guards its reading", () => {
    expect(["io", "hold", "stamps"].map((gate) => clockAfter(50, gate))).toEqual([50, 0, 0]);
  });

  test("not without a drive, in one by hand, or under a task", async () => {
    const { engine } = setUp();
    engine.driftTo(1);
    const byHand = engine.driveAsync({ mode: "manual", name: "advance", until: 0 });
    engine.driftTo(2);
    await byHand;
    const body = () =>
      new Promise((resolve) => engine.queueNow(taskOf({}, () => resolve(engine.driftTo(3)))));
    await engine.driveAsync({ mode: "body", name: "run", body });
    expect(engine.clock).toBe(0);
  });
});

test("the engine knows its oldest task, and the newest that is due by a time", () => {
  const dues = fc.array(fc.nat(30), { minLength: 1, maxLength: 60, size: "max" });
  const property = fc.property(dues, fc.nat(30), (list, time) => {
    const { engine } = setUp();
    const ranks = list.map((due) => engine.queueAt(taskOf(), due));
    expect(engine.oldest()).toMatchObject({ due: list[0], rank: ranks[0] });
    const newest = ranks.findLast((_, index) => list[index] <= time);
    expect(engine.rankAt(time)).toBe(newest ?? ranks.at(-1) + 1);
  });
  fc.assert(property, { seed: 1 });
});

test("a task that is queued again has one place, and none at a delay without end", () => {
  const [{ engine }, task] = [setUp(), taskOf()];
  engine.queueAt(task, 10);
  engine.queueAt(task, 20);
  expect(engine.queued().map(({ due }) => due)).toEqual([20]);
  engine.queueAfter(task, Infinity);
  expect(engine.queued()).toEqual([]);
});

test("only a hold holds the clock, until it is removed", () => {
  const { engine } = setUp();
  engine.addGate(shutGate("io"));
  const hold = engine.addGate(shutGate("hold"));
  const whileThere = engine.isHeld;
  hold.remove();
  expect([whileThere, engine.isHeld]).toEqual([true, false]);
});

test("a listener that stops leaves the others listening", () => {
  const [{ scheduler, engine }, steps] = [setUp(), []];
  engine.onMove((step) => steps.push(step));
  engine.onMove(() => steps.push("stopped"))();
  scheduler.advanceBy(5);
  expect(steps).toEqual([5]);
});

test("an async step runs one task", async () => {
  const { scheduler, engine } = setUp();
  for (const due of [10, 20]) engine.queueAt(taskOf(), due);
  await scheduler.stepAsync();
  expect([engine.clock, engine.queued().length]).toEqual([10, 1]);
});

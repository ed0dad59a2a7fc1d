import { describe, expect, onTestFinished, test, vi } from "vitest";
import { setUp } from "./by-hand.js";
import { taskOf } from "./task-of.js";

async function ticking(options?) {
  const made = await setUp(options);
  const { loop, realTimers } = made;
  return {
    ...made,
    stop: loop.autoTick(),
    queue: (owner, due) => loop.queueAt(taskOf({ owner }), due),
    timers: () => [...realTimers].map(({ ms, isFaint }) => (isFaint ? `faint ${ms}` : ms)),
    /** Fires the real timers, and the round after them, as a process that lives on would. */
    liveOn: async () => {
      for (const fire of Array.from(realTimers)) fire();
      await made.settle();
    },
  };
}

test.for([
  [{ code: 10 }, 10],
  [{ test: 10 }, 10],
  [{ background: 10 }, 0],
  [{ housekeeping: 10 }, 0],
  [{ housekeeping: 10, code: 20, background: 30 }, 20],
  [{ background: 10, test: 20 }, 20],
])("with %o queued, the clock goes straight to %d", async ([dues, clock]) => {
  const { loop, queue, settle } = await ticking();
  for (const [owner, due] of Object.entries(dues)) queue(owner, due);
  await settle();
  expect([loop.clock, loop.facts.driving, loop.facts.everDriven]).toEqual([
    clock,
    "autoTick",
    true,
  ]);
});

test("work that is due runs whoever owns it, and housekeeping alone sets no real timer", async () => {
  const { loop, queue, settle, timers } = await ticking();
  for (const due of [0, 10]) queue("housekeeping", due);
  await settle();
  expect([loop.queued().length, timers()]).toEqual([1, []]);
});

describe("background work", () => {
  test("moves the clock one step for each sign that the process lives on", async () => {
    const { loop, queue, settle, timers, liveOn, tasks, stallTimer } = await ticking();
    for (const due of [10, 20]) queue("background", due);
    await settle();
    expect([loop.clock, timers()]).toEqual([0, ["faint 1"]]);
    stallTimer()();
    expect([tasks.map(({ isFaint }) => isFaint), timers()]).toEqual([[true], ["faint 1"]]);
    await settle();
    expect(loop.clock).toBe(10);
    await liveOn();
    expect(loop.clock).toBe(20);
  });

  test("needs two signs in Deno", async () => {
    vi.stubGlobal("Deno", {});
    onTestFinished(() => void vi.unstubAllGlobals());
    const { loop, queue, settle, liveOn, timers } = await ticking();
    queue("background", 10);
    await settle();
    queue("background", 20);
    await settle();
    expect(timers()).toHaveLength(1);
    await liveOn();
    expect(loop.clock).toBe(0);
    await liveOn();
    expect(loop.clock).toBe(10);
  });

  test("needs a new sign if other work came in between", async () => {
    const { loop, queue, settle, stallTimer } = await ticking();
    queue("background", 10);
    await settle();
    stallTimer()();
    queue("background", 20);
    await settle();
    expect(loop.clock).toBe(0);
  });
});

test.for([
  ["code", [2 ** 31 - 1]],
  ["background", []],
])("behind a shut gate, work of the %s has the real timers %j", async ([owner, expected]) => {
  const { loop, queue, settle, timers } = await ticking();
  const gate = loop.addGate({ shutFor: (step) => (step === 10 ? Infinity : undefined) });
  queue(owner, 10);
  await settle();
  expect([loop.clock, timers()]).toEqual([0, expected]);
  gate.remove();
  await settle();
  expect(timers()).toEqual(owner === "code" ? [] : ["faint 1"]);
});

test("a reported error is thrown from a macrotask, and time goes on", async () => {
  const { loop, queue, settle } = await ticking();
  await settle();
  loop.report(() => {
    throw new Error("boom");
  });
  await expect(settle().then(settle)).rejects.toThrow("boom");
  queue("code", 10);
  await settle();
  expect(loop.clock).toBe(10);
});

test("a runaway is reported, and then gets a new allowance", async () => {
  const { scheduler, settle } = await ticking({ maxActions: 5 });
  let runs = 0;
  scheduler.schedule(function () {
    runs++;
    this.schedule();
  });
  for (const expected of [5, 10]) {
    await expect(settle().then(settle)).rejects.toThrow("stuck at 0: autoTick() ran more than 5");
    expect(runs).toBe(expected);
  }
});

test("work that takes time is progress", async () => {
  const { scheduler, settle } = await ticking({ maxActions: 5 });
  scheduler.schedule(function () {
    scheduler.stall(1);
    if (scheduler.clock < 20) this.schedule();
  });
  await settle();
  expect(scheduler.clock).toBe(20);
});

test("it lies under the drives that are running, and takes over after the last", async () => {
  const { loop, settle, background } = await setUp();
  const [outer, inner] = [background(), background()];
  const stop = loop.autoTick();
  const driving = [];
  for (const end of [inner.stop, outer.stop, stop]) {
    driving.push(loop.facts.driving);
    end();
    await settle().then(settle);
  }
  expect([...driving, loop.facts.driving]).toEqual(["run", "run", "autoTick", undefined]);
  expect([outer.outcome, inner.outcome]).toEqual(["done", "done"]);
});

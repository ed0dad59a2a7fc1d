import { describe, expect, onTestFinished, test, vi } from "vitest";
import { startRealTimer } from "@tickwise/scheduler/internal/engine";
import { real, useEventLoop } from "../real-time/event-loop.js";
import { boom, setUp, shutGate, startBody } from "./support.js";
import { taskOf } from "./task-of.js";

useEventLoop();

function ticking(options?) {
  const { scheduler, engine } = setUp(options);
  engine.autoTick();
  return { scheduler, engine, queue: (owner, due) => engine.queueAt(taskOf({ owner }), due) };
}

test.for([
  [{ code: 10 }, 10],
  [{ test: 10 }, 10],
  [{ background: 10 }, 0],
  [{ housekeeping: 10 }, 0],
  [{ housekeeping: 10, code: 20, background: 30 }, 20],
  [{ background: 10, test: 20 }, 20],
])("with %o queued, the clock goes straight to %d", async ([dues, clock]) => {
  const { scheduler, queue } = ticking();
  for (const [owner, due] of Object.entries(dues)) queue(owner, due);
  await real.settle();
  expect([scheduler.clock, real.keepsAlive]).toEqual([clock, false]);
});

test("work that is due runs whoever owns it, and housekeeping alone never moves the clock", async () => {
  const { scheduler, queue } = ticking();
  for (const due of [0, 10]) queue("housekeeping", due);
  await real.pass(1000);
  expect([scheduler.pending().map(({ due }) => due), real.isEmpty]).toEqual([[10], true]);
});

test("the clock asks each task what it is only a few times, however many are queued", async () => {
  const { scheduler, engine, queue } = ticking();
  let questions = 0;
  for (let due = 1; due <= 1000; due++) {
    const task = taskOf({ owner: "background" });
    engine.queueAt({ ...task, describe: () => (questions++, task.describe()) }, due);
  }
  queue("code", 500);
  await real.pass(500);
  expect(scheduler.clock).toBe(1000);
  expect(questions).toBeLessThan(10_000);
});

test("behind background work, a task counts from when it is ref'ed until it is unref'ed", async () => {
  const { scheduler, engine, queue } = ticking();
  const info = { owner: "background" };
  const last = taskOf(info);
  engine.queueAt(
    taskOf({ owner: "background" }, () => (info.owner = "background")),
    20,
  );
  for (const due of [10, 30]) queue("background", due);
  engine.queueAt(last, 40);
  await real.settle();
  expect(scheduler.clock).toBe(0);
  info.owner = "code";
  engine.noteRef(last);
  await real.settle();
  expect(scheduler.clock).toBe(20);
});

describe("background work", () => {
  /** The clock at once, and after each real millisecond that the process lives on. */
  async function clocksOver(ms, scheduler) {
    const clocks = [];
    for (let passed = 0; passed <= ms; passed++) {
      await real.pass(Math.min(passed, 1));
      expect(real.keepsAlive).toBe(false);
      clocks.push(scheduler.clock);
    }
    return clocks;
  }

  test("moves the clock one step for each sign that the process lives on", async () => {
    const { scheduler, queue } = ticking();
    for (const due of [10, 20]) queue("background", due);
    expect(await clocksOver(2, scheduler)).toEqual([0, 10, 20]);
  });

  test("does not keep the process alive while it looks for that sign", async () => {
    const { queue } = ticking();
    queue("background", 10);
    await real.settle();
    const seen = [];
    startRealTimer(() => seen.push(real.isEmpty, real.keepsAlive), 1);
    await real.pass(1);
    expect(seen).toEqual([false, false]);
  });

  test("needs two signs in Deno", async () => {
    vi.stubGlobal("Deno", {});
    onTestFinished(() => void vi.unstubAllGlobals());
    const { scheduler, queue } = ticking();
    queue("background", 10);
    await real.settle();
    queue("background", 20);
    expect(await clocksOver(4, scheduler)).toEqual([0, 0, 10, 10, 20]);
  });

  test("needs a new sign if other work came in between", async () => {
    const { scheduler, queue } = ticking();
    queue("background", 10);
    await real.settle();
    startRealTimer(() => queue("background", 20), 1, false);
    expect(await clocksOver(2, scheduler)).toEqual([0, 0, 10]);
  });
});

test.for([
  ["code", true],
  ["background", false],
])("behind a shut gate, work of the %s keeps the process alive: %s", async ([owner, isAlive]) => {
  const { scheduler, engine, queue } = ticking();
  const gate = engine.addGate({ kind: "io", stateFor: (step) => (step === 10 ? "shut" : "open") });
  queue(owner, 10);
  await real.pass(60_000);
  expect([scheduler.clock, real.keepsAlive, real.isEmpty]).toEqual([0, isAlive, !isAlive]);
  gate.remove();
  await real.pass(1);
  expect([scheduler.clock, real.keepsAlive]).toEqual([10, false]);
});

test("its waits are not heard, since they may last for good", async () => {
  const { engine, queue } = ticking();
  const waits = vi.fn();
  engine.onWait({ waits, progresses() {} });
  await real.settle();
  engine.addGate(shutGate("io"));
  queue("code", 10);
  await real.settle();
  expect(waits).not.toHaveBeenCalled();
});

test("a reported error is thrown from a macrotask, and time goes on", async () => {
  const { scheduler, engine, queue } = ticking();
  await real.settle();
  engine.report(boom);
  await expect(real.settle()).rejects.toThrow("boom");
  queue("code", 10);
  await real.settle();
  expect(scheduler.clock).toBe(10);
});

test("a runaway is reported, and then gets a new allowance", async () => {
  const { scheduler } = ticking({ maxActions: 5 });
  let runs = 0;
  scheduler.schedule(function () {
    runs++;
    this.schedule();
  });
  for (const expected of [5, 10]) {
    await expect(real.settle()).rejects.toThrow("stuck at 0: autoTick() ran more than 5");
    expect(runs).toBe(expected);
  }
});

test("work that takes time is progress", async () => {
  const { scheduler } = ticking({ maxActions: 5 });
  scheduler.schedule(function () {
    scheduler.stall(1);
    if (scheduler.clock < 20) this.schedule();
  });
  await real.settle();
  expect(scheduler.clock).toBe(20);
});

test("it lies under the drives that are running, and takes over after the last", async () => {
  const { scheduler, engine } = setUp();
  const [outer, inner] = [startBody(engine), startBody(engine)];
  const stop = engine.autoTick();
  const modes = [];
  for (const end of [inner.stop, outer.stop, stop]) {
    scheduler.schedule(() => modes.push(engine.facts.mode), 10);
    await real.settle();
    end();
    await real.settle();
  }
  scheduler.schedule(() => modes.push("after the end"), 10);
  await real.pass(1000);
  expect(modes).toEqual(["body", "body", "auto"]);
  expect([outer.outcome, inner.outcome, engine.facts.everDriven]).toEqual(["done", "done", true]);
});

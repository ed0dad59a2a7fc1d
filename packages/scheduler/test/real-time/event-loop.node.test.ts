// Other tests take this loop for Node's, so it has to behave like it.
import { AsyncLocalStorage } from "node:async_hooks";
import { expect, test } from "vitest";
import { queueRealTask, realNow, startRealTimer } from "@tickwise/scheduler/internal/engine";
import { real, useEventLoop } from "./event-loop.js";

useEventLoop();

function logger() {
  const [log, start] = [[], realNow()];
  return [log, (name) => () => log.push(`${name} ${realNow() - start}`)];
}

test("each timer fires at its own time, followed by its promise callbacks and immediates", async () => {
  const [log, note] = logger();
  startRealTimer(note("late"), 30);
  startRealTimer(note("cancelled"), 5)();
  startRealTimer(async () => {
    queueRealTask(note("immediate"));
    startRealTimer(note("nested"), 10);
    for (let depth = 0; depth < 100; depth++) await Promise.resolve();
    note("promise")();
  }, 10);
  await real.pass(25);
  expect([log, real.keepsAlive]).toEqual([["promise 10", "immediate 10", "nested 20"], true]);
});

test("nothing runs in a pause, and timers fire late after it", async () => {
  const [log, note] = logger();
  queueRealTask(note("immediate"));
  for (const ms of [20, 10]) startRealTimer(note(`${ms} at`), ms);
  real.pause(100);
  expect(log).toEqual([]);
  await real.settle();
  expect([log, real.isEmpty]).toEqual([["10 at 100", "20 at 100", "immediate 100"], true]);
});

test("a callback keeps its async context, and its error leaves the rest queued", async () => {
  const storage = new AsyncLocalStorage();
  for (const name of ["first", "second"]) {
    storage.run(name, queueRealTask, () => {
      throw new Error(storage.getStore());
    });
  }
  await expect(real.settle()).rejects.toThrow("first");
  await expect(real.settle()).rejects.toThrow("second");
  storage.disable();
});

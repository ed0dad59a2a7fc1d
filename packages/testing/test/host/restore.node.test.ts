import timers from "node:timers";
import promises from "node:timers/promises";
import { animationFrameScheduler, asapScheduler, scheduled } from "rxjs";
import { immediateProvider } from "rxjs/internal/scheduler/immediateProvider";
import { expect, test } from "vitest";
import { TestScheduler } from "@tickwise/testing";
import { fail, sleep } from "../support.js";

const objects = {
  globalThis,
  timers,
  promises,
  scheduler: promises.scheduler,
  Date,
  dates: Date.prototype,
  performance,
  performances: Object.getPrototypeOf(performance),
  schedulers: Object.getPrototypeOf(promises.scheduler),
  process,
  AbortSignal,
  immediateProvider,
  asapScheduler,
  animationFrameScheduler,
};

function descriptors() {
  const all = new Map();
  for (const [name, object] of Object.entries(objects)) {
    for (const key of Object.getOwnPropertyNames(object)) {
      const descriptor = Object.getOwnPropertyDescriptor(object, key);
      for (const [part, value] of Object.entries(descriptor))
        all.set(`${name}.${key} ${part}`, value);
    }
  }
  return all;
}

function changesSince(before) {
  const now = descriptors();
  return [...new Set([...before.keys(), ...now.keys()])].filter(
    (key) => !Object.is(before.get(key), now.get(key)) || before.has(key) !== now.has(key),
  );
}

const runs = {
  "a pass": () => new TestScheduler().startScheduler(() => scheduled([1], asapScheduler)),
  "a throw": () =>
    expect(() => new TestScheduler().startScheduler(() => fail(new Error("x")))).toThrow(),
  "a rejection": () =>
    expect(new TestScheduler().run(() => fail(new Error("x")))).rejects.toThrow(),
  "a stall": () =>
    expect(new TestScheduler({ stallTimeout: 1 }).run(() => new Promise(() => {}))).rejects.toThrow(
      "stalled",
    ),
  "overlapping runs": () =>
    Promise.all(
      [1, 3].map((n) =>
        new TestScheduler().run(async () => {
          for (let i = 0; i < n; i++) await sleep(10);
        }),
      ),
    ),
};

// Some of Node's globals are getters until they are first read.
new TestScheduler().install().uninstall();

test.for(Object.keys(runs))(
  "after %s, every property has its original descriptor",
  async (name) => {
    const before = descriptors();
    await runs[name]();
    expect(changesSince(before)).toEqual([]);
  },
);

test("the comparison above does see an install", () => {
  const before = descriptors();
  const installation = new TestScheduler().install();
  const changes = changesSince(before);
  installation.uninstall();
  expect(changes).toEqual(
    expect.arrayContaining([
      "globalThis.setTimeout value",
      "promises.setTimeout value",
      "Date.now value",
    ]),
  );
});

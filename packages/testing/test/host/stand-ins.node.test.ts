// Node's own APIs, each snippet on real time and on virtual time.
import { AsyncLocalStorage } from "node:async_hooks";
import timers from "node:timers";
import promises from "node:timers/promises";
import { inspect, isDeepStrictEqual } from "node:util";
import { LRUCache } from "lru-cache";
import { describe, expect, test } from "vitest";
import { TestScheduler } from "@tickwise/testing";
import { sleep } from "../support.js";
import { expectSameOutcome, signatureOf } from "./same-outcome.js";

const noop = () => {};
const realClearImmediate = clearImmediate;
const stateOf = (handle) => [
  handle._destroyed,
  handle._idleTimeout,
  handle._repeat,
  handle.hasRef(),
];
const abortedSoon = () => {
  const controller = new AbortController();
  setTimeout(() => controller.abort("why"), 1);
  return controller;
};

const SNIPPETS = {
  "names and lengths": () =>
    [
      setImmediate,
      clearImmediate,
      timers.setTimeout,
      process.hrtime,
      Reflect.get(process, "uptime"),
    ]
      .concat(["setTimeout", "setInterval", "setImmediate"].map((key) => promises[key]))
      .concat(["wait", "yield"].map((key) => promises.scheduler[key]))
      .map(signatureOf),
  "a callback that is no function": () => setTimeout("code"),
  "the classes of handles, and how they print": () =>
    [setTimeout(noop), setImmediate(noop)].map((handle) => [
      handle.constructor.name,
      inspect(handle).split(" ")[0],
    ]),
  "a printed timeout shows its delay": () =>
    inspect(setTimeout(noop, 7)).includes("_idleTimeout: 7"),
  "two handles differ": () => isDeepStrictEqual(setTimeout(noop, 1), setTimeout(noop, 1)),
  "the life of a timeout": async () => {
    const states = [];
    const handle = setTimeout(() => states.push(stateOf(handle)), 1);
    states.push(stateOf(handle));
    await sleep(10);
    states.push(stateOf(handle), stateOf(handle.refresh().unref()), stateOf(handle.close()));
    return states;
  },
  "the life of an interval": () => {
    const handle = setInterval(noop, 5);
    return [stateOf(handle), (clearInterval(handle), stateOf(handle))];
  },
  "the life of an immediate": async () => {
    const handle = setImmediate(noop);
    return [stateOf(handle), await promises.setImmediate().then(() => stateOf(handle))];
  },
  "the receiver of a callback": () =>
    new Promise((resolve) => {
      const handle = setTimeout(function () {
        resolve(this === handle);
      });
    }),
  "handles behind a proxy that wraps what it hands out, as Vue's does": async () => {
    const log = [];
    const wrap = (value) =>
      typeof value === "object" && value
        ? new Proxy(value, { get: (...args) => wrap(Reflect.get(...args)) })
        : value;
    clearTimeout(wrap(setTimeout(() => log.push("timeout"), 1)).unref());
    return sleep(10, log);
  },
  "a clearImmediate that was saved before": () => {
    const log = [];
    realClearImmediate(setImmediate(() => log.push("ran")));
    return sleep(5, log);
  },
  "hrtime of a later time": () => process.hrtime([2 ** 40, 0]).map((part) => part < 0),
  "hrtime of text": () => process.hrtime("ab"),
  "hrtime of three numbers": () => process.hrtime([1, 2, 3]),
  "an AbortController as options": () => promises.setTimeout(60_000, "value", abortedSoon()),
  "the cause of an abort": () =>
    promises.setTimeout(60_000, "value", abortedSoon()).catch(({ cause }) => cause),
  "options with other fields": () =>
    promises.setTimeout(1, "value", { value: "other", delay: 60_000 }),
  "options that are an array": () => promises.setTimeout(1, "value", []),
  "a signal that is none": () => promises.setImmediate("value", { signal: 5 }),
  "a delay as text": () => promises.setTimeout("1"),
  "no delay": () => promises.setTimeout(),
  "an aborted interval": () => promises.setInterval(60_000, "value", abortedSoon()).next(),
  "scheduler.yield on another receiver": () => promises.scheduler.yield.call({}),
  "options that are null": () => promises.setTimeout(1, "value", null),
  "options that are text": () => promises.setTimeout(1, "value", "ref"),
  "a ref that is no boolean": () => promises.setTimeout(1, "value", { ref: 1 }),
  "an interval with bad options": () => promises.setInterval(1, "value", null).next(),
  "scheduler.wait on another receiver": () => promises.scheduler.wait.call({}, 1),
};

test.for(Object.keys(SNIPPETS))("%s", (name) => expectSameOutcome(SNIPPETS[name]));

test("an AbortController as the options aborts at its time", async () => {
  const scheduler = new TestScheduler();
  const slept = scheduler.run(() => {
    const controller = new AbortController();
    setTimeout(() => controller.abort(), 100);
    return promises.setTimeout(1000, "value", controller);
  });
  await expect(slept).rejects.toMatchObject({ name: "AbortError" });
  expect(scheduler.clock).toBe(100);
});

test.for(["2030-01-01", "now"])(
  "uptime and hrtime gain what the clock does, from %s",
  async (start) => {
    await new TestScheduler({ start }).run(async () => {
      const [uptime, hrtime] = [process.uptime(), process.hrtime()];
      await sleep(5000);
      expect(process.uptime() - uptime).toBeCloseTo(5, 9);
      expect(process.hrtime(hrtime)).toEqual([5, 0]);
    });
  },
);

test("start: 'now' lets a cache expire that takes a reading of 0 for none", async () => {
  const before = process.hrtime.bigint();
  await new TestScheduler({ start: "now" }).run(async () => {
    const cache = new LRUCache({ max: 1, ttl: 1000 }).set("key", "value");
    await sleep(2000);
    expect(cache.get("key")).toBeUndefined();
    expect(process.hrtime.bigint()).toBeGreaterThan(before);
  });
});

describe("a callback runs in the context that set its timer", () => {
  const storage = new AsyncLocalStorage();

  test("in an async run", async () => {
    const seen = await new TestScheduler().run(() =>
      Promise.all(
        [setTimeout, setImmediate, setInterval].map(
          (set, index) =>
            new Promise((resolve) =>
              storage.run(`request ${index}`, () => set(() => resolve(storage.getStore()))),
            ),
        ),
      ),
    );
    expect(seen).toEqual(["request 0", "request 1", "request 2"]);
  });

  test("or that refreshed it after it had fired", () =>
    expectSameOutcome(async () => {
      const seen = [];
      const handle = storage.run("first", () => setTimeout(() => seen.push(storage.getStore()), 1));
      await sleep(5);
      storage.run("second", () => handle.refresh());
      return sleep(5, seen);
    }));

  test("and not in that of whoever drives", () => {
    const [scheduler, seen] = [new TestScheduler(), []];
    using _ = scheduler.install();
    setTimeout(() => seen.push(storage.getStore()));
    storage.run("setter", () => setTimeout(() => seen.push(storage.getStore())));
    storage.run("driver", () => scheduler.start());
    expect(seen).toEqual([undefined, "setter"]);
  });

  test("but what it starts is on the run that fires it", async () => {
    const scheduler = new TestScheduler();
    const [later] = await scheduler.run(() => [
      new Promise((resolve) =>
        setTimeout(() => void Promise.resolve().then(() => resolve(Date.now())), 100),
      ),
    ]);
    expect(await scheduler.run(() => later)).toBe(100);
  });
});

import { createRequire } from "node:module";
import PQueue from "p-queue";
import pRetry from "p-retry";
import { expect, test } from "vitest";
import { assertBackoff, assertConcurrency, assertMessages, TestScheduler } from "@tickwise/testing";
import { C, N, sleep } from "../support.js";

const require = createRequire(import.meta.url);
const timesOf = (spy) => spy.calls.map(({ time }) => time);

test.for([
  ["the whole of lodash", () => require("lodash").throttle],
  ["lodash/throttle", () => require("lodash/throttle")],
])("throttle from %s", async ([, load]) => {
  const [scheduler, throttle] = [new TestScheduler(), load()];
  const save = scheduler.spy();
  await scheduler.run(async () => {
    const throttled = throttle(save, 100);
    for (let i = 0; i < 5; i++, await sleep(30)) throttled(i);
    await sleep(500);
  });
  expect(save.calls.map(({ time, args }) => [time, ...args])).toEqual([
    [0, 0],
    [100, 3],
    [220, 4],
  ]);
});

test("p-retry", async () => {
  const scheduler = new TestScheduler();
  const attempt = scheduler.spy(async () => Promise.reject(new Error("down")));
  await expect(scheduler.run(() => pRetry(attempt, { retries: 4 }))).rejects.toThrow("down");
  expect(timesOf(attempt)).toEqual([0, 1000, 3000, 7000, 15_000]);
  assertBackoff(attempt, { initial: 1000, factor: 2 });
});

test("p-queue", async () => {
  const scheduler = new TestScheduler();
  const job = scheduler.spy(() => sleep(100));
  await scheduler.run(() => new PQueue({ concurrency: 2 }).addAll(Array(5).fill(job)));
  expect(timesOf(job)).toEqual([0, 0, 100, 100, 200]);
  assertConcurrency(job, { max: 2 });
});

test("a second copy of RxJS", () => {
  const other = require(require.resolve("rxjs").replace("cjs/index.js", "bundles/rxjs.umd.min.js"));
  assertMessages(
    new TestScheduler().startScheduler(() => other.timer(50)),
    [N(250, 0), C(250)],
  );
  const unhandled = () => (other.throwError(() => new Error("unhandled")).subscribe(), []);
  expect(() => new TestScheduler().startScheduler(unhandled)).toThrow("unhandled");
});

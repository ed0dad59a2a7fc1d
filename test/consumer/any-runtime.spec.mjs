// Runs under `node --test`, `bun test` and `deno test`.
import { deepEqual, equal, ok, rejects, throws } from "node:assert/strict";
import { AsyncLocalStorage } from "node:async_hooks";
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { test } from "node:test";
import { promisify } from "node:util";
import * as rxjs from "rxjs";
import * as kit from "@tickwise/testing";
import scenario from "./scenario.cjs";

const { assertMessages, assertNoLeaks, onCompleted, onNext, TestScheduler } = kit;
const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms));
const run = (body, options) => new TestScheduler(options).run(body);

/** How much virtual time `work` takes while there is a timer that the clock could jump to. */
function timeTakenBy(work) {
  const scheduler = new TestScheduler();
  return scheduler.run(async () => {
    const heartbeat = setInterval(() => {}, 60_000);
    await work(scheduler).finally(() => clearInterval(heartbeat));
    return scheduler.clock;
  });
}

void test("startScheduler, and the scenario", async () => {
  const result = new TestScheduler().startScheduler(() => rxjs.timer(50));
  assertMessages(result, [onNext(250, 0), onCompleted(250)]);
  await scenario(kit, rxjs);
});

void test("run moves timers and clocks, and puts the real ones back", async () => {
  const real = [setTimeout, Date];
  const readings = await run(async () => {
    await sleep(3_000_000);
    await promisify(setTimeout)(600_000);
    return [Date.now(), performance.now()];
  });
  deepEqual(readings, [3_600_000, 3_600_000]);
  deepEqual([setTimeout, Date], real);
});

void test("the clock waits for a hold", async () => {
  equal(await timeTakenBy((scheduler) => scheduler.hold(readFile("package.json"))), 0);
});

void test("the clock waits for fetch", async () => {
  const server = createServer((_, response) => response.end("hello"));
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  const get = async () => (await fetch(`http://127.0.0.1:${server.address().port}`)).text();
  try {
    equal(await timeTakenBy(get), 0);
  } finally {
    await new Promise((resolve) => server.close(resolve));
  }
});

void test("timeZone", async () => {
  const read = () => [new Date().getHours(), new Date().toLocaleTimeString("en-GB")];
  const options = { start: "2025-07-01T06:15Z", timeZone: "Asia/Kathmandu" };
  deepEqual(await run(read, options), [12, "12:00:00"]);
});

void test("a timer keeps its context, and concurrent runs their clocks", async () => {
  const storage = new AsyncLocalStorage();
  const read = () => [storage.getStore(), Date.now()];
  const later = (ms) => new Promise((resolve) => setTimeout(() => resolve(read()), ms));
  const runs = [100, 200].map((ms) => run(() => storage.run(`${ms} ms`, later, ms)));
  await Promise.resolve();
  ok(Date.now() > Date.UTC(2025, 0));
  deepEqual(await Promise.all(runs), [
    ["100 ms", 100],
    ["200 ms", 200],
  ]);
});

void test("failures say what happened, and where", async () => {
  const result = new TestScheduler().startScheduler(() => rxjs.timer(50));
  throws(() => assertMessages(result, [onNext(240, 0), onCompleted(250)]), /10 ms late/);

  const scheduler = new TestScheduler();
  await scheduler.run(() => void setInterval(() => {}, 5));
  throws(() => assertNoLeaks(scheduler), /every 5 ms.* at .*any-runtime\.spec\.mjs:\d+/);

  const stalled = run(() => new Promise(() => {}), { stallTimeout: 10 });
  await rejects(stalled, /stalled at 0[^]*any-runtime\.spec\.mjs:\d+/);
});

void test("a missed promise is noticed, except in Bun", () => {
  const result = new TestScheduler().startScheduler(() => rxjs.from(Promise.resolve(1)));
  const check = () => assertMessages(result, [onNext(200, 1)]);
  throws(check, ({ message }) => message.includes("startSchedulerAsync") === !process.versions.bun);
});

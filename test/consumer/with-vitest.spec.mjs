import * as fc from "fast-check";
import * as rxjs from "rxjs";
import { beforeEach, describe, expect, vi } from "vitest";
import * as kit from "@tickwise/testing";
import { explore, timelines } from "@tickwise/testing/fast-check";
import { test, useVirtualTime } from "@tickwise/testing/vitest";
import scenario from "./scenario.cjs";
import suites from "./suites.cjs";

test("the scenario, with matchers, under the runner's fake timers too", async () => {
  expect(await scenario(kit, rxjs)).toHaveRate({ limit: 1, per: 1000 });
  vi.useFakeTimers();
  const result = await scenario(kit, rxjs).finally(() => vi.useRealTimers());
  expect(() => expect(result).toHaveMessages([])).toThrow("is extra");
});

test.concurrent.for([100, 200])("the fixture isolates %i ms", async (ms, { scheduler }) => {
  expect(scheduler).toBeInstanceOf(kit.TestScheduler);
  const woken = new Promise((resolve) => setTimeout(() => resolve(Date.now()), ms));
  await scheduler.startAsync();
  expect([await woken, Date.now()]).toEqual([ms, ms]);
});

test("one copy of RxJS, and of the kit, loads", async () => {
  const asap = new kit.TestScheduler().startScheduler(() =>
    rxjs.scheduled([1], rxjs.asapScheduler),
  );
  expect(asap).toHaveMessages([kit.onNext(200, 1), kit.onCompleted(200)]);
  await explore((scheduler) => expect(scheduler).toBeInstanceOf(kit.TestScheduler), {
    runs: 2,
    allowEmpty: true,
  });
  // fast-check 5 gives a promise.
  const sample = await Promise.resolve(fc.sample(timelines(fc.nat()), 1));
  expect(fc.stringify(sample)).toContain("onCompleted(");
});

test("an import beside a heartbeat takes no time", async ({ scheduler }) => {
  const { answer } = await scheduler.run(() => {
    const heartbeat = setInterval(() => {}, 1000);
    return import("./lazy.mjs").finally(() => clearInterval(heartbeat));
  });
  expect([answer, scheduler.clock]).toEqual([42, 0]);
});

suites.useVirtualTime({ describe, beforeEach, test, expect }, useVirtualTime);

// Limiters from npm, unmodified: they use Date.now and setTimeout, and run puts both on the clock.
import Bottleneck from "bottleneck";
import pThrottle from "p-throttle";
import { expect, test } from "vitest";
import {
  assertConcurrency,
  assertNoNeedlessWait,
  assertRate,
  assertSpacing,
  TestScheduler,
} from "@tickwise/testing";

const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms));
const requested = [0, 900, 1000, 1100];
const limit = { limit: 2, per: 1000 };

async function callThrottled(options) {
  const scheduler = new TestScheduler({ start: "2025-01-01" });
  const api = scheduler.spy(async () => {});
  await scheduler.run(() => {
    const throttled = pThrottle({ limit: 2, interval: 1000, ...options })(api);
    return Promise.all(
      requested.map((time) => (time === 0 ? throttled() : sleep(time).then(throttled))),
    );
  });
  return api;
}

test("p-throttle's default mode keeps to fixed windows, but not to a sliding one", async () => {
  const api = await callThrottled({});
  assertRate(api, { ...limit, window: "fixed" });
  expect(() => assertRate(api, limit)).toThrow("3 events in the sliding window [900, 1900)");
});

test("p-throttle's strict mode keeps to a sliding window, and waits no longer than it must", async () => {
  const api = await callThrottled({ strict: true });
  assertRate(api, limit);
  assertNoNeedlessWait(requested, api, limit);
});

test("bottleneck keeps to minTime and maxConcurrent", async () => {
  const scheduler = new TestScheduler({ zeroDelay: 0 });
  const job = scheduler.spy(() => sleep(700));
  await scheduler.run(() => {
    const limiter = new Bottleneck({ minTime: 250, maxConcurrent: 2 });
    return Promise.all(Array.from({ length: 20 }, () => limiter.schedule(job)));
  });
  expect(job.calls).toHaveLength(20);
  assertSpacing(job, { min: 250 });
  assertConcurrency(job, { max: 2 });
});

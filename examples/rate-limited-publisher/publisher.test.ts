import { expect } from "vitest";
import { assertNoLeaks, assertNoNeedlessWait, assertRate } from "@tickwise/testing";
import { test } from "@tickwise/testing/vitest";
import { publish, publishEachBatch } from "./publisher.js";
import { simulateDay } from "./simulation.js";

test("step by step: one id every 500 ms, and a poll every minute", async ({ scheduler }) => {
  const queue = [[1, 2, 3], [4]];
  const post = scheduler.spy(async () => {});
  const posted = () => post.calls.map(({ args }) => args[0]);
  const running = publish({ poll: async () => queue.shift() ?? [], post }).subscribe();

  await scheduler.advanceByAsync(1);
  expect(posted()).toEqual([1]);
  await scheduler.advanceByAsync(499);
  expect(posted()).toEqual([1]);
  await scheduler.advanceByAsync(1);
  expect(posted()).toEqual([1, 2]);
  await scheduler.advanceToAsync(60_000);
  expect(posted()).toEqual([1, 2, 3]);
  await scheduler.advanceByAsync(1);
  expect(posted()).toEqual([1, 2, 3, 4]);
  running.unsubscribe();
});

test("over a day it keeps to the limit, loses nothing and does not dawdle", async () => {
  const { scheduler, requested, post } = await simulateDay(publish);
  assertRate(post, { limit: 2, per: 1000 });
  assertNoNeedlessWait(requested, post, { limit: 1, per: 500 });
  expect(post.calls.map(({ args }) => args[0])).toEqual(requested.map((_, index) => index + 1));
  assertNoLeaks(scheduler);
});

test("assertRate catches the version that zips each batch with its own interval", async () => {
  const { post } = await simulateDay(publishEachBatch);
  expect(() => assertRate(post, { limit: 2, per: 1000 })).toThrow("4 events in the sliding window");
});

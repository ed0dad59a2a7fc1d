import { expect, test } from "vitest";
import { assertMessages, onCompleted, onError, onNext, TestScheduler } from "@tickwise/testing";
import { CachedClient } from "./client.js";

const model = { name: "Model T" };

async function get(cache, respond) {
  const scheduler = new TestScheduler();
  const http = scheduler.spy(respond);
  const client = new CachedClient(cache, http, scheduler);
  const result = await scheduler.startSchedulerAsync(() => client.get("t"), {
    created: 0,
    subscribed: 1,
    disposed: 10,
  });
  return { result, urls: http.calls.map(({ args }) => args[0]) };
}

test("a miss loads and stores the model, and a hit makes no call", async () => {
  const cache = new Map();
  for (const calls of [["/models/t"], []]) {
    const { result, urls } = await get(cache, async () => model);
    assertMessages(result, [onNext(2, model), onCompleted(2)]);
    expect(urls).toEqual(calls);
  }
});

test("a failure is passed on, and not stored", async () => {
  const cache = new Map();
  const { result } = await get(cache, () => Promise.reject(new Error("503")));
  assertMessages(result, [onError(2, new Error("503"))]);
  expect(cache.size).toBe(0);
});

import { expect, test } from "vitest";
import {
  assertMessages,
  assertNoLeaks,
  assertSubscriptions,
  onError,
  onNext,
  subscribe,
  TestScheduler,
} from "@tickwise/testing";
import { typeAndSearch } from "./scenario.js";
import { search } from "./search.js";

test("it waits for a pause, and cancels a request that newer input overtakes", () => {
  const { api, result } = typeAndSearch();
  assertMessages(result, [onNext(650, ["rxj docs"]), onNext(950, ["rxjs docs"])]);
  assertSubscriptions(api, [subscribe(360, 500), subscribe(500, 650), subscribe(800, 950)]);
});

test("a failed request gives no hits, and the same query is not sent twice", () => {
  const scheduler = new TestScheduler();
  const keys = scheduler.createHotObservable(onNext(210, "rx"), onNext(500, "rx "));
  const api = scheduler.createColdObservable(onError(20, new Error("offline")));
  expect(scheduler.startScheduler(() => search(keys, () => api)).messages).toEqual([
    onNext(330, []),
  ]);
  assertNoLeaks(scheduler);
});

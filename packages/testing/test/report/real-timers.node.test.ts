import { debounceTime, Subject } from "rxjs";
import { expect, test } from "vitest";
import { assertMessages, assertNoLeaks, TestScheduler } from "@tickwise/testing";
import { failureOf, N, warningOf } from "../support.js";

function failureByHand(operatorFor) {
  const scheduler = new TestScheduler();
  const observer = scheduler.createObserver();
  const source = scheduler.createColdObservable(N(10, "a"));
  const subscription = source.pipe(operatorFor(scheduler)).subscribe(observer);
  scheduler.advanceTo(500);
  const failure = failureOf(() => assertMessages(observer, [N(110, "a")]));
  subscription.unsubscribe();
  return failure;
}

test("a drive by hand with no install gets a hint if a real timer was set", () => {
  expect(failureByHand(() => debounceTime(100))).toContain("Hint: a real timer was set");
  expect(failureByHand((scheduler) => debounceTime(1000, scheduler))).not.toContain("Hint");
});

test("a value that is pushed beside record, and sets a real timer, gets a hint or a warning", async () => {
  const [scheduler, keys] = [new TestScheduler(), new Subject()];
  const recording = scheduler.record(keys.pipe(debounceTime(60_000)));
  keys.next("a");
  const result = await recording;
  assertNoLeaks(scheduler);
  const words = "a real timer was set right after record() was called";
  expect(failureOf(() => assertMessages(result, [N(60_000, "a")]))).toContain(`Hint: ${words}`);
  expect(warningOf(() => assertMessages(result, []))).toContain(words);
});

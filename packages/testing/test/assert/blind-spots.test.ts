import { map, of, throwError } from "rxjs";
import { expect, test } from "vitest";
import {
  assertMessages,
  assertNoLeaks,
  assertSubscriptions,
  ReactiveAssert,
  TestScheduler,
} from "@tickwise/testing";
import "@tickwise/testing/vitest";
import { C, failureOf, N, S } from "../support.js";

test("silence fails while the first drive has not been awaited", async () => {
  const scheduler = new TestScheduler();
  const observer = scheduler.createObserver();
  const driven = scheduler.advanceByAsync(10);
  const advice = "advanceByAsync() has not run anything yet. Await it first.";
  expect(failureOf(() => assertMessages(observer, []))).toBe(
    `The observer is silent, but ${advice}`,
  );
  expect(() => expect(observer).not.toHaveMessages([C(1)])).toThrow(`Hint: ${advice}`);
  await driven;
  assertMessages(observer, []);
});

test("so does a source with no subscription, which passes before any drive and after it", async () => {
  const scheduler = new TestScheduler();
  const source = scheduler.createColdObservable();
  assertSubscriptions(source, []);
  const run = scheduler.startSchedulerAsync(() => of(1));
  const advice = "startSchedulerAsync() has not run anything yet. Await it first.";
  expect(() => assertSubscriptions(source, [])).toThrow(`never subscribed, but ${advice}`);
  expect(() => ReactiveAssert.areElementsEqual([], source.subscriptions)).toThrow(advice);
  expect(() => expect(source).not.toHaveSubscriptions([S(1)])).toThrow(`Hint: ${advice}`);
  expect(() => assertNoLeaks(scheduler)).toThrow(advice);
  await run;
  assertNoLeaks(scheduler);
  assertSubscriptions(source, []);
});

test("silence may be expected from inside a run or a drive", async () => {
  await new TestScheduler().run((scheduler) => assertMessages(scheduler.createObserver(), []));
  const scheduler = new TestScheduler();
  scheduler.schedule(() => assertMessages(scheduler.createObserver(), []));
  await scheduler.startAsync();
  expect(scheduler.clock).toBe(1);
});

test("a stream that crashed does not satisfy .not, but one that failed on purpose does", () => {
  const start = (stream) => new TestScheduler().startScheduler(() => stream);
  const crashed = start(of({}).pipe(map((user) => user.address.city)));
  expect(() => expect(crashed).not.toHaveMessages([N(200, "Oslo")])).toThrow(
    "Hint: the stream crashed at 200 with TypeError(",
  );
  expect(start(throwError(() => new TypeError("fetch failed")))).not.toHaveMessages([]);
});

test("areElementsEqual compares the further fields of values that look like logs or records", () => {
  for (const item of [S(1, 2), C(1)]) {
    const compare = (expected) => () =>
      ReactiveAssert.areElementsEqual([expected], [{ ...item, user: "ann" }]);
    compare(item)();
    compare({ ...item, user: "ann" })();
    expect(failureOf(compare({ ...item, user: "bob" }))).toBe(
      'Elements differ: actual[0].user should be "bob", but is "ann".',
    );
  }
});

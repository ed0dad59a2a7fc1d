import { map, mergeMap, of, throwError, timer } from "rxjs";
import { expect, test } from "vitest";
import {
  assertMessages,
  assertNoLeaks,
  assertSubscriptions,
  matching,
  ReactiveAssert,
  TestScheduler,
} from "@tickwise/testing";
import "@tickwise/testing/vitest";
import { C, E, failureOf, N, S } from "../support.js";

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

test("a delayed subscription may be checked before the first drive, with its timer queued", () => {
  const scheduler = new TestScheduler();
  const source = scheduler.createColdObservable();
  timer(5, scheduler)
    .pipe(mergeMap(() => source))
    .subscribe();
  assertSubscriptions(source, []);
  scheduler.advanceBy(5);
  assertSubscriptions(source, [S(5)]);
});

test("an inner stream that crashed does not satisfy .not, unless that was allowed for", () => {
  const start = (stream) => new TestScheduler().startScheduler(() => stream, { inner: true });
  const crashing = of({}).pipe(map((user) => user.address.city));
  for (const stream of [of(crashing), of(of(crashing))]) {
    expect(() => expect(start(stream)).not.toHaveMessages([N(200, [N(200, 1)]), C(200)])).toThrow(
      "Hint: an inner stream crashed at 200 with TypeError(",
    );
  }
  expect(start(of(crashing))).not.toHaveMessages([N(200, [E(200, "other")]), C(200)]);
  expect(start(of(crashing))).not.toHaveMessages([N(200, expect.anything()), C(300)]);
  expect(start(of(throwError(() => new TypeError("fetch failed"))))).not.toHaveMessages([]);
});

const isOne = (x) => x === 1;

test.for([
  [N(1, 1), N(1, (x) => x === 1), "is compared as a value"],
  [N(1, 1), N(1, isOne), "is compared as a value"],
  [N(1, { id: 1 }), N(1, { id: (x) => x === 1 }), "is compared as a value"],
  [N(1, 1), N(1, Number), "is compared as a value"],
  [E(1, new TypeError("x")), E(1, TypeError), "is compared as a value"],
  [E(1, new TypeError("x")), E(1, RangeError), "is compared as a value"],
  [
    N(1, 1),
    N(
      1,
      matching((x) => {
        isOne(x);
      }),
    ),
    "has no return statement",
  ],
])(
  "what can never match does not satisfy .not, unless more differs (%#)",
  ([got, wanted, hint]) => {
    expect(() => expect([got]).not.toHaveMessages([wanted])).toThrow(hint);
    expect([got, C(2)]).not.toHaveMessages([wanted, C(3)]);
  },
);

test("a function or class that the stream might carry satisfies .not", () => {
  class Page {}
  const save = (event) => event;
  expect([N(1, "loading")]).not.toHaveMessages([N(1, Page)]);
  expect([N(1, "none")]).not.toHaveMessages([N(1, save)]);
  expect([N(1, { save: null })]).not.toHaveMessages([N(1, { save })]);
  expect([N(1, save)]).not.toHaveMessages([N(1, isOne)]);
});

test("dates as expected times get a hint, and do not satisfy .not", () => {
  const scheduler = new TestScheduler({ start: "2025-01-01" });
  const date = scheduler.now() + 200;
  const source = scheduler.createColdObservable(N(0, 1));
  const result = scheduler.startScheduler(() => source);
  const hint = `Hint: the expected time ${date} is the date 2025-01-01T00:00:00.200Z, when clock is 200.`;
  expect(failureOf(() => assertMessages(result, [N(date, 1)]))).toContain(hint);
  expect(() => expect(result).not.toHaveMessages([N(date, 1)])).toThrow(hint);
  expect(() => expect([...result.messages]).not.toHaveMessages([N(date, 1)])).toThrow(hint);
  expect(() => expect(source).not.toHaveSubscriptions([S(date)])).toThrow(hint);
  expect(result).not.toHaveMessages([N(201, 1)]);
  expect(source).not.toHaveSubscriptions([S(201)]);
});

import { groupBy, interval, map, NEVER, of, scan, windowCount } from "rxjs";
import { expect, test } from "vitest";
import { assertMessages, assertNoLeaks, TestScheduler } from "@tickwise/testing";
import { C, N } from "../support.js";

test.for([true, (list) => [...list]])(
  "snapshot: %s records one mutated array as three different ones",
  (snapshot) => {
    const scheduler = new TestScheduler();
    const xs = scheduler.createHotObservable(N(210, 1), N(220, 2), N(230, 3));
    const result = scheduler.startScheduler(
      () => xs.pipe(scan((list, x) => (list.push(x), list), [])),
      { snapshot },
    );
    assertMessages(result, [N(210, [1]), N(220, [1, 2]), N(230, [1, 2, 3])]);
  },
);

test("a snapshot keeps classes, maps and functions", () => {
  class Cart {
    items = new Map();
    onChange = test;
  }
  const [observer, cart] = [new TestScheduler().createObserver({ snapshot: true }), new Cart()];
  observer.next(cart);
  cart.items.set("tea", 1);
  assertMessages(observer, [N(0, new Cart())]);
});

test("inner records the messages of emitted observables, at absolute times", () => {
  const scheduler = new TestScheduler();
  const xs = scheduler.createHotObservable(N(210, 1), N(220, 2), N(230, 3), C(240));
  assertMessages(
    scheduler.startScheduler(() => xs.pipe(groupBy((x) => x % 2)), { inner: true }),
    [N(210, [N(210, 1), N(230, 3), C(240)]), N(220, [N(220, 2), C(240)]), C(240)],
  );
});

test("inner streams are disposed with the outer one, at any depth", () => {
  const scheduler = new TestScheduler();
  const result = scheduler.startScheduler(
    () =>
      of(
        interval(500).pipe(
          map(() => NEVER),
          windowCount(9),
        ),
      ),
    { inner: true },
  );
  assertMessages(result, [N(200, [N(200, [N(700, [])])]), C(200)]);
  assertNoLeaks(scheduler);
});

test("bad options are refused", () => {
  const scheduler = new TestScheduler();
  expect(() => scheduler.createObserver({ snapshot: "deep" })).toThrow(
    'snapshot must be true, false or a function, but got "deep".',
  );
  expect(() => scheduler.createObserver({ inner: 1 })).toThrow(
    "inner must be true or false, but got 1.",
  );
  expect(() => scheduler.createObserver({ snapshots: true })).toThrow("Unknown option snapshots");
});

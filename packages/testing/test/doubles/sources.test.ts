import { filter, map, merge, repeat, scheduled, take } from "rxjs";
import { describe, expect, test } from "vitest";
import { assertMessages, assertSubscriptions, TestScheduler } from "@tickwise/testing";
import { C, E, N, S } from "../support.js";

describe("the classic behaviour", () => {
  test("a hot source, squared", () => {
    const scheduler = new TestScheduler();
    const xs = scheduler.createHotObservable(N(150, 1), N(210, 2), N(220, 3), C(230));
    const result = scheduler.startScheduler(() => xs.pipe(map((x) => x * x)));
    expect(result.messages).toStrictEqual([N(210, 4), N(220, 9), C(230)]);
    expect(result.values).toEqual([4, 9]);
    expect(xs.subscriptions).toStrictEqual([S(200, 230)]);
  });

  test("a cold source, even values only", () => {
    const scheduler = new TestScheduler();
    const xs = scheduler.createColdObservable(N(150, 1), N(200, 2), N(250, 3), C(300));
    assertMessages(
      scheduler.startScheduler(() => xs.pipe(filter((x) => x % 2 === 0))),
      [N(400, 2), C(500)],
    );
    assertSubscriptions(xs, [S(200, 500)]);
  });

  test("scheduled([42]) subscribed at 100, unsubscribing on the first value", () => {
    const scheduler = new TestScheduler();
    const observer = scheduler.createObserver();
    scheduler.scheduleAbsolute(100, () => {
      const next = (value) => (observer.next(value), subscription.unsubscribe());
      const subscription = scheduled([42], scheduler).subscribe({ ...observer, next });
    });
    scheduler.start();
    assertMessages(observer, [N(101, 42)]);
  });

  test("m, o, r, k advanced by hand", () => {
    const scheduler = new TestScheduler();
    const observer = scheduler.createObserver();
    scheduler
      .createColdObservable(N(100, "m"), N(200, "o"), N(300, "r"), N(400, "k"))
      .subscribe(observer);
    const seen = [99, 100, 199, 200, 299, 300, 399, 400].map(
      (time) => (scheduler.advanceTo(time), observer.values.join("")),
    );
    expect(seen).toEqual(["", "m", "m", "mo", "mo", "mor", "mor", "mork"]);
  });
});

test("records may come unsorted or go on past a terminal one", () => {
  const scheduler = new TestScheduler();
  const records = [N(300, "late"), E(250, "boom"), N(210, "a"), N(210, "b")];
  const xs = scheduler.createHotObservable(records);
  assertMessages(
    scheduler.startScheduler(() => xs),
    [N(210, "a"), N(210, "b"), E(250, "boom")],
  );
  expect(xs.messages).toEqual(records);
});

test("a hot source gives a late subscriber nothing that is past, not even its end", () => {
  const scheduler = new TestScheduler();
  const xs = scheduler.createHotObservable(N(100, 1), C(150), N(200, "at the subscription"));
  assertMessages(
    scheduler.startScheduler(() => xs),
    [],
  );
  assertSubscriptions(xs, [S(200, 1000)]);
});

test("a hot source made later skips its past records", () => {
  const scheduler = new TestScheduler();
  const observer = scheduler.createObserver();
  scheduler.advanceTo(50);
  scheduler.createHotObservable(N(10, "a"), N(50, "b")).subscribe(observer);
  scheduler.createHotObservable(N(10, "c")).subscribe(observer);
  scheduler.start();
  assertMessages(observer, [N(50, "b")]);
});

test("subscribing or unsubscribing during a hot record takes effect from that moment", () => {
  const [scheduler, log] = [new TestScheduler(), []];
  const xs = scheduler.createHotObservable(N(1, "a"), N(2, "b"));
  xs.pipe(take(1)).subscribe(() => {
    xs.subscribe((x) => log.push(`joined ${x}`));
    leaving.unsubscribe();
  });
  const leaving = xs.subscribe((x) => log.push(`left ${x}`));
  scheduler.start();
  expect(log).toEqual(["joined b"]);
});

test("records take their places when the source is created or subscribed", () => {
  const [scheduler, log] = [new TestScheduler(), []];
  const cold = scheduler.createColdObservable(N(5, "cold 1"), N(10, "cold 2"));
  scheduler.schedule(() => log.push("before"), 10);
  const hot = scheduler.createHotObservable(N(7, "hot 1"), N(10, "hot 2"), N(10, "hot 3"));
  scheduler.schedule(() => log.push("between"), 10);
  merge(cold, hot).subscribe((x) => log.push(x));
  scheduler.schedule(() => log.push("after"), 10);
  scheduler.start();
  expect(log).toEqual([
    "cold 1",
    "hot 1",
    "before",
    "hot 2",
    "hot 3",
    "between",
    "cold 2",
    "after",
  ]);
});

test("a million records at one instant take one place in the queue, and never meet the limit", () => {
  const scheduler = new TestScheduler({ maxActions: 10 });
  const xs = scheduler.createColdObservable(Array.from({ length: 1_000_000 }, (_, i) => N(0, i)));
  let count = 0;
  scheduler.schedule(() => xs.subscribe(() => count++));
  scheduler.step();
  expect(scheduler.pending()).toMatchObject([{ due: 1, kind: "records" }]);
  scheduler.start();
  expect(count).toBe(1_000_000);
});

test("a cold source repeated without end does meet the limit", () => {
  const scheduler = new TestScheduler({ maxActions: 100 });
  scheduler.createColdObservable(N(5, 1), C(10)).named("poll").pipe(repeat()).subscribe();
  expect(() => scheduler.start()).toThrow(/does not end.*a record of the "poll" source/s);
});

test("unsubscribing from a cold source takes its records off the queue", () => {
  const scheduler = new TestScheduler();
  scheduler.createColdObservable(N(5, 1)).subscribe().unsubscribe();
  expect(scheduler.pending()).toEqual([]);
});

test("a blank name is refused", () => {
  expect(() => new TestScheduler().createHotObservable().named(" ")).toThrow(
    'name must be a string that is not blank, but got " ".',
  );
});

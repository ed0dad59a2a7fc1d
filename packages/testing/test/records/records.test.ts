import { expect, test } from "vitest";
import { ReactiveTest, TestScheduler } from "@tickwise/testing";
import { C, E, N, S } from "../support.js";

test("records are plain data", () => {
  expect([N(1, "a"), E(2, "b"), C(3), S(4), S(4, 5)]).toStrictEqual([
    { time: 1, kind: "N", value: "a" },
    { time: 2, kind: "E", error: "b" },
    { time: 3, kind: "C" },
    { subscribed: 4, unsubscribed: Infinity },
    { subscribed: 4, unsubscribed: 5 },
  ]);
  expect(ReactiveTest).toEqual({
    onNext: N,
    onError: E,
    onCompleted: C,
    subscribe: S,
    created: 100,
    subscribed: 200,
    disposed: 1000,
  });
});

test.for([
  [() => N(NaN, 1), RangeError, "time must be a finite number, 0 or more, but got NaN."],
  [() => E("210", 1), TypeError, 'time must be a finite number, 0 or more, but got "210".'],
  [() => C(-1), RangeError, "time must be a finite number, 0 or more, but got -1."],
  [() => S(-1), RangeError, "subscribed must be a finite number, 0 or more, but got -1."],
  [() => S(5, 4), RangeError, "unsubscribed must be at least subscribed (5), but got 4."],
])("a bad time is refused (%#)", ([make, kind, message]) => {
  expect(make).toThrow(new kind(message));
});

test.for([
  [[N(1, 1), 5], "records[1] must be a record made by onNext, onError or onCompleted, but got 5."],
  [[[null]], "records[0] must be a record"],
  [[{ time: 1, kind: "N" }], "records[0] must be a record"],
  [[{ time: 1, kind: "E" }], "records[0] must be a record"],
  [[{ time: 1, kind: "next", value: 1 }], "records[0] must be a record"],
  [[{ time: -1, kind: "C" }], "records[0].time must be a finite number, 0 or more, but got -1."],
  [[{ time: "1", kind: "C" }], 'records[0].time must be a finite number, 0 or more, but got "1".'],
])("a source refuses %j, and queues nothing", ([records, message]) => {
  const scheduler = new TestScheduler();
  expect(() => scheduler.createHotObservable(...records)).toThrow(message);
  expect(() => scheduler.createColdObservable(...records)).toThrow(message);
  expect(scheduler.pending()).toEqual([]);
});

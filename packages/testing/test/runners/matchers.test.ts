import { expect, test } from "vitest";
import { TestScheduler } from "@tickwise/testing";
import "@tickwise/testing/vitest";
import { C, E, N, S, thrownBy } from "../support.js";

const limit = { limit: 1, per: 10 };

test.for([
  [
    "toHaveMessages",
    [[C(1)]],
    [C(1)],
    [C(2)],
    "Messages differ",
    "the messages to differ, but they are the same",
  ],
  [
    "toHaveSubscriptions",
    [[S(1)]],
    [S(1)],
    [S(2)],
    "Subscriptions differ",
    "the subscriptions to differ, but they are the same",
  ],
  [
    "toHaveRate",
    [limit],
    [0, 10],
    [0, 9],
    "Rate exceeded",
    "the rate to be exceeded, but every window is within the limit",
  ],
  [
    "toHaveSpacing",
    [{ min: 10 }],
    [0, 10],
    [0, 9],
    "Spacing broken",
    "a gap out of bounds, but every gap is within them",
  ],
  [
    "toFitTokenBucket",
    [{ capacity: 1, refill: 1, per: 10 }],
    [0, 10],
    [0, 9],
    "ran dry",
    "the token bucket to run dry, but it never does",
  ],
  [
    "toHaveBackoff",
    [{ initial: 10, factor: 2 }],
    [0, 10],
    [0, 9],
    "Back-off broken",
    "a gap off the back-off schedule, but every gap follows it",
  ],
  [
    "toHaveConcurrency",
    [{ max: 1 }],
    [S(0)],
    [S(0), S(0)],
    "Concurrency exceeded",
    "concurrency to exceed the limit, but it never does",
  ],
  [
    "toHaveNoNeedlessWait",
    [[0, 0], limit],
    [0, 10],
    [0, 11],
    "Needless wait",
    "a lost request or a needless wait, but there is none",
  ],
  [
    "toAdmit",
    [limit],
    [{ time: 0, allowed: true }],
    [{ time: 0, allowed: false }],
    "Refused what fitted",
    "a wrong decision, but every one follows the limit",
  ],
])("%s passes and fails, with and without .not", ([name, args, good, bad, failure, negated]) => {
  expect(good)[name](...args);
  expect(bad).not[name](...args);
  expect(() => expect(bad)[name](...args)).toThrow(failure);
  expect(() => expect(good).not[name](...args)).toThrow(`Expected ${negated}.`);
});

test("what checked nothing fails under .not too", () => {
  const observer = new TestScheduler().createObserver();
  expect(() => expect(observer).toHaveMessages([])).toThrow("time never ran");
  expect(() => expect(observer).not.toHaveMessages([])).toThrow("time never ran");
  expect(() => expect(observer).not.toHaveMessages([C(1)])).toThrow("time never ran");
  expect(() => expect([]).not.toHaveRate(limit)).toThrow("nothing was checked");
  expect(() => expect(5).not.toHaveRate(limit)).toThrow("events must be");
});

test("a wrong count, a crash and swapped sides are not the failure that .not expects", () => {
  const crashed = [
    N(0, 1),
    E(
      1,
      thrownBy(() => JSON.parse("null").id),
    ),
  ];
  expect(() => expect([0, 10]).not.toHaveRate({ ...limit, count: 3 })).toThrow("should be 3");
  expect(() => expect(crashed).not.toHaveRate(limit)).toThrow("crashed at 1");
  expect(() => expect([0, 0]).not.toHaveNoNeedlessWait([0, 10], limit)).toThrow("right way round");
  expect(() => expect([]).not.toAdmit(limit)).toThrow("There are no decisions");
});

test("nor are a source in place of its subscriptions, and one spy on both sides", () => {
  const scheduler = new TestScheduler();
  const [source, spy] = [scheduler.createColdObservable(N(1, "a")), scheduler.spy()];
  source.subscribe(spy);
  scheduler.start();
  expect(source).toHaveRate(limit);
  source.subscribe();
  expect(() => expect(source).not.toHaveRate(limit)).toThrow("To check its 2 subscriptions");
  expect(() => expect(spy).not.toHaveNoNeedlessWait(spy, limit)).toThrow("are the same spy");
});

test("one release that comes before its request is a failure that .not may expect", () => {
  expect([0, 30]).not.toHaveNoNeedlessWait([10, 20], limit);
  expect([0]).not.toHaveNoNeedlessWait([10, 20], limit);
});

test("a second object of options is refused", () => {
  expect(() => expect([0]).toHaveRate(limit, { count: 2 })).toThrow("Unexpected argument");
  expect(() => expect([0]).toHaveNoNeedlessWait([0], limit, { count: 2 })).toThrow("Unexpected");
});

test("a snapshot keeps the class of an object that has just the fields of a record", () => {
  class Done {
    kind = "C";
    time = 1;
  }
  expect(new Done()).toMatchInlineSnapshot(`
    Done {
      "kind": "C",
      "time": 1,
    }
  `);
});

test("snapshots show records as the calls that make them, and leave look-alikes whole", () => {
  const lookAlikes = [
    { ...C(1), note: "kept" },
    { ...S(1), note: "kept" },
  ];
  expect([N(1, { a: [N(2, "b")] }), E(3, new Error("x")), C(4), S(5), S(5, 6), ...lookAlikes])
    .toMatchInlineSnapshot(`
    [
      onNext(1, {
        "a": [
          onNext(2, "b"),
        ],
      }),
      onError(3, [Error: x]),
      onCompleted(4),
      subscribe(5),
      subscribe(5, 6),
      {
        "kind": "C",
        "note": "kept",
        "time": 1,
      },
      {
        "note": "kept",
        "subscribed": 1,
        "unsubscribed": Infinity,
      },
    ]
  `);
});

test("a snapshot of an observer's messages has each record once", async () => {
  const { messages } = await new TestScheduler().record(["a"]);
  expect(messages).toMatchInlineSnapshot(`
    [
      onNext(0, "a"),
      onCompleted(0),
    ]
  `);
});

// Tests that a hurried user would write. Each is stopped, and its right twin passes.
import { interval, map, retry, take } from "rxjs";
import { describe, expect, test } from "vitest";
import * as kit from "@tickwise/testing";
import { E, fail, failureOf, holds, N, thrownBy } from "../../support.js";

const rate = { limit: 1, per: 100 };
const checks = {
  assertRate: (events, more?) => kit.assertRate(events, { ...rate, ...more }),
  assertSpacing: (events, more?) => kit.assertSpacing(events, { min: 100, ...more }),
  assertTokenBucket: (events, more?) =>
    kit.assertTokenBucket(events, { capacity: 1, refill: 1, per: 100, ...more }),
  assertBackoff: (events, more?) => kit.assertBackoff(events, { initial: 100, factor: 1, ...more }),
  assertNoNeedlessWait: (events, more?) =>
    kit.assertNoNeedlessWait([300], events, { ...rate, ...more }),
};

describe("a pipeline that fails after one value", () => {
  const failing = (action) =>
    new kit.TestScheduler().startScheduler(() => interval(100).pipe(map((n) => n && action())));
  const nothing = JSON.parse("null");

  test.for(Object.keys(checks))("fails %s if it crashed", (name) => {
    const error = thrownBy(() => checks[name](failing(() => nothing.id)));
    expect(error.message).toMatch(
      /^The stream crashed at 400, so only what came before could be checked: TypeError.*id/,
    );
    expect(error).toMatchObject({ name: "AssertionError", cause: expect.any(TypeError) });
  });

  test.for([
    "undefined.id",
    "null.id = 1",
    "unknownName",
    "({}).send()",
    "[].at(0).b.c()",
    "(() => ({}))().send()",
    "const { id } = undefined",
    "const [first] = undefined",
    "for (const item of {});",
    "new ({}).Client()",
    "Object.keys(null)",
    "early; let early",
    "const n = 1; n = 2",
    "'use strict'; Object.freeze({ a: 1 }).a = 2",
    "(function again() { again(); })()",
  ])("has crashed at %s", (code) => {
    expect(failureOf(() => checks.assertRate(failing(new Function(code))))).toContain("crashed");
  });

  test.for([
    new TypeError("fetch failed"),
    new TypeError("callback is not a function"),
    new TypeError("The options.onRetry is not a function"),
    new RangeError("Too many requests"),
    new ReferenceError("The user is not defined"),
    new Error("Cannot read properties of undefined (reading 'id')"),
    new (class Invalid extends TypeError {})("options.onRetry is not a function"),
    Object.assign(new TypeError("options.onRetry is not a function"), { code: "E_ARGUMENT" }),
    "text",
    undefined,
  ])("passes if the error was made on purpose: %s", (error) => {
    expect(holds(() => checks.assertRate(failing(() => fail(error))))).toBe(true);
  });

  test("passes with only its values, as the message advises", () => {
    const { messages } = failing(() => nothing.id);
    expect(holds(() => checks.assertRate(messages.filter(({ kind }) => kind === "N")))).toBe(true);
  });
});

describe("count", () => {
  const counted = {
    ...checks,
    assertConcurrency: (events, more) => kit.assertConcurrency(events, { max: 1, ...more }),
    assertAdmission: (events, more) => kit.assertAdmission(events, { ...rate, ...more }),
  };

  test.for(Object.keys(counted))("stops a client that never retried, in %s", (name) => {
    const once = [{ time: 300, end: 301, allowed: true }];
    counted[name](once, {});
    counted[name](once, { count: 1 });
    expect(failureOf(() => counted[name](once, { count: 4 }))).toMatch(
      /^The count of .* is 1, but should be 4\. If more are to come, drive the scheduler further\.$/,
    );
    expect(failureOf(() => counted[name](once, { count: 0 }))).toMatch(/should be 0\.$/);
    expect(() => counted[name](once, { count: 1.5 })).toThrow("count must be a whole number");
  });

  test("is over all keys, of values only, and may be 0", () => {
    checks.assertRate([N(0, "a"), N(0, "b"), E(0, "end")], { by: ({ value }) => value, count: 2 });
    checks.assertRate([], { count: 0 });
    expect(holds(() => checks.assertRate([], { count: 1, allowEmpty: true }))).toBe(false);
  });
});

describe("on a clock that starts at 00:00:00.500", () => {
  const fixed = { limit: 1, per: 1000, window: "fixed", origin: "2025-01-01T00:00Z" };
  function record(times, setUp?) {
    const scheduler = new kit.TestScheduler({ start: "2025-01-01T00:00:00.500Z" });
    const [spy, observer] = [scheduler.spy(), scheduler.createObserver()];
    setUp?.(scheduler);
    for (const time of times) scheduler.scheduleAbsolute(time, () => observer.next(spy()));
    scheduler.start();
    return {
      spy,
      observer,
      "copied calls": [...spy.calls],
      "copied records": [...observer.messages],
    };
  }

  test.for(Object.keys(record([])))("a date as origin is a wall-clock time for %s", (form) => {
    kit.assertRate(record([400, 600])[form], fixed);
    kit.assertRate(record([400, 600])[form], { ...fixed, origin: new Date(fixed.origin) });
    expect(failureOf(() => kit.assertRate(record([600, 1400])[form], fixed))).toContain(
      "[500, 1500)",
    );
  });

  test("a number as origin stays a time on the clock", () => {
    const passes = (times) =>
      holds(() => kit.assertRate(record(times).spy, { ...fixed, origin: 0 }));
    expect([passes([400, 600]), passes([600, 1400])]).toEqual([false, true]);
  });

  test("a wall clock that was set before the calls counts", () => {
    const { spy } = record([600, 1400], (scheduler) => scheduler.setWallClock("2030-01-01"));
    expect(holds(() => kit.assertRate(spy, fixed))).toBe(true);
  });

  test("assertNoNeedlessWait reads dates as wall-clock times too", () => {
    const requested = ["2025-01-01T00:00:00.900Z", "2025-01-01T00:00:00.900Z"];
    const passes = (times) =>
      holds(() => kit.assertNoNeedlessWait(requested, record(times).spy, fixed));
    expect([passes([400, 500]), passes([400, 501])]).toEqual([true, false]);
  });
});

test("a misspelt field of an event or a span is named", () => {
  expect(() => checks.assertRate([{ timestamp: 5 }])).toThrow(
    "but got { timestamp: 5 }. An object needs a field named time.",
  );
  expect(() => kit.assertConcurrency([{ time: 0, ends: 5 }], { max: 1 })).toThrow(
    "must be a call, { time, end } or a subscription log, but got { time: 0, ends: 5 }.",
  );
});

test.for([
  ["assertRate", [[0], rate]],
  ["assertSpacing", [[0], { min: 1 }]],
  ["assertTokenBucket", [[0], { capacity: 1, refill: 1, per: 1 }]],
  ["assertBackoff", [[0], { initial: 1, factor: 1 }]],
  ["assertConcurrency", [[{ time: 0, end: 1 }], { max: 1 }]],
  ["assertNoNeedlessWait", [[0], [0], rate]],
  ["assertAdmission", [[{ time: 0, allowed: true }], rate]],
])("$0 refuses a second object of options", ([name, args]) => {
  kit[name](...args);
  expect(() => kit[name](...args, { count: 5 })).toThrow(
    "Unexpected argument { count: 5 }. Put all options in one object.",
  );
});

test("a retried source is not its subscriptions", () => {
  const scheduler = new kit.TestScheduler();
  const source = scheduler.createColdObservable(N(10, "a"), E(100, "down"));
  scheduler.startScheduler(() => source.pipe(retry(2)));
  expect(failureOf(() => checks.assertBackoff(source))).toContain("To check its 3 subscriptions");
  checks.assertBackoff(source.subscriptions.map(({ subscribed }) => subscribed));
});

test("one spy or observer on both sides of assertNoNeedlessWait shows no wait", () => {
  const scheduler = new kit.TestScheduler();
  const spy = scheduler.spy();
  const observer = scheduler.startScheduler(() => interval(100).pipe(take(1), map(spy)));
  for (const both of [spy, observer]) {
    expect(failureOf(() => kit.assertNoNeedlessWait(both, both, rate))).toContain("are the same");
  }
  kit.assertNoNeedlessWait(spy, observer, rate);
});

test("calls that take no virtual time cannot hide that they overlap", async () => {
  const scheduler = new kit.TestScheduler();
  const [together, inTurn] = [scheduler.spy(async () => {}), scheduler.spy(async () => {})];
  await scheduler.run(async () => {
    await Promise.all([together(), together(), together()]);
    for (let left = 3; left > 0; left--) await inTurn();
  });
  kit.assertConcurrency(inTurn, { max: 1 });
  kit.assertConcurrency(together, { max: 3 });
  expect(failureOf(() => kit.assertConcurrency(together, { max: 2 }))).toContain(
    "the promises of 3 calls were unsettled at once, 1 over the limit of 2.",
  );
});

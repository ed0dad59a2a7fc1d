import { NEVER } from "rxjs";
import { describe, expect, test } from "vitest";
import * as kit from "@tickwise/testing";
import { C, E, failureOf, holds, N, S } from "../../support.js";

const rate = { limit: 1, per: 1000 };
const bucket = { capacity: 1, refill: 1, per: 1000 };
const backoff = { initial: 1000, factor: 2 };

describe("events", () => {
  const iso = (ms) => new Date(1.7e12 + ms).toISOString();
  const forms = {
    times: (gap) => [gap, 0],
    dates: (gap) => [new Date(0), new Date(gap)],
    "log lines": (gap) => [iso(0), { time: iso(gap) }],
    "records, of which only values count": (gap) => [N(0, 1), N(gap, 1), E(gap, 1), C(gap)],
    "an observer": (gap) => ({ messages: [N(0, 1), N(gap, 1)] }),
    "a spy"(gap) {
      const scheduler = new kit.TestScheduler();
      const spy = scheduler.spy();
      spy(scheduler.advanceBy(0));
      spy(scheduler.advanceBy(gap));
      return spy;
    },
  };
  test.for(Object.keys(forms))("may be %s, and a window excludes its end", (name) => {
    expect([1000, 999].map((gap) => holds(() => kit.assertRate(forms[name](gap), rate)))).toEqual([
      true,
      false,
    ]);
  });

  test("are left in the order they were given", () => {
    const times = [2000, 0];
    kit.assertRate(times, rate);
    expect(times).toEqual([2000, 0]);
  });

  test.for([
    ["assertRate", rate],
    ["assertSpacing", { min: 1000 }],
    ["assertTokenBucket", bucket],
    ["assertBackoff", backoff],
  ])("%s checks each key apart", ([name, options]) => {
    const by = ({ value }) => value;
    const events = [N(0, "a"), N(0, "b"), N(1000, "a"), N(1000, "b")];
    kit[name](events, { ...options, by });
    expect(failureOf(() => kit[name]([...events, N(1001, "b")], { ...options, by }))).toContain(
      ' for "b": ',
    );
  });
});

describe("no events at all", () => {
  test.for([
    ["assertRate", [], rate],
    ["assertSpacing", [], { max: 1 }],
    ["assertTokenBucket", [], bucket],
    ["assertBackoff", [], backoff],
    ["assertConcurrency", [], { max: 1 }],
    ["assertNoNeedlessWait", [[]], rate],
  ])("fail %s unless allowEmpty is set", ([name, more, options]) => {
    const noun = name === "assertConcurrency" ? "calls or subscriptions" : "events";
    expect(failureOf(() => kit[name]([], ...more, options))).toBe(
      `There are no ${noun}, so nothing was checked. Drive the scheduler first, or pass { allowEmpty: true } if none are expected.`,
    );
    kit[name]([], ...more, { ...options, allowEmpty: true });
  });

  test("is also what a stream that only ends has", () => {
    expect(holds(() => kit.assertRate([C(5)], rate))).toBe(false);
  });
});

describe("rounding error", () => {
  const thirds = (count, start, gap = 1000 / 3) => {
    let time = start - gap;
    return Array.from({ length: count }, () => (time += gap));
  };
  const checks = {
    sliding: (times) => kit.assertRate(times, { limit: 3, per: 1000 }),
    fixed: (times) => kit.assertRate(times, { limit: 3, per: 1000, window: "fixed" }),
    spacing: (times) => kit.assertSpacing(times, { min: 1000 / 3, max: 1000 / 3 }),
    bucket: (times) => kit.assertTokenBucket(times, { capacity: 1, refill: 3, per: 1000 }),
    backoff: (times) => kit.assertBackoff(times, { initial: 1000 / 3, factor: 1 }),
    concurrency: (times) =>
      kit.assertConcurrency(
        times.map((time) => ({ time, end: time + 1000 / 3 })),
        { max: 1 },
      ),
  };
  test.for(Object.keys(checks))(
    "a spacing of 1000 / 3 is no violation of %s, and a shorter one is",
    (name) => {
      const verdicts = [
        thirds(30_000, 0),
        thirds(30, 1.7e12),
        thirds(30, 0, 333.3),
        thirds(30, 1.7e12, 333.3),
      ];
      expect(verdicts.map((times) => holds(() => checks[name](times)))).toEqual([
        true,
        true,
        false,
        false,
      ]);
    },
  );

  test("is no needless wait, and no release before its request", () => {
    const exact = Array.from({ length: 30_000 }, (_, i) => (i * 1000) / 3);
    const options = { limit: 1, per: 1000 / 3 };
    expect(holds(() => kit.assertNoNeedlessWait(exact, thirds(30_000, 0), options))).toBe(true);
    expect(holds(() => kit.assertNoNeedlessWait([0, 0], [0, 333.34], options))).toBe(false);
  });

  test("does not swallow a tiny gap or a tiny token", () => {
    const twice = [1.7e12, 1.7e12];
    expect(holds(() => kit.assertSpacing(twice, { min: 0.0005 }))).toBe(false);
    expect(holds(() => kit.assertSpacing([1.7e12, 1.7e12 + 0.001], { max: 0.0005 }))).toBe(false);
    expect(holds(() => kit.assertSpacing([0.1, 0.1 + 0.2], { max: 0.2 }))).toBe(true);
    expect(holds(() => kit.assertTokenBucket(twice, { capacity: 1, refill: 1e6, per: 1000 }))).toBe(
      false,
    );
  });

  test("does not swallow a tiny window, or grow with a large limit", () => {
    expect(holds(() => kit.assertRate([1.7e12, 1.7e12], { limit: 1, per: 0.001 }))).toBe(false);
    const crowd = [...Array(5000).fill(1.7e12), 1.7e12 + 59_999.9];
    expect(holds(() => kit.assertRate(crowd, { limit: 5000, per: 60_000 }))).toBe(false);
  });
});

describe("bad input", () => {
  const valid = {
    assertRate: [[[0]], rate],
    assertSpacing: [[[0]], { max: 1 }],
    assertTokenBucket: [[[0]], bucket],
    assertBackoff: [[[0]], { ...backoff, max: 5000 }],
    assertConcurrency: [[[S(0)]], { max: 1 }],
    assertNoNeedlessWait: [[[0], [0]], rate],
  };
  const call = (name, options) => () =>
    kit[name](...valid[name][0], { ...valid[name][1], ...options });

  test.for(Object.keys(valid))(
    "%s refuses a limit or window that is zero, negative, NaN or text",
    (name) => {
      for (const key of Object.keys(valid[name][1])) {
        for (const value of [0, -1, NaN, "1"])
          expect(call(name, { [key]: value })).toThrow(
            new RegExp(`^${key} must be .*, but got "?${value}"?\\.$`),
          );
      }
      expect(call(name, { limt: 1 })).toThrow("Unknown option limt: 1.");
      expect(call(name, { allowEmpty: "yes" })).toThrow(
        'allowEmpty must be true or false, but got "yes".',
      );
    },
  );

  test.for([
    [call("assertRate", { limit: 1.5 }), "limit must be a whole number, 1 or more, but got 1.5."],
    [
      call("assertRate", { window: "rolling" }),
      'window must be one of "sliding", "fixed", but got "rolling".',
    ],
    [call("assertRate", { origin: NaN }), "origin must be a valid date, but got NaN."],
    [call("assertRate", { by: "user" }), 'by must be a function, but got "user".'],
    [
      call("assertRate", { by: () => ({}) }),
      "The result of by() must be a string, number or other primitive, but got {}.",
    ],
    [call("assertSpacing", { min: 5 }), "max must be at least min (5), but got 1."],
    [call("assertSpacing", { min: -1 }), "min must be a finite number, 0 or more, but got -1."],
    [
      () => kit.assertSpacing([0], { min: 0 }),
      "options must be an object with a min above 0 or a finite max, but got { min: 0 }.",
    ],
    [call("assertBackoff", { max: 5 }), "max must be at least initial (1000), but got 5."],
    [
      call("assertBackoff", { jitter: 20 }),
      "jitter must be a share from 0 to 1, such as 0.2 for ±20%, but got 20.",
    ],
    [call("assertBackoff", { jitter: -0.1 }), "jitter must be"],
    [
      call("assertBackoff", { since: "now" }),
      'since must be one of "start", "end", but got "now".',
    ],
    [
      () => kit.assertBackoff([{ time: 0, end: 0 }, 7], { ...backoff, since: "end" }),
      'With since: "end", each event must be a spy\'s call, but got 7.',
    ],
    [
      call("assertNoNeedlessWait", { tolerance: -1 }),
      "tolerance must be a finite number, 0 or more, but got -1.",
    ],
    [
      () => kit.assertRate(5, rate),
      "events must be an array of times or records, an observer or a spy, but got 5.",
    ],
    [() => kit.assertRate([0, NaN], rate), "events[1] must be a valid date, but got NaN."],
    [
      () => kit.assertRate([0, null], rate),
      "events[1] must be a Date, milliseconds since 1970 or a date string, but got null.",
    ],
    [() => kit.assertRate([{ at: 5 }], rate), "but got { at: 5 }."],
    [
      () => kit.assertRate(["03/04/2025"], rate),
      "events[0] must be a real date with the year first",
    ],
    [() => kit.assertNoNeedlessWait([NaN], [0], rate), "requested[0] must be"],
    [() => kit.assertNoNeedlessWait([0], [NaN], rate), "released[0] must be"],
    [
      () => kit.assertConcurrency(5, { max: 1 }),
      "spans must be a spy, a test source or an array of spans, but got 5.",
    ],
    [
      () => kit.assertConcurrency([{ time: 2, end: 1 }], { max: 1 }),
      "spans[0] must be a call, { time, end } or a subscription log, but got { time: 2, end: 1 }.",
    ],
  ])("$1", ([misuse, message]) => {
    expect(misuse).toThrow(message);
  });

  test("full jitter is allowed", () => {
    expect(holds(() => kit.assertBackoff([0, 0, 4000], { ...backoff, jitter: 1 }))).toBe(true);
  });

  test("a spy that returned an observable cannot show concurrency", () => {
    const spy = new kit.TestScheduler().spy(() => NEVER);
    spy();
    expect(() => kit.assertConcurrency(spy, { max: 1 })).toThrow(
      "spans is a spy that returned an observable, and a call ends as soon as it returns one. Return a cold test source from the spy, and pass that source.",
    );
  });
});

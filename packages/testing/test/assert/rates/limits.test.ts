import { describe, expect, test } from "vitest";
import * as kit from "@tickwise/testing";
import { failureOf, holds } from "../../support.js";

const weight = ({ cost }) => cost;
const costs = (...pairs) => pairs.map(([cost, time]) => ({ cost, time }));

describe("weights", () => {
  const spent = costs([60, 0], [40, 500]);

  test("60 at 0 and 40 at 500 fit 100 per 1000, and 1 more at 900 does not", () => {
    const limit = { limit: 100, per: 1000, weight };
    kit.assertRate(spent, limit);
    expect(failureOf(() => kit.assertRate([...costs([1, 900]), ...spent], limit))).toContain(
      "3 events of weight 101 in the sliding window [0, 1000), 1 over the limit of 100 per 1000 ms.",
    );
  });

  test("are tokens of a bucket", () => {
    const bucket = { capacity: 60, per: 1000, weight };
    kit.assertTokenBucket(spent, { ...bucket, refill: 80 });
    expect(failureOf(() => kit.assertTokenBucket(spent, { ...bucket, refill: 78 }))).toContain(
      "2 events of weight 100 from 0 to 500, 1 more than the 99 tokens it had",
    );
  });

  test("that are fractions add up without noise, however many there are", () => {
    const tenths = Array.from({ length: 20_000 }, (_, time) => ({ time, cost: 0.1 }));
    const fits = (limit) => holds(() => kit.assertRate(tenths, { limit, per: 3, weight }));
    expect([fits(0.3), fits(0.299999)]).toEqual([true, false]);
  });

  test.for([undefined, NaN, -1, "5", Infinity])("may not be %s", (cost) => {
    expect(() => kit.assertRate(costs([1, 0], [cost, 0]), { limit: 9, per: 1, weight })).toThrow(
      "The weight of events[1] must be a finite number, 0 or more",
    );
  });
});

test("an anchored window opens at the first event after the last one closed", () => {
  const limit = { limit: 2, per: 1000, window: "anchored" };
  kit.assertRate([300, 1200, 1300, 1400], limit);
  expect(failureOf(() => kit.assertRate([300, 1100, 1200], limit))).toContain(
    "3 events in the anchored window [300, 1300), 1 over",
  );
});

describe("assertAdmission", () => {
  const limit = { limit: 2, per: 1000 };
  const decide = (answers, times = [0, 100, 200, 1000]) =>
    answers.split(" ").map((answer, i) => ({ time: times[i], allowed: answer === "yes" }));

  test("passes right answers, and fails one over the limit", () => {
    kit.assertAdmission(decide("yes yes no yes"), limit);
    expect(failureOf(() => kit.assertAdmission(decide("yes yes yes no"), limit)))
      .toMatchInlineSnapshot(`
      "Rate exceeded: 3 events in the sliding window [0, 1000), 1 over the limit of 2 per 1000 ms.

      Events in it: 0, 100, 200

               0                   500                 1000                1500
               +-------------------+-------------------+-------------------+
      allowed  o   o   o
               0   100 200
      refused                                          o
                                                       1000
      window   [=======================================]"
    `);
  });

  test("fails a refusal of what fitted", () => {
    expect(failureOf(() => kit.assertAdmission(decide("yes yes no no"), limit)))
      .toMatchInlineSnapshot(`
        "Refused what fitted: request 4 of 4 was refused at 1000, though the limit of 2 per 1000 ms had room for it.

                   0                   500                 1000                1500
                   +-------------------+-------------------+-------------------+
        allowed    o   o
                   0   100
        refused            o                               o
                           200                             1000
        before it  [=======================================]"
      `);
  });

  test("a tolerance excuses a refusal just after room came, and nothing over the limit", () => {
    const passes = (answers, last) =>
      holds(() => kit.assertAdmission(decide(answers, [0, 100, last]), { ...limit, tolerance: 5 }));
    expect([
      passes("yes yes no", 1004),
      passes("yes yes no", 1005),
      passes("yes yes yes", 999),
    ]).toEqual([true, false, false]);
  });

  test("an infinite tolerance excuses every refusal, but not a limiter that lets nothing in", () => {
    const options = { ...limit, tolerance: Infinity };
    kit.assertAdmission(decide("yes no no no"), options);
    expect(failureOf(() => kit.assertAdmission(decide("no no"), options))).toContain(
      "request 1 of 2 was refused",
    );
  });

  test("takes keys, weights and dates, and keeps the order of one instant", () => {
    const time = "2025-01-01";
    const log = [
      { time, user: "a", cost: 2, allowed: true },
      { time, user: "b", cost: 3, allowed: false },
      { time, user: "a", cost: 1, allowed: false },
    ];
    const options = { ...limit, weight, by: ({ user }) => user };
    kit.assertAdmission(log, options);
    expect(failureOf(() => kit.assertAdmission(log.toReversed(), options))).toContain(
      'Refused what fitted for "a": request 1 of 2, of weight 1, was refused',
    );
  });

  test.for([
    [[{ time: 0, alowed: true }], limit, "decisions[0] must be { time, allowed: true or false }"],
    [[{ tme: 0, allowed: true }], limit, "but got { tme: 0, allowed: true }"],
    [[{ time: 0, allowed: Promise.resolve(false) }], limit, "decisions[0] must be"],
    [[{ time: NaN, allowed: true }], limit, "decisions[0] must be a valid date"],
    [[true], limit, "decisions[0] must be"],
    [5, limit, "decisions must be an array of { time, allowed }, but got 5."],
    [
      [],
      { concurrency: 1 },
      "limit must be exactly one of { limit, per }, { capacity, refill, per }, { spacing }, but",
    ],
    [[], { ...limit, spacing: 5 }, "limit must be exactly one of"],
    [[], { limt: 2, per: 5 }, "Unknown option limt: 2."],
    [[], { spacing: 5, weight }, "weight must be left out with { spacing }"],
    [[], { ...limit, tolerance: -1 }, "tolerance must be a number, 0 or more, but got -1."],
  ])("refuses bad input: $2", ([decisions, options, message]) => {
    expect(() => kit.assertAdmission(decisions, options)).toThrow(message);
  });
});

describe("a Limit is taken as it is", () => {
  test("by assertSpacing and assertConcurrency, but not beside the other name", () => {
    const spans = [
      { time: 0, end: 9 },
      { time: 5, end: 9 },
    ];
    expect([5, 6].map((spacing) => holds(() => kit.assertSpacing(spans, { spacing })))).toEqual([
      true,
      false,
    ]);
    expect(
      [2, 1].map((concurrency) => holds(() => kit.assertConcurrency(spans, { concurrency }))),
    ).toEqual([true, false]);
    expect(() => kit.assertSpacing(spans, { spacing: 1, min: 9 })).toThrow("not both");
    expect(() => kit.assertConcurrency(spans, { concurrency: 9, max: 1 })).toThrow("not both");
  });

  test.for([
    [{ limit: 1, per: 100, window: "fixed" }, 100, "the limit of 1 per fixed 100 ms"],
    [{ limit: 1, per: 100, window: "anchored" }, 130, "the limit of 1 per anchored 100 ms"],
    [{ capacity: 1, refill: 2, per: 100 }, 80, "the bucket of 1 that gains 2 per 100 ms"],
    [{ spacing: 40 }, 70, "the spacing of 40 ms"],
  ])("by assertNoNeedlessWait: $2", ([limit, due, words]) => {
    kit.assertNoNeedlessWait([30, 30], [30, due], limit);
    expect(failureOf(() => kit.assertNoNeedlessWait([30, 30], [30, due + 1], limit))).toContain(
      `1 ms later than ${words} requires.`,
    );
  });
});

describe("jitter", () => {
  const follows = (times, jitter, more?) =>
    holds(() => kit.assertBackoff(times, { initial: 100, factor: 2, jitter, ...more }));
  const afterGaps = (...gaps) => gaps.reduce((times, gap) => [...times, times.at(-1) + gap], [0]);

  test("attempts at 0, 30, 200, 210 have full jitter, and not equal jitter", () => {
    expect(["full", "equal"].map((kind) => follows([0, 30, 200, 210], kind))).toEqual([
      true,
      false,
    ]);
  });

  test.for([
    ["full", [0, 200], [[101], [100, 201]]],
    ["equal", [50, 200], [[49], [101]]],
    [
      [1, 1.5],
      [150, 200],
      [[99], [151]],
    ],
    ["decorrelated", [300, 100, 300, 900, 1000], [[99], [301], [100, 301], [300, 900, 1001]]],
  ])("$0 allows its ends, and nothing beyond", ([jitter, good, bad]) => {
    const verdicts = [good, ...bad].map((gaps) =>
      follows(afterGaps(...gaps), jitter, { max: 1000 }),
    );
    expect(verdicts).toEqual([true, ...bad.map(() => false)]);
  });

  test("three gaps that sit on the plan have none", () => {
    const plan = [0, 100, 300, 700];
    expect(
      failureOf(() => kit.assertBackoff(plan, { initial: 100, factor: 2, jitter: "full" })),
    ).toContain("Back-off has no jitter: all 3 gaps sit exactly on the plan (100, 200, 400 ms)");
    for (const jitter of ["equal", "decorrelated", [0.9, 1.1]])
      expect(follows(plan, jitter)).toBe(false);
    expect(follows(plan, "decorrelated", { factor: undefined })).toBe(false);
    expect(follows(afterGaps(101, 201, 401), "full", { tolerance: 1 })).toBe(false);
  });

  test("the same small delay on each gap is none, early or late, and a greater one is some", () => {
    const shifted = (ms) => follows(afterGaps(100 + ms, 200 + ms, 400 + ms), [0.5, 2], tolerant);
    const tolerant = { tolerance: 5 };
    expect([-6, -5, -2, 2, 5, 6].map(shifted)).toEqual([true, false, false, false, false, true]);
  });

  test("a late attempt widens the next range of decorrelated jitter by the tolerance", () => {
    const allows = (gap) => follows(afterGaps(200, gap), "decorrelated", { tolerance: 10 });
    expect([640, 641].map(allows)).toEqual([true, false]);
  });

  test("only decorrelated jitter may do without a factor", () => {
    expect(() => follows([0], "full", { factor: undefined })).toThrow("factor must be");
    expect(() => follows([0], "decorrelated", { factor: -1 })).toThrow("factor must be");
  });

  const equalGaps = (count, gap) => afterGaps(...Array(count).fill(gap));

  test("many equal gaps on a growing plan have none", () => {
    const options = { initial: 100, factor: 2, jitter: "full" };
    expect(failureOf(() => kit.assertBackoff(equalGaps(10, 100), options))).toContain(
      "Back-off has no jitter: all 10 gaps are 100 ms, though the range",
    );
    expect(follows(equalGaps(10, 40), "full", { max: 1000 })).toBe(false);
    expect(follows(equalGaps(10, 150), "decorrelated")).toBe(false);
  });

  test.for([
    ["chance", equalGaps(3, 40), "full"],
    ["a flat plan", equalGaps(10, 40), "full", { max: 100 }],
    ["the cap", equalGaps(10, 300), "decorrelated", { max: 300 }],
    ["a cap after the jitter", equalGaps(10, 300), [1, 3], { max: 300 }],
    ["rounding", equalGaps(10, 2), "full", { initial: 2, factor: 1.05 }],
    ["a random source stuck at 0", equalGaps(10, 0), "full"],
    ["that and the least delay of a timer", equalGaps(10, 1), "full"],
    ["that under decorrelated jitter", equalGaps(10, 100), "decorrelated"],
    ["a random source stuck at a half", afterGaps(50, 100, 200, 400, 800), "full"],
  ])(
    "gaps that are alike pass where a right client makes them by $0",
    ([, times, jitter, more]) => {
      expect(follows(times, jitter, more)).toBe(true);
    },
  );

  test("two such gaps pass, as do three where the jitter is a share or has no range", () => {
    expect(follows([0, 100, 300], "full")).toBe(true);
    expect([0.2, [1, 1]].map((jitter) => follows([0, 100, 300, 700], jitter))).toEqual([
      true,
      true,
    ]);
    expect(follows([0, 150, 250, 500], "decorrelated", { factor: undefined })).toBe(true);
  });

  test.for([
    [
      "ful",
      'jitter must be a share from 0 to 1, [low, high], "full", "equal" or "decorrelated", but got "ful".',
    ],
    [[1], "jitter must be"],
    [[-1, 1], "jitter[0] must be a finite number, 0 or more, but got -1."],
    [[2, 1], "jitter[1] must be at least jitter[0] (2), but got 1."],
  ])("refuses $0", ([jitter, message]) => {
    expect(() => follows([0], jitter)).toThrow(message);
  });
});

test("a tolerance widens the bounds of spacing and back-off", () => {
  const spaced = (gap) => () => kit.assertSpacing([0, gap], { min: 100, max: 200, tolerance: 2 });
  const backedOff = (gap) => () =>
    kit.assertBackoff([0, gap], { initial: 100, factor: 2, tolerance: 2 });
  expect([97, 98, 202, 203].map(spaced).map(holds)).toEqual([false, true, true, false]);
  expect([97, 98, 102, 103].map(backedOff).map(holds)).toEqual([false, true, true, false]);
  expect(failureOf(spaced(97))).toContain("It should be from 100 to 200 ms (tolerance 2 ms).");
  expect(() => kit.assertSpacing([0], { min: 5, tolerance: 5 })).toThrow(
    "tolerance must be below min (5), or any gap would pass, but got 5.",
  );
});

import * as fc from "fast-check";
import { describe, expect, test } from "vitest";
import {
  assertMessages,
  AssertionError,
  matching,
  ReactiveAssert,
  TestScheduler,
} from "@tickwise/testing";
import { C, E, failureOf, holds, N, S, thrownBy } from "../support.js";

const diff = (actual, expected) => failureOf(() => assertMessages(actual, expected));
const headline = (actual, expected) =>
  diff(actual, expected).split("\n")[0].replace("Messages differ ", "");
const series = (length, make = (i) => N(i, i)) => Array.from({ length }, (_, i) => make(i));

test("it holds exactly when the lists are equal, and always explains when they are not", () => {
  const time = fc.nat(2);
  const record = fc.oneof(
    fc.tuple(time, fc.nat(1)).map(([t, v]) => N(t, v)),
    fc.tuple(time, fc.nat(1)).map(([t, v]) => E(t, v)),
    time.map(C),
  );
  const list = fc.array(record, { maxLength: 4 });
  const property = fc.property(list, list, (actual, expected) => {
    assertMessages(actual, structuredClone(actual));
    fc.pre(JSON.stringify(actual) !== JSON.stringify(expected));
    expect(diff(actual, expected)).toMatch(/^Messages differ .*\.\n\n.*(\n.*)*\n[-+] /);
  });
  fc.assert(property, { seed: 5, numRuns: 1000 });
});

test("times may differ by rounding error, and by nothing more", () => {
  const pairs = [
    [0.1 + 0.2, 0.3],
    [1e12 + 1e-4, 1e12],
    [0.3000001, 0.3],
    [1e12 + 0.01, 1e12],
  ];
  expect(pairs.map(([a, b]) => holds(() => assertMessages([C(a)], [C(b)])))).toEqual([
    true,
    true,
    false,
    false,
  ]);
});

test("the error carries both lists, and starts at the caller's line", () => {
  const error = thrownBy(() => assertMessages([C(1)], [C(2)]));
  expect(error).toBeInstanceOf(AssertionError);
  expect(error).toMatchObject({
    name: "AssertionError",
    actual: [C(1)],
    expected: [C(2)],
    showDiff: false,
    operator: "fail",
  });
  expect(/^\s+at .*/m.exec(error.stack)[0]).toContain("messages.test.ts");
  expect(new AssertionError("plain").actual).toBeUndefined();
});

test("a long list is whole on the error, but is written to JSON in brief", () => {
  const given = series(1001);
  const { actual, expected } = thrownBy(() => assertMessages(given, series(1002)));
  expect(given).not.toHaveProperty("toJSON");
  expect([...actual]).toEqual(series(1001));
  expect(JSON.stringify([actual, expected])).toBe('["1,001 actual items","1,002 expected items"]');
  expect(JSON.stringify(thrownBy(() => assertMessages(series(1000), [])).actual)).toContain("999");
});

describe("the first line names the first difference", () => {
  const status = (code) => Object.assign(new Error("failed"), { status: code });
  test.for([
    [[N(200, 1)], [N(210, 1)], "at record 1 of 1: same value, 10 ms early."],
    [[E(220, "x")], [E(210, "x")], "at record 1 of 1: same error, 10 ms late."],
    [[C(220)], [C(210)], "at record 1 of 1: completes 10 ms late."],
    [
      [N(1, "a"), N(3, "c")],
      [N(1, "a"), N(2, "b"), N(3, "c")],
      'at record 2 of 3: next("b") at 2 is missing.',
    ],
    [[N(1, "a"), N(2, "b")], [N(2, "b")], 'at record 1 of 1: next("a") at 1 is extra.'],
    [[N(2, "x")], [N(1, "x"), N(2, "x")], 'at record 1 of 2: next("x") at 1 is missing.'],
    [[N(1, "a")], [N(2, "b")], 'at record 1 of 1: next("a") at 1 is extra.'],
    [[N(2, "a")], [N(1, "b")], 'at record 1 of 1: next("b") at 1 is missing.'],
    [[N(1, 1), C(2)], [N(1, 1)], "after the 1 expected: complete at 2 is extra."],
    [[C(2)], [], "where none were expected: complete at 2 is extra."],
    [[N(2, "b"), N(9, "a")], [N(1, "a"), N(2, "b")], 'at record 1 of 2: next("a") is 8 ms late.'],
    [[N(1, "b"), N(2, "a")], [N(2, "a"), N(9, "b")], 'at record 1 of 2: next("b") is 8 ms early.'],
    [
      [N(1, "b"), N(1, "a")],
      [N(1, "a"), N(1, "b")],
      'at record 1 of 2: next("a") at 1 is out of order.',
    ],
    [
      [N(1, "c"), C(1)],
      [N(1, "a"), N(1, "b"), N(1, "c"), C(1)],
      'at record 1 of 4: next("a") at 1 is missing.',
    ],
    [[N(1, "a"), N(1, "b"), N(1, "c")], [N(1, "c")], 'at record 1 of 1: next("a") at 1 is extra.'],
    [
      [N(1, 0), N(1, 1), N(1, 1)],
      [N(1, 1), N(1, 1), N(1, 1)],
      "at record 1 of 3: value should be 1, but is 0.",
    ],
    [[E(1, 1)], [N(1, 1)], "at record 1 of 1: expected next(1), but got error(1)."],
    [[C(1)], [N(1, undefined)], "at record 1 of 1: expected next(undefined), but got complete."],
    [[N(1, NaN)], [N(1, null)], "at record 1 of 1: value should be null, but is NaN."],
    [
      [E(1, status(503))],
      [E(1, status(429))],
      "at record 1 of 1: error.status should be 429, but is 503.",
    ],
  ])("%#: $2", ([actual, expected, words]) => {
    expect(headline(actual, expected)).toBe(words);
  });

  test("expect.objectContaining({ count: 3 }) matches count 3, not 4", () => {
    const expected = [N(1, expect.objectContaining({ count: 3 }))];
    assertMessages([N(1, { count: 3, id: 9 })], expected);
    expect(headline([N(1, { count: 4 })], expected)).toContain(
      "should be ObjectContaining({ count: 3 }), but is { count: 4 }.",
    );
  });

  test("a predicate that changes its mind still fails", () => {
    let calls = 0;
    expect(
      headline(
        [N(1, 1)],
        [
          N(
            1,
            matching(() => calls++ > 0),
          ),
        ],
      ),
    ).toContain("a matcher refused the value once");
  });
});

describe("the table", () => {
  test("aligns by time", () => {
    expect(diff([N(210, 4), N(310, 9), C(400)], [N(210, 4), N(300, 9), C(400)])).toBe(
      [
        "Messages differ at record 2 of 3: same value, 10 ms late.",
        "",
        "   time  expected      actual",
        "    210  next(4)       next(4)",
        "-   300  next(9)",
        "+   310                next(9)",
        "    400  complete      complete",
      ].join("\n"),
    );
  });

  test("never prints different values alike", () => {
    const long = (id) => ({ text: "x".repeat(80), user: { id } });
    expect(diff([N(1, long(1)), N(2, () => {})], [N(1, long(2)), N(2, () => {})]))
      .toMatchInlineSnapshot(`
      "Messages differ at record 1 of 2: value.user.id should be 2, but is 1.

         time  expected                      actual
      -     1  next(….user.id: 2)
      +     1                                next(….user.id: 1)
      -     2  next([Function (anonymous)])
      +     2                                next([Function (anonymous)] (a different one that looks the same))"
    `);
  });

  test("shows only the neighbourhood of one difference in 100,000 records", () => {
    expect(diff(series(100_000).toSpliced(50_000, 1), series(100_000))).toMatchInlineSnapshot(`
      "Messages differ at record 50,001 of 100,000: next(50000) at 50000 is missing.

         time  expected      actual
            …  49,997 matching
        49997  next(49997)   next(49997)
        49998  next(49998)   next(49998)
        49999  next(49999)   next(49999)
      - 50000  next(50000)
        50001  next(50001)   next(50001)
        50002  next(50002)   next(50002)
        50003  next(50003)   next(50003)
            …  49,996 matching"
    `);
  });

  test("stays short, and compares little, when 100,000 records at one instant all differ", () => {
    let comparisons = 0;
    const expected = series(100_000, () => N(0, never));
    function never() {}
    never.asymmetricMatch = () => (comparisons++, false);
    const lines = diff(
      series(100_000, (i) => N(0, i)),
      expected,
    ).split("\n");
    expect(lines.length).toBeLessThan(40);
    expect(lines.at(-1)).toContain("99,988 more expected and 99,988 more actual, not shown");
    expect(comparisons).toBeLessThan(100_000 * 50);
  });

  test("stays under 40 lines when differences are scattered", () => {
    expect(
      diff(
        series(1000, (i) => N(i, i % 50 === 9 ? -1 : i)),
        series(1000),
      ).split("\n").length,
    ).toBeLessThan(40);
  });
});

test("silence expected of an observer whose scheduler never ran fails", () => {
  const scheduler = new TestScheduler();
  const observer = scheduler.createObserver();
  const message =
    "The observer is silent, but time never ran. Drive the scheduler first, with start(), advanceBy(ms) or an async drive.";
  expect([diff(observer, []), diff(observer.messages, [])]).toEqual([message, message]);
  expect(failureOf(() => ReactiveAssert.areElementsEqual([], observer))).toBe(message);
  scheduler.advanceBy(0);
  assertMessages(observer, []);
  assertMessages([], []);
});

test("a hint is a paragraph of its own, after the table", () => {
  expect(diff(new TestScheduler().createObserver(), [C(1)])).toContain(
    "complete\n\nHint: time never ran.",
  );
});

test("what an observer was told directly needs no time to have run", () => {
  const observer = new TestScheduler().createObserver();
  observer.next(1);
  expect(holds(() => assertMessages(observer, [N(0, 1)]))).toBe(true);
});

test.for([
  [undefined, [], "actual must be an observer or an array of records, but got undefined."],
  [Promise.resolve(), [], "Await it first."],
  [[1], [], "actual[0] must be a record made by onNext, onError or onCompleted, but got 1."],
  [[], C(1), 'expected must be an array of records, but got { time: 1, kind: "C" }.'],
  [[], [{ time: NaN, kind: "C" }], "expected[0].time must be"],
])("bad input is refused (%#)", ([actual, expected, message]) => {
  expect(() => assertMessages(actual, expected)).toThrow(message);
});

describe("ReactiveAssert.areElementsEqual takes the expected list first", () => {
  const { areElementsEqual } = ReactiveAssert;
  test.for([
    [[C(1)], [C(3)], "completes 2 ms late."],
    [[S(1, 2)], [S(1, 3)], "unsubscribed 1 ms late."],
    [[1, 2], [1, 3], "Elements differ: actual[1] should be 2, but is 3."],
    [[C(1)], [S(1)], "Elements differ: actual[0].time is missing (expected 1)."],
  ])("$2", ([expected, actual, words]) => {
    areElementsEqual(expected, structuredClone(expected));
    expect(failureOf(() => areElementsEqual(expected, actual))).toContain(words);
  });

  test("and refuses what is no list, or plain values against an observer", () => {
    expect(() => areElementsEqual(1, [])).toThrow("expected must be an array, but got 1.");
    expect(() => areElementsEqual([], 1)).toThrow(
      "actual must be an observer or an array, but got 1.",
    );
    expect(() => areElementsEqual([1], new TestScheduler().createObserver())).toThrow(
      "expected[0] must be a record",
    );
  });
});

test("a predicate that crashes is the cause only at the time and kind that it was written for", () => {
  const crashing = matching((value) => value.missing.id);
  const causeOf = (actual) => thrownBy(() => assertMessages([actual], [N(1, crashing)])).cause;
  expect(causeOf(N(1, {}))).toBeInstanceOf(TypeError);
  expect([N(2, {}), E(1, {})].map(causeOf)).toEqual([undefined, undefined]);
});

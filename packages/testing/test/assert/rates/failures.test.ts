import { expect, test } from "vitest";
import * as kit from "@tickwise/testing";
import { failureOf, holds, S, thrownBy } from "../../support.js";

test("calls at 0, 900, 1000, 1100 with 2 per 1000: fixed passes; sliding fails, naming 900, 1000, 1100", () => {
  const [calls, limit] = [[0, 900, 1000, 1100], { limit: 2, per: 1000 }];
  expect(holds(() => kit.assertRate(calls, { ...limit, window: "fixed" }))).toBe(true);
  expect(failureOf(() => kit.assertRate(calls, limit))).toMatchInlineSnapshot(`
    "Rate exceeded: 3 events in the sliding window [900, 1900), 1 over the limit of 2 per 1000 ms.

    Events in it: 900, 1000, 1100

            500            1000           1500           2000           2500
            +--------------+--------------+--------------+--------------+
    events              o  o  o
                        900   1100
                           1000
    window              [=============================]"
  `);
});

test("the first of the worst fixed windows, for the worst key", () => {
  const hits = (user, ...times) => times.map((time) => ({ time, user }));
  const events = [
    ...hits("a", 0, 1),
    ...hits("b", 110, 120, 130, 250, 260, 270),
    ...hits("c", 1, 2, 3),
    ...hits("d", 0),
  ];
  expect(
    failureOf(() =>
      kit.assertRate(events, {
        limit: 1,
        per: 100,
        window: "fixed",
        origin: 5,
        by: ({ user }) => user,
      }),
    ),
  ).toMatchInlineSnapshot(`
    "Rate exceeded for "b": 3 events in the fixed window [105, 205), 2 over the limit of 1 per 100 ms.

    Events in it: 110, 120, 130

            50             100            150            200            250
            +--------------+--------------+--------------+--------------+
    events                    o  o  o                                   o
                              110   130                                 250
                                 120
    window                   [=============================]"
  `);
});

test("the worst key is the one furthest over", () => {
  const events = [..."aabbb"].map((user) => ({ time: 0, user }));
  expect(
    failureOf(() => kit.assertRate(events, { limit: 1, per: 1, by: ({ user }) => user })),
  ).toContain('for "b": 3 events');
});

test("a breach among a million events stays short", () => {
  const day = Array.from({ length: 1_000_000 }, (_, i) => i * 10);
  expect(failureOf(() => kit.assertRate([...day, 5_000_005], { limit: 100, per: 1000 })))
    .toMatchInlineSnapshot(`
    "Rate exceeded: 101 events in the sliding window [4999010, 5000010), 1 over the limit of 100 per 1000 ms.

    Events in it: 4999010, 4999020, 4999030, 4999040, 4999050, 4999060, 4999070, 4999080, … 91 more …, 5000000, 5000005

            4998500        4999000        4999500        5000000        5000500
            +--------------+--------------+--------------+--------------+
    events  2343343343343343343343343343343343343343343344343343343343342
            202 events, up to 4 in 33.3 ms
    window                 [=============================]"
  `);
});

test("assertSpacing", () => {
  expect(failureOf(() => kit.assertSpacing([0, 150, 250, 350, 900], { min: 200 })))
    .toMatchInlineSnapshot(`
    "Spacing broken: gap 2 of 4, from 150 to 250, is 100 ms, 100 ms too short. It should be at least 200 ms. It is the worst of 3 such gaps.

            100            150            200            250            300
            +--------------+--------------+--------------+--------------+
    events                 o                             o
                           150                           250
    gap                    [=============================]"
  `);
  expect(failureOf(() => kit.assertSpacing([0, 500], { max: 200 }))).toContain(
    "is 500 ms, 300 ms too long. It should be at most 200 ms.\n",
  );
  expect(thrownBy(() => kit.assertSpacing([100, 600], { min: 1, max: 200 }))).toMatchObject({
    message: expect.stringContaining("It should be from 1 to 200 ms."),
    actual: 500,
    expected: { min: 1, max: 200 },
  });
});

test("assertTokenBucket", () => {
  const error = thrownBy(() =>
    kit.assertTokenBucket([0, 5000, 5100, 5200, 5500, 9000], { capacity: 2, refill: 1, per: 1000 }),
  );
  expect(error.message).toMatchInlineSnapshot(`
    "Token bucket ran dry: 4 events from 5000 to 5500, 1.5 more than the 2.5 tokens it had (capacity 2, plus 1 per 1000 ms).

    Events in it: 5000, 5100, 5200, 5500

            4800        5000        5200        5400        5600        5800
            +-----------+-----------+-----------+-----------+-----------+
    events              o     o     o                 o
                        5000  5100  5200              5500
    burst               [=============================]"
  `);
  expect(error).toMatchObject({ actual: 4, expected: 2.5 });
});

test("assertBackoff", () => {
  expect(failureOf(() => kit.assertBackoff([0, 100, 300, 600], { initial: 100, factor: 2 })))
    .toMatchInlineSnapshot(`
    "Back-off broken: gap 3 of 3, from 300 to 600, is 300 ms, 100 ms too short. It should be 400 ms.

            200         300         400         500         600         700
            +-----------+-----------+-----------+-----------+-----------+
    events              o                                   o
                        300                                 600
    gap                 [===================================]"
  `);
});

test("assertBackoff can count from the end of each call", () => {
  const calls = [
    { time: 130, end: 180 },
    { time: 0, end: 30 },
    { time: 380, end: 400 },
  ];
  const follows = (since) =>
    holds(() => kit.assertBackoff(calls, { initial: 100, factor: 2, since }));
  expect([follows("end"), follows("start")]).toEqual([true, false]);
  const overlapping = [
    { time: 0, end: Infinity },
    { time: 100, end: 100 },
  ];
  expect(
    failureOf(() => kit.assertBackoff(overlapping, { initial: 100, factor: 2, since: "end" })),
  ).toContain("too short");
});

test("assertConcurrency", () => {
  const calls = [
    { time: 0, end: 60 },
    { time: 10, end: 100 },
    { time: 50, end: 300 },
    { time: 60, end: Infinity },
    { time: 100, end: 150 },
  ];
  expect(failureOf(() => kit.assertConcurrency({ calls }, { max: 2 }))).toMatchInlineSnapshot(`
    "Concurrency exceeded: 3 calls in progress from 50 to 60, 1 over the limit of 2.

      - from 0 to 60
      - from 10 to 100
      - from 50 to 300

           0         50        100       150       200       250       300
           +---------+---------+---------+---------+---------+---------+
    calls  o o       o
           0 10      50
           [===========]
             [=================]
                     [=================================================]"
  `);
  expect(
    failureOf(() => kit.assertConcurrency({ subscriptions: [S(0, 5), S(5), S(5)] }, { max: 1 })),
  ).toMatchInlineSnapshot(`
    "Concurrency exceeded: 2 subscriptions in progress from 5 on, 1 over the limit of 1.

      - from 5 on
      - from 5 on

                   4                                                           6
                   +-----------------------------------------------------------+
    subscriptions                                [=============================>
                                                 [=============================>"
  `);
});

test("assertNoNeedlessWait", () => {
  const fails = (requested, released, options?) =>
    thrownBy(() =>
      kit.assertNoNeedlessWait(requested, released, { limit: 2, per: 1000, ...options }),
    );
  const errors = [
    fails([0, 100, 100, 100], [10, 600, 1510, 1600]),
    fails([0, 100, 200], [0]),
    fails([0, 500], [0, 400]),
  ];
  expect(errors.map(({ message }) => message).join("\n\n")).toMatchInlineSnapshot(`
    "Needless wait: request 2 of 4, made at 100, was released at 600, 500 ms later than the limit of 2 per 1000 ms requires.

               0              200            400            600            800
               +--------------+--------------+--------------+--------------+
    requested  o       3
               0       100 ×3
    released    o                                           o
                10                                          600
    needless           [====================================]

    Requests lost: 2 of 3 requests never came out. If the limiter still holds them, drive the scheduler further.

    Left over, taken in order: 100, 200

               0                   500                 1000                1500
               +-------------------+-------------------+-------------------+
    requested  o   o   o
               0   100 200
    released   o
               0
    waiting        [=======================================]

    Release 2 at 400 has no request: only 1 had been made by then. Are requested and released the right way round?

               350            400            450            500            550
               +--------------+--------------+--------------+--------------+
    requested                                               o
                                                            500
    released                  o
                              400
    too early                 [=============================]"
  `);
  expect(errors.map(({ actual, expected }) => [actual, expected])).toEqual([
    [600, 100],
    [1, 3],
    [2, 1],
  ]);
  expect(fails([0], [6], { tolerance: 5 }).message).toContain("requires (tolerance 5 ms).");
  expect(fails([0], [0, 0]).message).toContain("Release 2 at 0 has no request");
  expect(fails([], [0]).message).toContain("has no request");
  expect(fails([0], []).message).toContain("Requests lost: 1 of 1 request");
});

test("of equally full sliding windows, the first is named", () => {
  expect(failureOf(() => kit.assertRate([0, 1, 50, 51], { limit: 1, per: 10 }))).toContain(
    "[0, 10)",
  );
});

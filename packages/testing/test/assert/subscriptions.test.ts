import { expect, test } from "vitest";
import { assertSubscriptions } from "@tickwise/testing";
import { failureOf, S } from "../support.js";

test.for([
  [[S(210, 300)], [S(200, 300)], "at subscription 1 of 1: subscribed 10 ms late."],
  [[S(190, 300)], [S(200, 300)], "at subscription 1 of 1: subscribed 10 ms early."],
  [[S(200, 290)], [S(200, 300)], "at subscription 1 of 1: unsubscribed 10 ms early."],
  [[S(200)], [S(200, 300)], "at subscription 1 of 1: still open, but should have ended at 300."],
  [[S(200, 300)], [S(200)], "at subscription 1 of 1: ended at 300, but should still be open."],
  [[], [S(200)], "at subscription 1 of 1: subscribe(200) is missing."],
  [[S(1, 2), S(2, 3)], [S(1, 2)], "after the 1 expected: subscribe(2, 3) is extra."],
])("$2", ([actual, expected, words]) => {
  assertSubscriptions({ subscriptions: actual }, structuredClone(actual));
  expect(failureOf(() => assertSubscriptions(actual, expected)).split("\n")[0]).toBe(
    `Subscriptions differ ${words}`,
  );
});

test("the whole failure", () => {
  expect(
    failureOf(() => assertSubscriptions([S(200, 250), S(400)], [S(200, 250), S(300, 350), S(400)])),
  ).toMatchInlineSnapshot(`
    "Subscriptions differ at subscription 2 of 3: subscribe(300, 350) is missing.

       time  expected             actual
        200  subscribe(200, 250)  subscribe(200, 250)
    -   300  subscribe(300, 350)
        400  subscribe(400)       subscribe(400)"
  `);
});

test.for([
  [{}, [], "actual must be a test source or an array of logs, but got {}."],
  [
    [],
    S(1),
    "expected must be an array of logs, but got { subscribed: 1, unsubscribed: Infinity }.",
  ],
  [
    [{ subscribed: 1 }],
    [],
    "actual[0] must be a log made by subscribe, but got { subscribed: 1 }.",
  ],
  [[], [{ subscribed: 2, unsubscribed: 1 }], "expected[0] must be a log made by subscribe"],
])("bad input is refused (%#)", ([actual, expected, message]) => {
  expect(() => assertSubscriptions(actual, expected)).toThrow(message);
});

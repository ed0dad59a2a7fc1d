import { describe, expect, test } from "vitest";
import * as kit from "@tickwise/testing";
import { failureOf } from "../../support.js";

const limit = { limit: 2, per: 1000 };
const decisions = [
  { time: 0, user: "a", allowed: true },
  { time: 0, user: "a", allowed: true },
  { time: 0, user: "b", allowed: false },
];

describe("by that gives undefined", () => {
  const by = (entry) => entry.usr;
  const words = "so they count as one group. Is a field misspelt?";

  test("for every decision is refused", () => {
    expect(() => kit.assertAdmission(decisions, { ...limit, by })).toThrow(
      new TypeError(`by() gave undefined for all decisions, ${words}`),
    );
  });

  test("for every event adds a hint to a failure, and fails nothing", () => {
    expect(failureOf(() => kit.assertRate([0, 0, 0], { ...limit, by }))).toContain(words);
    expect(() => kit.assertRate([0, 0], { ...limit, by })).not.toThrow();
  });

  test("for some is a key like any other", () => {
    const some = ({ user }) => (user === "a" ? user : undefined);
    const message = failureOf(() => kit.assertAdmission(decisions, { ...limit, by: some }));
    expect(message).toContain("Refused what fitted for undefined");
    expect(message).not.toContain(words);
  });
});

test.for([
  ["assertRate", { limit: 1, per: 1000 }],
  ["assertTokenBucket", { capacity: 1, refill: 1, per: 1000 }],
  ["assertSpacing", { min: 1 }],
])("$0 points to assertAdmission if it counted refusals", ([name, options]) => {
  expect(failureOf(() => kit[name](decisions, options))).toContain("use assertAdmission");
  expect(failureOf(() => kit[name](decisions.slice(0, 2), options))).not.toContain("Admission");
});

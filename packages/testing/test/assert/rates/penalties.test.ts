import { expect, test } from "vitest";
import { assertAdmission, assertRate } from "@tickwise/testing";
import { failureOf } from "../../support.js";

/** A negative time stands for a refusal. */
const decided = (...times) => times.map((time) => ({ time: Math.abs(time), allowed: time >= 0 }));
const firstLine = (decisions, limit) =>
  failureOf(() => assertAdmission(decisions, limit)).split("\n")[0];
const blocking = { limit: 1, per: 100, blockFor: 500 };
const counting = { limit: 1, per: 100, refusalsCount: true };

test("a refusal shuts the key for blockFor, and those that follow do not extend that", () => {
  expect(() => assertAdmission(decided(0, -10, -300, -509, 510), blocking)).not.toThrow();
  expect(firstLine(decided(0, -10, 509), blocking)).toBe(
    "Let in while shut: a request got in at 509, though the refusal at 10 shuts the key for 500 ms, until 510.",
  );
  expect(firstLine(decided(0, -10, -300, -510), blocking)).toMatch(
    /^Refused what fitted: request 4/,
  );
});

test("a tolerance lets a block last that much longer", () => {
  const limit = { ...blocking, tolerance: 5 };
  expect(() => assertAdmission(decided(0, -10, -514, 520), limit)).not.toThrow();
  expect(firstLine(decided(0, -10, -515), limit)).toMatch(/^Refused what fitted/);
});

test("a block holds for its own key", () => {
  const decisions = decided(0, -10, 20).map((each, index) => ({ ...each, user: index >> 1 }));
  expect(() => assertAdmission(decisions, { ...blocking, by: ({ user }) => user })).not.toThrow();
});

test("with refusalsCount a refusal uses room", () => {
  expect(() => assertAdmission(decided(0, -50, -149, 249), counting)).not.toThrow();
  expect(firstLine(decided(0, -50, 100), counting)).toBe(
    "Refusals not counted: a request got in at 100, though with the refusals before it the limit of 1 per 100 ms had no room for it.",
  );
  expect(firstLine(decided(0, 50), counting)).toMatch(/^Rate exceeded/);
  expect(firstLine(decided(0, -50, -150), counting)).toMatch(/^Refused what fitted: request 3/);
});

test("a refusal uses its own weight, and an event its own beside it", () => {
  const weighing = { limit: 5, per: 100, refusalsCount: true, weight: ({ weight }) => weight };
  const asked = (...weights) =>
    decided(0, -10, 100, 101).map((each, index) => ({ ...each, weight: weights[index] }));
  expect(() => assertAdmission(asked(3, 3, 1, 1), weighing)).not.toThrow();
  expect(firstLine(asked(3, 3, 1, 2), weighing)).toMatch(/^Refusals not counted.* got in at 101/);
});

test("only a window has penalties, and only a check that sees refusals takes them", () => {
  const bucket = { capacity: 1, refill: 1, per: 1, refusalsCount: true };
  expect(() => assertAdmission(decided(0), bucket)).toThrow(
    "refusalsCount must be left out with { capacity, refill, per }, but got true.",
  );
  expect(() => assertAdmission(decided(0), { ...blocking, blockFor: -1 })).toThrow(
    "blockFor must be a finite number, 0 or more, but got -1.",
  );
  expect(() => assertRate([0], blocking)).toThrow("Unknown option blockFor: 500.");
});

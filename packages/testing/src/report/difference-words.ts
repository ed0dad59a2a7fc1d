import {
  classNameOf,
  countOf,
  formatAccess,
  formatValue,
} from "@tickwise/scheduler/internal/helpers";
import { trailOf, type Difference, type Thrown } from "../compare/pair.js";

const MAX_VALUE = 60;
const MAX_ERROR = 200;
const MAX_STEPS = 12;
/** Characters shown before the first one at which two long texts differ. */
const LEAD_IN = 20;

/** A difference in a sentence: `error.status should be 429, but is 503`. */
export function describeDifference(root: string, difference: Difference): string {
  const [expected, actual] = contrast(difference);
  const path = root + pathOf(difference);
  if (difference.how === "missing") return `${path} is missing (expected ${expected})`;
  if (difference.how === "extra") return `${path} is extra (got ${actual})`;
  const threw = difference.thrown ? `, and ${describeThrow(difference.thrown)}` : "";
  return `${path} should be ${expected}, but is ${actual}${threw}`;
}

/** `the predicate threw TypeError("…")`. */
export function describeThrow({ error }: Thrown): string {
  return `the predicate threw ${formatValue(error, MAX_ERROR)}`;
}

/** The way from the top to a difference: `.items[2].id`. */
export function pathOf({ at }: Difference): string {
  const steps = trailOf(at).map(({ key, access = "" }) =>
    key === undefined ? access : formatAccess(key),
  );
  if (steps.length > MAX_STEPS) steps.splice(MAX_STEPS / 2, steps.length - MAX_STEPS, "…");
  return steps.join("");
}

/** The expected and the actual side of a difference, in two texts that are never alike. */
export function contrast({ at, how, member }: Difference): [expected: string, actual: string] {
  const [expected, actual] = [
    formatValue(at.expected, MAX_VALUE),
    formatValue(at.actual, MAX_VALUE),
  ];
  switch (how) {
    case "missing":
      return [expected, "(missing)"];
    case "extra":
      return ["(absent)", actual];
    case "size":
      return [`${expected} (${sizeOf(at.expected)})`, `${actual} (${sizeOf(at.actual)})`];
    case "member":
      return [`${expected} (with ${formatValue(member, MAX_VALUE)})`, `${actual} (without it)`];
    case "identity":
      return [
        expected,
        `another ${classNameOf(at.actual as object)}, whose contents cannot be read`,
      ];
  }
  if (expected !== actual) return [expected, actual];
  if (how === "class") {
    return [expected, `${actual} (of another class named ${classNameOf(at.actual as object)})`];
  }
  return excerpts(formatValue(at.expected, Infinity), formatValue(at.actual, Infinity));
}

function excerpts(expected: string, actual: string): [string, string] {
  if (expected === actual) return [expected, `${actual} (a different one that looks the same)`];
  let index = 0;
  while (expected[index] === actual[index]) index++;
  const [from, to] = [index - LEAD_IN, index + LEAD_IN];
  const cut = (text: string): string => `…${text.slice(from, to)}${text.length > to ? "…" : ""}`;
  return [cut(expected), cut(actual)];
}

function sizeOf(collection: unknown): string {
  const { length, size, byteLength } = collection as Record<string, number | undefined>;
  return countOf((length ?? size ?? byteLength)!, (length ?? size) === undefined ? "byte" : "item");
}

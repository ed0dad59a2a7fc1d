// Ways in which two lists differ that say nothing about the code, and so do not satisfy `.not`.
import { isError } from "@tickwise/scheduler/internal/helpers";
import { isObject } from "../compare/built-ins.js";
import { findDifference } from "../compare/find-difference.js";
import { withoutReturn } from "../compare/matching.js";
import type { Pair } from "../compare/pair.js";
import { haveSamePlace, payloadOf, sameContent } from "../compare/records.js";
import { isRecord } from "../records/read.js";
import type { ErrorRecord, Recorded } from "../records/records.js";
import { runNotes } from "../records/run-notes.js";
import { isCrash } from "./crash.js";

type Records = readonly Recorded<unknown>[];

/** The crash that ended the stream, or else one of its inner streams, where no error was expected. */
export function unexpectedCrash(actual: Records, expected: Records): ErrorRecord | undefined {
  const last = actual.at(-1);
  if (last?.kind === "E" && isCrash(last.error) && !expected.some(({ kind }) => kind === "E")) {
    return last;
  }
  for (const [index, record] of actual.entries()) {
    if (record.kind !== "N" || !Array.isArray(record.value) || !runNotes.get(record.value))
      continue;
    const wanted = expected[index];
    const inner = wanted && payloadOf(wanted);
    const crash = unexpectedCrash(record.value, Array.isArray(inner) ? inner.filter(isRecord) : []);
    if (crash && !(wanted && sameContent(record, wanted))) return crash;
  }
  return undefined;
}

/** Whether two records are the same, or differ first where a predicate crashed or cannot match. */
export function sameButForMisuse(actual: Recorded<unknown>, expected: Recorded<unknown>): boolean {
  if (!haveSamePlace(actual, expected)) return false;
  const difference = findDifference(payloadOf(actual), payloadOf(expected));
  if (!difference) return true;
  const { at, thrown } = difference;
  if (thrown) return isCrash(thrown.error);
  return withoutReturn.has(at.expected as object) || isMeantAsTest(at);
}

/** A stream may carry functions and classes too, so this needs a sign that it is no such value. */
function isMeantAsTest({ actual, expected, key }: Pair): boolean {
  if (typeof expected !== "function" || typeof actual === "function") return false;
  if (actual === undefined || actual === null) return false;
  const prototype: unknown = expected.prototype;
  if (isObject(prototype)) {
    if (Object(actual) instanceof expected) return true;
    if (isError(actual) && prototype instanceof Error) return true;
  }
  // A function that is written in place has no name, or that of its field.
  const { name, length } = expected;
  return length > 0 && (name === "" || name === key || /^(is|has)[A-Z]/.test(name));
}

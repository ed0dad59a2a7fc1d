import { sameTime } from "../records/rounding.js";
import type { Recorded, SubscriptionLog } from "../records/records.js";
import { findDifference } from "./find-difference.js";
import type { Thrown } from "./pair.js";

/** The value or the error that a record carries. */
export function payloadOf(record: Recorded<unknown>): unknown {
  return record.kind === "N" ? record.value : record.kind === "E" ? record.error : undefined;
}

/** Whether two records say the same, whatever their times. */
export function sameContent(actual: Recorded<unknown>, expected: Recorded<unknown>): boolean {
  return actual.kind === expected.kind && !findDifference(payloadOf(actual), payloadOf(expected));
}

/** Whether two records say the same at the same time. */
export function sameRecord(actual: Recorded<unknown>, expected: Recorded<unknown>): boolean {
  return sameTime(actual.time, expected.time) && sameContent(actual, expected);
}

/** Whether two records have one kind and time. An expected time of `NaN` stands for any. */
export function haveSamePlace(actual: Recorded<unknown>, expected: Recorded<unknown>): boolean {
  const { time, kind } = expected;
  return actual.kind === kind && (Number.isNaN(time) || sameTime(actual.time, time));
}

/** What a predicate threw, if that is where two records of one time and kind first differ. */
export function thrownAt(
  actual: Recorded<unknown> | undefined,
  expected: Recorded<unknown> | undefined,
): Thrown | undefined {
  if (!actual || !expected || !haveSamePlace(actual, expected)) return undefined;
  return findDifference(payloadOf(actual), payloadOf(expected))?.thrown;
}

/** Whether two subscriptions have the same span. */
export function sameSpan(actual: SubscriptionLog, expected: SubscriptionLog): boolean {
  return (
    sameTime(actual.subscribed, expected.subscribed) &&
    sameTime(actual.unsubscribed, expected.unsubscribed)
  );
}

/** The first index at which two lists differ, or -1. */
export function firstMismatch<T>(
  actual: readonly T[],
  expected: readonly T[],
  same: (actual: T, expected: T) => boolean,
): number {
  const shared = Math.min(actual.length, expected.length);
  for (let index = 0; index < shared; index++) {
    if (!same(actual[index]!, expected[index]!)) return index;
  }
  return actual.length === expected.length ? -1 : shared;
}

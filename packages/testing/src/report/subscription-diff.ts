import { formatMs } from "@tickwise/scheduler/internal/helpers";
import { sameSpan } from "../compare/records.js";
import { sameTime } from "../records/rounding.js";
import type { SubscriptionLog } from "../records/records.js";
import { align, type Mismatch, type Row } from "./align.js";
import { diffTable } from "./diff-table.js";
import { lateOrEarly, placeOf } from "./headline.js";

/** The first difference between two lists of subscriptions in words, and a table. */
export function subscriptionDiff(
  actual: readonly SubscriptionLog[],
  expected: readonly SubscriptionLog[],
  index: number,
): string {
  const timeOf = (log: SubscriptionLog): number => log.subscribed;
  const mismatch = { actual, expected, index, timeOf, same: sameSpan };
  const rows = align(mismatch);
  const first = describeFirst(mismatch, rows[index]!);
  const headline = `Subscriptions differ ${placeOf(mismatch, "subscription")}: ${first}.`;
  return `${headline}\n\n${diffTable(mismatch, rows, { label })}`;
}

function describeFirst(mismatch: Mismatch<SubscriptionLog>, row: Row<SubscriptionLog>): string {
  const { actual, expected, index } = mismatch;
  if (row.expected && actual.length < expected.length) return `${label(row.expected)} is missing`;
  if (actual.length > expected.length && row.actual) return `${label(row.actual)} is extra`;
  const [got, wanted] = [actual[index]!, expected[index]!];
  if (!sameTime(got.subscribed, wanted.subscribed)) {
    return `subscribed ${lateOrEarly(got.subscribed, wanted.subscribed)}`;
  }
  if (got.unsubscribed === Infinity) {
    return `still open, but should have ended at ${formatMs(wanted.unsubscribed)}`;
  }
  if (wanted.unsubscribed === Infinity) {
    return `ended at ${formatMs(got.unsubscribed)}, but should still be open`;
  }
  return `unsubscribed ${lateOrEarly(got.unsubscribed, wanted.unsubscribed)}`;
}

function label({ subscribed, unsubscribed }: SubscriptionLog): string {
  const end = unsubscribed === Infinity ? "" : `, ${formatMs(unsubscribed)}`;
  return `subscribe(${formatMs(subscribed)}${end})`;
}

import { firstMismatch, sameSpan } from "../compare/records.js";
import { checkItems, isSubscriptionLog, listOf } from "../records/read.js";
import type { SubscriptionLog } from "../records/records.js";
import { subscriptionDiff } from "../report/subscription-diff.js";
import { raise, type Failure } from "./failure.js";

/** A test source, or a list of subscription logs. */
export type Subscriptions =
  | { readonly subscriptions: readonly SubscriptionLog[] }
  | readonly SubscriptionLog[];

/**
 * Asserts that a source was subscribed over exactly these spans.
 *
 * @example
 * assertSubscriptions(source, [subscribe(200, 230)]);
 */
export function assertSubscriptions(
  actual: Subscriptions,
  expected: readonly SubscriptionLog[],
): void {
  raise(checkSubscriptions(actual, expected), assertSubscriptions);
}

export function checkSubscriptions(source: unknown, logs: unknown): Failure | undefined {
  const actual = readLogs("actual", source, "a test source or an array of logs", ["subscriptions"]);
  const expected = readLogs("expected", logs, "an array of logs", []);
  const index = firstMismatch(actual, expected, sameSpan);
  if (index < 0) return undefined;
  return { message: subscriptionDiff(actual, expected, index), actual, expected };
}

function readLogs(...args: Parameters<typeof listOf>): readonly SubscriptionLog[] {
  return checkItems(args[0], listOf(...args), "a log made by subscribe", isSubscriptionLog);
}

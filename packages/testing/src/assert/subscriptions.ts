import { checkSpelling } from "@tickwise/scheduler/internal/helpers";
import { firstMismatch, sameSpan } from "../compare/records.js";
import { sourceFacts } from "../records/blind-spots.js";
import { checkItems, isSubscriptionLog, listOf, LOG_FIELDS } from "../records/read.js";
import type { SubscriptionLog } from "../records/records.js";
import { subscriptionDiff } from "../report/subscription-diff.js";
import { dateAmong, missedPromise, notAwaited, withProbes } from "./blind-spots.js";
import { checkOneList } from "./doubtful-passes.js";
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
  raise(checkSubscriptions(actual, expected, arguments[2]), assertSubscriptions);
}

export function checkSubscriptions(
  source: unknown,
  logs: unknown,
  extra?: unknown,
): Failure | undefined {
  const actual = readLogs("actual", source, "a test source or an array of logs", ["subscriptions"]);
  const expected = readLogs("expected", logs, "an array of logs", []);
  checkOneList(extra);
  for (const [index, log] of expected.entries()) {
    if (Object.keys(log).length === 2) continue;
    checkSpelling(`expected[${index}]`, log, LOG_FIELDS);
  }

  // No subscription before any drive passes, even with work queued: a test of a delayed
  // subscription checks just that, and drives afterwards.
  const facts = actual.length === 0 ? sourceFacts.get(actual) : undefined;
  const doubt = notAwaited(facts) ?? missedPromise(facts);
  const index = firstMismatch(actual, expected, sameSpan);
  if (index < 0 && !doubt) return undefined;
  const times = expected.flatMap((log) => [log.subscribed, log.unsubscribed]);
  const hint =
    doubt ?? dateAmong(times, actual.at(-1)?.subscribed, sourceFacts.get(actual)?.wallStart);
  const message =
    index < 0
      ? `The source was never subscribed, but ${doubt}`
      : subscriptionDiff(actual, expected, index) + (hint ? `\n\nHint: ${hint}` : "");
  return {
    message: withProbes(message, sourceFacts.get(actual)),
    actual,
    expected,
    vacuous: hint !== undefined,
  };
}

function readLogs(...args: Parameters<typeof listOf>): readonly SubscriptionLog[] {
  return checkItems(args[0], listOf(...args), "a log made by subscribe", isSubscriptionLog);
}

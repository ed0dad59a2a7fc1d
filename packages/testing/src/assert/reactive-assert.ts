import { findDifference } from "../compare/find-difference.js";
import { isRecord, isSubscriptionLog, listOf } from "../records/read.js";
import type { Recorded } from "../records/records.js";
import { runNotes } from "../records/run-notes.js";
import { describeDifference } from "../report/difference-words.js";
import { raise, type Failure } from "./failure.js";
import { checkMessages, type Messages } from "./messages.js";
import { checkSubscriptions } from "./subscriptions.js";

/** Asserts that two lists of records, subscription logs or plain values are equal. */
function areElementsEqual<T>(expected: readonly Recorded<NoInfer<T>>[], actual: Messages<T>): void;
function areElementsEqual<T>(expected: readonly NoInfer<T>[], actual: readonly T[]): void;
function areElementsEqual(expected: unknown, actual: unknown): void {
  const wanted = listOf("expected", expected, "an array", []);
  const got = listOf("actual", actual, "an observer or an array", ["messages"]);
  raise(checkElements(got, wanted), areElementsEqual);
}

function checkElements(actual: unknown[], expected: unknown[]): Failure | undefined {
  const all = [...actual, ...expected];
  if (runNotes.get(actual) || all.every(isRecord)) return checkMessages(actual, expected);
  if (all.every(isSubscriptionLog)) return checkSubscriptions(actual, expected);
  const difference = findDifference(actual, expected);
  if (!difference) return undefined;
  return {
    message: `Elements differ: ${describeDifference("actual", difference)}.`,
    actual,
    expected,
  };
}

/** Rx.NET's spelling of the list assertions, with the expected list first. */
export const ReactiveAssert = Object.freeze({ areElementsEqual });

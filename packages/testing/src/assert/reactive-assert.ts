import { findDifference } from "../compare/find-difference.js";
import { sourceFacts } from "../records/blind-spots.js";
import { isRecord, isSubscriptionLog, listOf, LOG_FIELDS, RECORD_FIELDS } from "../records/read.js";
import type { Recorded } from "../records/records.js";
import { runNotes } from "../records/run-notes.js";
import { describeDifference } from "../report/difference-words.js";
import { warnOfDoubtfulPass } from "./doubtful-passes.js";
import { raise, type Failure } from "./failure.js";
import { checkMessages, type Messages } from "./messages.js";
import { checkSubscriptions } from "./subscriptions.js";

/** Asserts that two lists of records, subscription logs or plain values are equal. */
function areElementsEqual<T>(expected: readonly Recorded<NoInfer<T>>[], actual: Messages<T>): void;
function areElementsEqual<T>(expected: readonly NoInfer<T>[], actual: readonly T[]): void;
function areElementsEqual(expected: unknown, actual: unknown): void {
  const wanted = listOf("expected", expected, "an array", []);
  const got = listOf("actual", actual, "an observer or an array", ["messages"]);
  const failure = checkElements(got, wanted);
  if (!failure && !runNotes.get(got)) warnOfDoubtfulPass(actual, got as Recorded<unknown>[]);
  raise(failure, areElementsEqual);
}

function checkElements(actual: unknown[], expected: unknown[]): Failure | undefined {
  if (runNotes.get(actual)) return checkMessages(actual, expected);
  const all = [...actual, ...expected];
  const areLogs = all.every(isSubscriptionLog);
  if (areLogs && sourceFacts.get(actual)) return checkSubscriptions(actual, expected);
  if (all.every(isRecord)) {
    return checkMessages(actual, expected) ?? checkOtherFields(actual, expected, RECORD_FIELDS);
  }
  if (!areLogs) return checkValues(actual, expected);
  return checkSubscriptions(actual, expected) ?? checkOtherFields(actual, expected, LOG_FIELDS);
}

/** A user's own values may look like records or logs, so any further field that both have counts. */
function checkOtherFields(
  actual: unknown[],
  expected: unknown[],
  compared: readonly string[],
): Failure | undefined {
  const shared = (own: unknown[], other: unknown[]): object[] =>
    own.map((item, index) =>
      Object.fromEntries(
        Object.entries(item as object).filter(
          ([key]) => !compared.includes(key) && key in (other[index] as object),
        ),
      ),
    );
  const failure = checkValues(shared(actual, expected), shared(expected, actual));
  return failure && { ...failure, actual, expected };
}

function checkValues(actual: unknown[], expected: unknown[]): Failure | undefined {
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

import { firstMismatch, sameRecord } from "../compare/records.js";
import { checkRecords, listOf } from "../records/read.js";
import type { Recorded } from "../records/records.js";
import { runNotes } from "../records/run-notes.js";
import { hintsFor, NEVER_RAN } from "../report/hints.js";
import { messageDiff } from "../report/message-diff.js";
import { raise, type Failure } from "./failure.js";

/** An observer, or a list of records. */
export type Messages<T> = { readonly messages: readonly Recorded<T>[] } | readonly Recorded<T>[];

/**
 * Asserts that the records have the expected times, kinds and values. Values compare deeply, and
 * errors by class, message, own fields and cause.
 *
 * @example
 * assertMessages(result, [onNext(210, 4), onCompleted(230)]);
 */
export function assertMessages<T>(
  actual: Messages<T>,
  expected: readonly Recorded<NoInfer<T>>[],
): void {
  raise(checkMessages(actual, expected), assertMessages);
}

export function checkMessages(messages: unknown, records: unknown): Failure | undefined {
  const list = listOf("actual", messages, "an observer or an array of records", ["messages"]);
  const notes = runNotes.get(list);
  // What an observer recorded is well formed, and may be a million records long.
  const actual = notes ? (list as Recorded<unknown>[]) : checkRecords("actual", list);
  const expected = checkRecords("expected", records);

  const index = firstMismatch(actual, expected, sameRecord);
  const vacuous = actual.length === 0 && notes?.facts.everDriven === false;
  if (index >= 0) {
    const parts = [messageDiff(actual, expected, index), ...hintsFor(actual, expected, index)];
    return { message: parts.join("\n\n"), actual, expected, vacuous };
  }
  if (!vacuous) return undefined;
  return { message: `The observer is silent, but ${NEVER_RAN}`, actual, expected, vacuous };
}

import { formatMs, formatValue } from "@tickwise/scheduler/internal/helpers";
import { firstMismatch, sameRecord, thrownAt } from "../compare/records.js";
import { checkRecords, listOf } from "../records/read.js";
import type { Recorded } from "../records/records.js";
import { runNotes, wallStarts } from "../records/run-notes.js";
import { describeThrow } from "../report/difference-words.js";
import { hintsFor, NEVER_RAN } from "../report/hints.js";
import { messageDiff } from "../report/message-diff.js";
import { dateAmong, missedPromise, notAwaited } from "./blind-spots.js";
import { sameButForMisuse, unexpectedCrash } from "./differences.js";
import { raise, type Failure } from "./failure.js";

type Records = readonly Recorded<unknown>[];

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
  const actual = notes
    ? (list as Recorded<unknown>[])
    : checkRecords("actual", list, { recorded: true });
  const expected = checkRecords("expected", records);

  const index = firstMismatch(actual, expected, sameRecord);
  const silent = actual.length === 0;
  const neverRan = silent && notes?.facts.everDriven === false;
  const unstarted = silent ? notAwaited(notes?.facts) : undefined;
  const missed = missedPromise(notes);
  const vacuous = neverRan || Boolean(unstarted ?? missed);
  if (index >= 0) {
    const failure = explain(actual, expected, index);
    const hinted = unstarted ? `${failure.message}\n\nHint: ${unstarted}` : failure.message;
    const message = notes?.guesses.after(hinted) ?? hinted;
    return { ...failure, message, vacuous: vacuous || failure.vacuous === true };
  }
  if (!vacuous) return undefined;
  const subject = silent ? "The observer is silent" : "The messages are as expected";
  return {
    message: `${subject}, but ${unstarted ?? missed ?? NEVER_RAN}`,
    actual,
    expected,
    vacuous,
  };
}

/** Lists that differ only through a crash or a mistake do not differ in the way that `.not` asks for. */
function explain(actual: Records, expected: Records, index: number): Failure {
  const parts = [messageDiff(actual, expected, index), ...hintsFor(actual, expected, index)];
  const failure = (details: Pick<Failure, "cause" | "vacuous">): Failure => ({
    message: parts.join("\n\n"),
    actual,
    expected,
    ...details,
  });

  const wallStart = runNotes.get(actual)?.facts.wallStart ?? wallStarts.get(actual[0] ?? {});
  const times = expected.map(({ time }) => time);
  const date = dateAmong(times, actual.at(-1)?.time, wallStart);
  if (date) parts.push(`Hint: ${date}`);

  const crash = unexpectedCrash(actual, expected);
  if (crash) {
    const stream = crash === actual.at(-1) ? "the stream" : "an inner stream";
    parts.push(
      `Hint: ${stream} crashed at ${formatMs(crash.time)} with ${formatValue(crash.error, 200)}.`,
    );
    return failure({ cause: crash.error, vacuous: true });
  }

  const vacuous = Boolean(date) || firstMismatch(actual, expected, sameButForMisuse) < 0;
  const thrown = thrownAt(actual[index], expected[index]);
  if (!thrown) return failure({ vacuous });
  if (!parts[0]!.includes(describeThrow(thrown))) parts.push(`Hint: ${describeThrow(thrown)}.`);
  return failure({ cause: thrown.error, vacuous });
}

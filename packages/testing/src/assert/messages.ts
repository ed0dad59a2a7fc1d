import { formatMs, formatValue } from "@tickwise/scheduler/internal/helpers";
import { firstMismatch, sameRecord, thrownAt } from "../compare/records.js";
import { checkRecords, listOf } from "../records/read.js";
import type { Recorded } from "../records/records.js";
import { runNotes, wallStarts } from "../records/run-notes.js";
import { describeThrow } from "../report/difference-words.js";
import { hintsFor, NEVER_RAN } from "../report/hints.js";
import { messageDiff } from "../report/message-diff.js";
import { dateAmong, missedPromise, notAwaited, withProbes } from "./blind-spots.js";
import { sameButForMisuse, unexpectedCrash } from "./differences.js";
import { checkOneList, warnOfDoubtfulPass } from "./doubtful-passes.js";
import { raise, type Failure } from "./failure.js";

type Records = readonly Recorded<unknown>[];

/** An observer, or a list of records. */
export type Messages<T> = { readonly messages: readonly Recorded<T>[] } | readonly Recorded<T>[];

/**
 * The same as `T`. Where the actual side is a call that is written in place, TypeScript reads the expected
 * records before it knows `T`, and this has it keep their literals and tuples meanwhile.
 */
type Expected<T> = 0 extends 1 & T ? T : unknown extends T ? Literal : T;

/** Any value at all, spelt so that a literal is not widened. */
type Literal =
  | ""
  | 0
  | 0n
  | boolean
  | readonly [Literal?, ...Literal[]]
  | { readonly [key: string]: Literal }
  | {}
  | null
  | undefined;

/**
 * Asserts that the records have the expected times, kinds and values. Values compare deeply, and
 * errors by class, message, own fields and cause.
 *
 * @example
 * assertMessages(result, [onNext(210, 4), onCompleted(230)]);
 */
export function assertMessages<T>(
  actual: Messages<T>,
  expected: readonly Recorded<NoInfer<Expected<T>>>[],
): void {
  raise(checkMessages(actual, expected, arguments[2]), assertMessages);
}

export function checkMessages(
  input: unknown,
  records: unknown,
  extra?: unknown,
): Failure | undefined {
  const actual = readMessages(input);
  const expected = checkRecords("expected", records);
  checkOneList(extra);
  const index = firstMismatch(actual, expected, sameRecord);
  const failure =
    index < 0
      ? undefined
      : explainMismatch(messageDiff(actual, expected, index), actual, expected, index);
  return judgeRecords(input, actual, failure, { actual, expected });
}

/** The records of an observer or a list. */
export function readMessages(input: unknown): Records {
  const list = listOf("actual", input, "an observer or an array of records", ["messages"]);
  // What an observer recorded is well formed, and may be a million records long.
  return runNotes.get(list) ? (list as Records) : checkRecords("actual", list, { recorded: true });
}

/** Adds what is known of the run to the outcome of a comparison. A check that saw nothing fails. */
export function judgeRecords(
  input: unknown,
  actual: Records,
  failure: Failure | undefined,
  sides: Pick<Failure, "actual" | "expected">,
): Failure | undefined {
  const notes = runNotes.get(actual);
  const silent = actual.length === 0;
  const neverRan = silent && notes?.facts.everDriven === false;
  const unstarted = silent ? notAwaited(notes?.facts) : undefined;
  const missed = missedPromise(notes);
  const vacuous = neverRan || Boolean(unstarted ?? missed);

  if (failure) {
    const hinted = unstarted ? `${failure.message}\n\nHint: ${unstarted}` : failure.message;
    const drawn = withProbes(hinted, notes?.facts);
    const message = notes?.guesses.after(drawn) ?? drawn;
    return { ...failure, message, vacuous: vacuous || failure.vacuous === true };
  }
  if (!vacuous) {
    warnOfDoubtfulPass(input, actual);
    return undefined;
  }
  const subject = silent ? "The observer is silent" : "The messages are as expected";
  return { message: `${subject}, but ${unstarted ?? missed ?? NEVER_RAN}`, ...sides, vacuous };
}

/** Lists that differ only through a crash or a mistake do not differ in the way that `.not` asks for. */
export function explainMismatch(
  diff: string,
  actual: Records,
  expected: Records,
  index: number,
): Failure {
  const parts = [diff, ...hintsFor(actual, expected, index)];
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

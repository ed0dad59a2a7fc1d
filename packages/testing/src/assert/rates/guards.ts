import {
  checkBoolean,
  checkNumber,
  formatCount,
  formatMs,
  formatValue,
  numbers,
  tagOf,
} from "@tickwise/scheduler/internal/helpers";
import { clockThatGuessedAmong, warnIfClockJumped } from "../../liveness/doubts.js";
import { warn } from "../../liveness/warnings.js";
import { runNotes } from "../../records/run-notes.js";
import { missedPromise } from "../blind-spots.js";
import type { Failure } from "../failure.js";
import type { Reading } from "./events.js";
import { doubtOfUnits } from "./units.js";

/** Options of every rate assertion. */
export interface CountOptions {
  /**
   * Whether the check passes when there are no events at all. Otherwise that fails, since nothing
   * was checked. Default: `false`.
   */
  allowEmpty?: boolean;
  /**
   * The exact number of events that there must be, over all keys. For `assertNoNeedlessWait` it is
   * the number of requests. Default: any number.
   */
  count?: number;
}

export const COUNT_OPTIONS = ["allowEmpty", "count"];

/** The failure for another number of events than was stated, or for none unless that is allowed. */
export function checkCount(
  actual: number,
  options: CountOptions,
  noun = "events",
): Failure | undefined {
  const { allowEmpty = false, count } = options;
  checkBoolean("allowEmpty", allowEmpty);
  if (count !== undefined) {
    if (actual === checkNumber("count", count, numbers.whole)) return undefined;
    const advice = actual < count ? " If more are to come, drive the scheduler further." : "";
    const message = `The count of ${noun} is ${formatCount(actual)}, but should be ${formatCount(count)}.${advice}`;
    return { message, actual, expected: count, vacuous: true };
  }
  if (allowEmpty || actual > 0) return undefined;
  const message =
    `There are no ${noun}, so nothing was checked. Drive the scheduler first, or pass ` +
    "{ allowEmpty: true } if none are expected.";
  return { message, actual: 0, expected: "at least 1", vacuous: true };
}

/** The failure for a stream that a bug or a missed promise cut short, and which keeps to any limit for that reason. */
export function checkNoCrash({ crash, list }: Reading): Failure | undefined {
  const missed = missedPromise(runNotes.get(list));
  if (missed)
    return {
      message: `Events may be missing: ${missed}`,
      actual: list.length,
      expected: "all",
      vacuous: true,
    };
  if (!crash) return undefined;
  const message =
    `The stream crashed at ${formatMs(crash.time)}, so only what came before could be checked: ` +
    `${formatValue(crash.error, 300)}.\n\n` +
    'If the test expects that error, check messages.filter(({ kind }) => kind === "N").';
  return { message, actual: crash.error, expected: "no crash", vacuous: true, cause: crash.error };
}

/** The failure for a test source whose records have no gap to check, while its subscriptions do. */
export function checkNotScript(input: unknown, { events }: Reading): Failure | undefined {
  const { subscriptions } = input as { subscriptions?: unknown };
  if (events.length > 1 || !Array.isArray(subscriptions) || subscriptions.length < 2) {
    return undefined;
  }
  const message =
    "A test source's events are the values that the test gave it, so nothing was checked. To " +
    `check its ${formatCount(subscriptions.length)} subscriptions, pass ` +
    "source.subscriptions.map(({ subscribed }) => subscribed).";
  return { message, actual: events.length, expected: "at least 2", vacuous: true };
}

/** Throws at a second object of options, which would be ignored. */
export function checkNoMoreOptions(extra: unknown): void {
  if (tagOf(extra) !== "Object") return;
  throw new TypeError(`Unexpected argument ${formatValue(extra)}. Put all options in one object.`);
}

/** If the clock guessed among these times, a failure ends with its notes, and a pass may give a warning. */
export function withDoubts(
  failure: Failure | undefined,
  times: readonly number[],
): Failure | undefined {
  const clock = clockThatGuessedAmong(times);
  if (!clock) return failure;
  if (failure) return { ...failure, message: clock.notes.after(failure.message) };
  warnIfClockJumped(clock);
  return undefined;
}

/** If the times do not look like milliseconds, a failure ends with a hint, and a pass gives a warning. */
export function withUnits(
  failure: Failure | undefined,
  { times, hasUnit }: Pick<Reading, "times" | "hasUnit">,
): Failure | undefined {
  const doubt = hasUnit ? undefined : doubtOfUnits(times);
  if (!doubt) return failure;
  if (failure) return { ...failure, message: `${failure.message}\n\nHint: ${doubt}` };
  warn(`This check passed, but ${doubt}`);
  return undefined;
}

import { isObservable } from "rxjs";
import { formatMs, isMatcher } from "@tickwise/scheduler/internal/helpers";
import { looksLikeMatcher } from "../compare/built-ins.js";
import { findDifference } from "../compare/find-difference.js";
import { withoutReturn } from "../compare/matching.js";
import { trailOf, type Pair } from "../compare/pair.js";
import { payloadOf, sameContent } from "../compare/records.js";
import { foreignSources } from "../records/blind-spots.js";
import { sameTime } from "../records/rounding.js";
import { inTimeOrder } from "../records/read.js";
import type { Recorded } from "../records/records.js";
import { runNotes, type CutOff, type RunNotes } from "../records/run-notes.js";

/** What a hint looks at. */
interface Evidence {
  readonly actual: readonly Recorded<unknown>[];
  readonly expected: readonly Recorded<unknown>[];
  /** The first index at which the lists differ, and the two records there. */
  readonly index: number;
  readonly got: Recorded<unknown> | undefined;
  readonly wanted: Recorded<unknown> | undefined;
  readonly notes: RunNotes | undefined;
}

/** More ticks than this in a row are more likely a wrong time. */
const MAX_TICKS = 5;

export const NEVER_RAN =
  "time never ran. Drive the scheduler first, with start(), advanceBy(ms) or an async drive.";

export const SET_BY_CALLER =
  "a real timer was set right after record() was called. The code around that call is not on the " +
  "clock, and neither are the operators that it pushes a value into. Feed the stream from a hot " +
  "source, or push values in the body of scheduler.read.";

const HINTS: ((evidence: Evidence) => string | false | undefined)[] = [
  ({ notes }) => notes?.facts.everDriven === false && NEVER_RAN,
  ({ notes }) => {
    const source = notes && foreignSources.get(notes.facts)?.();
    return source && foreignSourceInWords(source);
  },
  beforeTheSubscription,
  countedFromZero,
  beganLate,
  cutOff,
  realTimer,
  ({ notes }) => {
    const silent = notes?.guesses.all.find(({ guess }) => guess === "unanswered");
    return (
      silent &&
      `the clock stopped waiting for ${silent.subject()}, which was silent for ${formatMs(silent.waited)} ms.`
    );
  },
  ({ notes }) =>
    notes?.promisesLeftWaiting &&
    "promises were left waiting, and a synchronous run cannot run their callbacks. Use await scheduler.startSchedulerAsync(…).",
  zeroDelayTick,
  sharedObject,
  misusedMatcher,
  ({ got, wanted }) =>
    got?.kind === "N" &&
    wanted?.kind === "N" &&
    isObservable(got.value) &&
    Array.isArray(wanted.value) &&
    "the value is an observable. Pass { inner: true } to record its messages.",
  ({ expected }) =>
    inTimeOrder(expected) !== expected && "the expected records are not in order of time.",
];

/** The likely causes of a mismatch at `index`, a paragraph each. */
export function hintsFor(
  actual: readonly Recorded<unknown>[],
  expected: readonly Recorded<unknown>[],
  index: number,
): string[] {
  const notes = runNotes.get(actual);
  const evidence = { actual, expected, index, got: actual[index], wanted: expected[index], notes };
  return HINTS.map((hint) => hint(evidence)).flatMap((text) => (text ? `Hint: ${text}` : []));
}

/** Why a stream had no time to give more, and what to do. */
export function cutOffInWords({ disposed, due, reason }: CutOff): string {
  return reason === "background"
    ? `the recording ended at ${formatMs(disposed)}, when all that was left was unref()ed work, due ` +
        `at ${formatMs(due)}. To wait for that, pass a later time as { disposed }.`
    : `the stream was disposed at ${formatMs(disposed)} with work due at ${formatMs(due)}. ` +
        "Pass a later time as { disposed }, or Infinity to run until the stream ends.";
}

/** Why a source was silent, and what to do. */
export function foreignSourceInWords(source: string): string {
  return (
    `the stream subscribed to ${source} of another scheduler, whose clock has not moved since. ` +
    "Make the source with the scheduler that runs the test. For one that should stay silent, use NEVER."
  );
}

/** Why a hot source was silent for a recording that began on a clock that had moved, and what to do. */
export function spentSourceInWords({ late }: RunNotes): string | undefined {
  const source = late?.earlySources().find(({ isSpent }) => isSpent)?.name;
  return (
    source &&
    `the recording began at ${formatMs(late!.subscribed)}, when ${source} had given all its values. A hot source plays ` +
      "once. Record all subscribers in one call with { subscribers }, or use a new scheduler."
  );
}

function beganLate({ actual, expected, got, wanted, notes }: Evidence): string | undefined {
  if (!notes?.late || !wanted) return undefined;
  const began = notes.late.subscribed;
  if (got && sameTime(got.time, wanted.time + began))
    return `the recording began at ${formatMs(began)}, since the clock had moved, and times are the clock's. For times from 0, use a new scheduler.`;
  return actual.length < expected.length ? spentSourceInWords(notes) : undefined;
}

function cutOff({ expected, got, notes }: Evidence): string | undefined {
  if (!notes?.cutOff) return undefined;
  const { disposed } = notes.cutOff;
  if (got && !expected.some(({ time }) => time >= disposed)) return undefined;
  return cutOffInWords(notes.cutOff);
}

function beforeTheSubscription(evidence: Evidence): string | undefined {
  const { actual, expected, got, wanted, notes } = evidence;
  if (!notes?.start || !wanted || countedFromZero(evidence)) return undefined;
  const { subscribed } = notes.start;
  // A record before the subscription is often there to be missed, so more must point to it.
  const lacksRecords = actual.length < expected.length || got?.kind !== wanted.kind;
  const source = notes.start
    .earlySources()
    .find(({ isSpent }) => wanted.time <= subscribed || (isSpent && lacksRecords));
  if (!source) return undefined;
  return (
    `${source.isSpent ? "all values" : "some records"} of ${source.name} came before the subscription at ` +
    `${formatMs(subscribed)}. startScheduler misses what a hot source gives up to and including that ` +
    "time. await scheduler.record(…) subscribes at once."
  );
}

function countedFromZero({ actual, expected, notes }: Evidence): string | undefined {
  const subscribed = notes?.start?.subscribed;
  const isWhole = actual.length === expected.length || notes?.cutOff !== undefined;
  if (!subscribed || actual.length === 0 || !isWhole) return undefined;
  if (!actual.every(({ time }, i) => sameTime(time, (expected[i]?.time ?? NaN) + subscribed)))
    return undefined;
  return (
    `every record is ${formatMs(subscribed)} ms later than expected. The times of a cold source count from ` +
    `the subscription, which startScheduler makes at ${formatMs(subscribed)}. await scheduler.record(…) subscribes at once.`
  );
}

function realTimer({ actual, expected, wanted, notes }: Evidence): string | undefined {
  if (!wanted || actual.length >= expected.length || !notes?.facts.everDriven) return undefined;
  if (notes.callerSetRealTimer) return SET_BY_CALLER;
  if (notes.hasRealTimer?.()) {
    return (
      "a real timer was set, which driving the scheduler does not fire. Outside a run the host's " +
      "timers are real: call scheduler.install(), or pass the scheduler to operators such as debounceTime."
    );
  }
  if (!notes.leftClockUnused || notes.promisesLeftWaiting) return undefined;
  return (
    "the stream set no timer on this clock, and subscribed to no test source. If it is fed by a " +
    "timer that was set before the run, that timer is real. Make its owner inside the function " +
    "that makes the stream."
  );
}

function zeroDelayTick({ got, wanted, notes }: Evidence): string | undefined {
  if (!got || !wanted || !notes || !sameContent(got, wanted)) return undefined;
  const { zeroDelay, zeroDelayCount } = notes.facts;
  // Without a tick, the expected time may have counted on the usual one.
  const tick = zeroDelay === 0 ? -1 : zeroDelay;
  const ticks = Math.round((got.time - wanted.time) / tick);
  if (ticks < 1 || ticks > Math.min(zeroDelayCount, MAX_TICKS)) return undefined;
  if (!sameTime(got.time, wanted.time + ticks * tick)) return undefined;
  return zeroDelay === 0
    ? "work with no delay takes no time on this scheduler. Leave out { zeroDelay: 0 } to have it wait 1 ms."
    : `work with no delay waits ${formatMs(zeroDelay)} ms, the zero-delay tick. Expect the later time, or use new TestScheduler({ zeroDelay: 0 }).`;
}

function misusedMatcher({ got, wanted }: Evidence): string | undefined {
  if (!got || got.kind !== wanted?.kind) return undefined;
  const { actual, expected } = findDifference(payloadOf(got), payloadOf(wanted))?.at ?? {};
  if (withoutReturn.has(expected as object)) {
    return "the predicate has no return statement, so it accepts nothing.";
  }
  if (typeof expected === "function" && typeof actual !== "function" && !isMatcher(expected)) {
    return "a function or class is compared as a value. To test a value with it, use matching((value) => …).";
  }
  if (!looksLikeMatcher(actual)) return undefined;
  return "matchers count only on the expected side. Are the two lists the wrong way round?";
}

/** The object that differs is also in another record, where it was expected to be different. */
function sharedObject({
  actual,
  expected,
  index,
  got,
  wanted,
  notes,
}: Evidence): string | undefined {
  if (got?.kind !== "N" || wanted?.kind !== "N" || notes?.snapshot) return undefined;
  const difference = findDifference(got.value, wanted.value);
  const trail = difference ? trailOf(difference.at) : [];
  const again = actual.find((other, i) => {
    const planned = expected[i];
    if (i === index || !planned || !sharesObject(payloadOf(other), trail)) return false;
    return !sameContent(planned, wanted);
  });
  if (!again) return undefined;
  return (
    `the same object was emitted at ${formatMs(got.time)} and at ${formatMs(again.time)}, so both records show ` +
    "its last state. Pass { snapshot: true } to copy each value as it is emitted."
  );
}

function sharesObject(value: unknown, trail: readonly Pair[]): boolean {
  for (const { actual, key } of trail) {
    if (key !== undefined) value = Reflect.get(value as object, key);
    if (typeof value !== "object" || value === null) return false;
    if (value === actual) return true;
  }
  return false;
}

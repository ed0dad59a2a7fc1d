import { bulletList, countOf, formatMs, formatValue } from "@tickwise/scheduler/internal/helpers";
import type { Recorded } from "../records/records.js";

/** What a reader can wait for, by the kind of record. */
export const WANTED = { N: "a value", E: "an error", C: "completion" };

/** A reader was kept beyond its body. */
export const USED_LATE =
  "The reader was used after its read() had ended. Await it inside the body.";

/** A record of another kind came. */
export function wrongRecord(wanted: string, record: Recorded<unknown>): string {
  return `Expected ${wanted}, but got ${inWords(record)}.`;
}

/** A record of the right kind came, with something else in it. */
export function wrongContent(record: Recorded<unknown>, difference: string): string {
  return `Got ${inWords(record)}, where ${difference}.`;
}

/** A record came, or was already waiting, when none should. */
export function brokenSilence(wanted: string, record: Recorded<unknown>, early: boolean): string {
  return early
    ? `Expected ${wanted}, but ${inWords(record)} has not been read yet.`
    : wrongRecord(wanted, record);
}

/** The stream's last record was read before. */
export function pastTheEnd(wanted: string, last: Recorded<unknown>): string {
  return `Expected ${wanted}, but the stream has ended, with ${inWords(last)}.`;
}

/** No record came. `why` says why the wait ended. */
export function nothingCame(wanted: string, from: number, to: number, why: string): string {
  const span = from === to ? `at ${formatMs(to)}` : `from ${formatMs(from)} to ${formatMs(to)}`;
  return `Expected ${wanted}, but nothing came ${span}.\n\n${why}`;
}

/** A wait for a time could not get there, or past it. */
export function cutShort(wanted: string, why: string): string {
  return `Expected ${wanted}, but the wait could not finish.\n\n${why}`;
}

/** Why a wait ended with an empty queue. */
export function nothingQueued(realMs: number): string {
  return (
    `No work is queued, and nothing happened for ${realMs} ms of real time. Check that the test ` +
    "does what makes the stream emit before it waits. If that is something real which the clock " +
    "cannot see, use hold(promise) or raise stallTimeout."
  );
}

/** Why a wait ended beside a heartbeat. `running` lists the queue. */
export function onlyRepeats(moves: number, running: string): string {
  return (
    `The clock moved ${countOf(moves, "time")}, and only work that keeps coming back is left:\n` +
    `${running}\n\nIf the stream needs longer, let that time pass with silence(ms), or raise maxActions.`
  );
}

/** Why a wait ended beside a heartbeat that takes real time. */
export function keptBusy(realMs: number, running: string): string {
  return (
    `Other work kept the clock going for ${realMs} ms of real time:\n${running}\n\n` +
    "If the stream is just slow, raise stallTimeout."
  );
}

/** The body ended before it had read these. */
export function leftUnread(records: readonly Recorded<unknown>[], clock: number): string {
  return (
    `The read ended at ${formatMs(clock)} with ${countOf(records.length, "record")} unread:\n\n` +
    `${bulletList(records, inWords)}\n\n` +
    "Read each one, pass over values with skip(count), or call ignoreUnread()."
  );
}

/** The body went on while the reader was waiting. `event` says what it did. */
export function stillWaiting(event: string, wanted: string): string {
  return `${event} while the reader was still waiting for ${wanted}. Await each call of the reader.`;
}

/** A call had its answer, and the body never looked at it. */
export function neverAwaited(wanted: string): string {
  return `The call that asked for ${wanted} was never awaited. Await each call of the reader.`;
}

/** The JavaScript engine's own error is among what the body chose to leave unread. */
export function unreadCrash(record: Recorded<unknown>): string {
  return (
    `The stream crashed with ${inWords(record)}, which ignoreUnread() does not cover. ` +
    "If the test expects that, read it with error()."
  );
}

/** The source emits without end, and without letting time pass. */
export function flood(limit: number, clock: number): string {
  return (
    `The stream gave more than ${countOf(limit, "value")} at ${formatMs(clock)}, and the clock no ` +
    "longer moves. Limit it, as with take(count). If it is finite, raise maxActions."
  );
}

function inWords(record: Recorded<unknown>): string {
  const at = `at ${formatMs(record.time)}`;
  if (record.kind === "C") return `completion ${at}`;
  return record.kind === "N"
    ? `the value ${formatValue(record.value)} ${at}`
    : `the error ${formatValue(record.error)} ${at}`;
}

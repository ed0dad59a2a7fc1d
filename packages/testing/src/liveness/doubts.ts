// Checks get plain data, so they find the notes that concern them through the clock that they run on.
import type { Origin } from "@tickwise/scheduler/internal/engine";
import { currentIo } from "../scope/scopes.js";
import type { Durations, DurationOptions } from "./durations.js";
import { describeNotes, type Notes, type Guess } from "./notes.js";
import { warn } from "./warnings.js";

/** What a check needs to know of the clock that its events came from. */
export interface Guessing {
  readonly notes: Notes;
  readonly durations: Durations;
  readonly host: { readonly engine: { readonly facts: { readonly wallStart: number } } };
}

/** The option that says how long the clock waits before each guess that something is silent. */
const WAITED_FOR: Partial<Record<Guess, keyof DurationOptions>> = {
  unanswered: "ioTimeout",
  unfinished: "ioTimeout",
  answered: "ioLinger",
  unseen: "ioLinger",
};

/** The clock of the last run that ended, if it made notes. A test often checks what its run returned. */
const lastRun: { clock?: Guessing | undefined } = {};

/** A new scheduler is made, so later checks are no longer about the last run. */
export function forgetLastRun(): void {
  lastRun.clock = undefined;
}

/** A run on this clock has ended. */
export function noteEndOfRun(clock: Guessing): void {
  lastRun.clock = clock.notes.all.length > 0 ? clock : undefined;
}

/** `message`, followed by the notes of the caller's clock. */
export function withCurrentNotes(message: string): string {
  return currentIo()?.notes.after(message) ?? message;
}

/**
 * The clock that most likely gave these times, if it guessed among or after them: the caller's, or else
 * that of the last run. The times may be the clock's or the wall clock's. A later guess counts, since it
 * may be why no more events came.
 */
export function clockThatGuessedAmong(times: readonly number[]): Guessing | undefined {
  const clocks = [currentIo(), lastRun.clock].filter((clock) => clock?.notes.all.length);
  if (clocks.length === 0) return undefined;
  const first = times.reduce((a, b) => Math.min(a, b), Infinity);
  const last = times.reduce((a, b) => Math.max(a, b), -Infinity);
  return clocks.find((clock) =>
    [0, clock!.host.engine.facts.wallStart].some((start) =>
      clock!.notes.all.some(({ to }) => start <= last && start + to > first),
    ),
  );
}

/** Warns that a check of rates passed, if its clock jumped between exchanges with another process. */
export function warnIfClockJumped(
  { notes, durations }: Guessing,
  origin?: Origin,
  advice?: string,
): void {
  const jumps = notes.all.filter(({ guess }) => guess === "jumped");
  if (jumps.length === 0 || durations.isStated("ioLinger")) return;
  warn(
    "This check passed, but the limiter may keep its time in another process, for which hardly any " +
      `passed.\n\n${describeNotes(jumps)}\n\n${advice ? `${advice} ` : ""}If that process keeps no time that matters, say so by ` +
      "giving the scheduler an ioLinger, such as the usual 100.",
    origin,
  );
}

/** Warns that a silence held, if since `from` its clock went on without something that could still speak. */
export function warnIfUnheard({ notes, durations }: Guessing, from: number, origin: Origin): void {
  const unheard = notes.all.filter((note) => {
    const option = WAITED_FOR[note.guess];
    return option !== undefined && note.to > from && !durations.isStated(option);
  });
  if (unheard.length === 0) return;
  warn(
    "This silence held, but most of it took no real time, so an answer may still have been on its " +
      `way.\n\n${describeNotes(unheard)}\n\nWrap the silence in atRealPace, or give the scheduler an ` +
      `${WAITED_FOR[unheard[0]!.guess]} that says how long an answer can take.`,
    origin,
  );
}

/** Warns that `timer`, which real time would have fired, is kept waiting by a row of questions. */
export function warnOfPostponing(durations: Durations, timer: string): void {
  if (durations.isStated("ioLinger")) return;
  warn(
    `Real time would have fired ${timer} by now, but the answers of another process cost no ` +
      "virtual time, so it is still waiting.\n\nIf the time that those answers take matters, wrap " +
      "them in atRealPace. If it does not, say so by giving the scheduler an ioLinger, such as the usual 100.",
    null,
  );
}

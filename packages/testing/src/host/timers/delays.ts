import { LONGEST_DELAY, realDateNow, startRealTimer } from "@tickwise/scheduler/internal/engine";
import { warnOfSetUp } from "../../liveness/warnings.js";
import { currentHost } from "../../scope/scopes.js";

const MIXED_CLOCKS =
  "A timer's delay is the distance from the virtual date to the real one, so it fires after 1 ms, maybe " +
  "over and over. Some code read Date.now() outside the run, as an operator does when a value is pushed " +
  "into it beside scheduler.record(). Feed the stream from a hot source, push values in the body of " +
  "scheduler.read, or call scheduler.install().";

/** A delay as Node reads it. Where Node waits 1 ms for want of a usable delay, this gives 0. */
export function nodeDelay(delay: unknown): number {
  const ms = delay === undefined ? 0 : (delay as number) * 1;
  if (ms >= 1 && ms <= LONGEST_DELAY) return Math.trunc(ms);
  if (ms > LONGEST_DELAY) warnOfOverflow(ms);
  // Newer versions warn of these too.
  else if (!(ms >= 0)) startRealTimer(() => {}, ms)();
  return ms > 0 ? 1 : 0;
}

function warnOfOverflow(ms: number): void {
  const due = (currentHost()?.scheduler.now() ?? Infinity) + ms;
  // Node's warning would come for each of a million turns, and not say why.
  if (Math.abs(due - realDateNow()) < LONGEST_DELAY / 2) return warnOfSetUp(MIXED_CLOCKS);
  (
    globalThis as { process?: { emitWarning?(text: string, type: string): void } }
  ).process?.emitWarning?.(
    `${ms} does not fit into a 32-bit signed integer.\nTimeout duration was set to 1.`,
    "TimeoutOverflowWarning",
  );
}

/** A delay as browsers read it: a 32-bit integer, which wraps round when it is too large. */
export function browserDelay(delay: unknown): number {
  return Math.max(0, (delay as number) | 0);
}

import { formatMs, isWallTime } from "@tickwise/scheduler/internal/helpers";
import { missedPromises, probedRuns } from "../records/blind-spots.js";
import type { RunNotes } from "../records/run-notes.js";

/** Why a list shows less than real time would have, if a synchronous run missed a promise. */
export function missedPromise(run: RunNotes | RunNotes["facts"] | undefined): string | undefined {
  const time = run && missedPromises.get(run);
  if (time === undefined) return undefined;
  return (
    `at ${formatMs(time)} the stream was waiting for a promise that had settled, and a synchronous ` +
    "run cannot run its callbacks. Use await scheduler.startSchedulerAsync(…)."
  );
}

/** Why a list is empty, if the scheduler's first drive is an async one that has yet to run. */
export function notAwaited(facts: RunNotes["facts"] | undefined): string | undefined {
  return facts?.unstarted && `${facts.unstarted}() has not run anything yet. Await it first.`;
}

/** Why expected times cannot be met, if one is a date. `clock` is a time that the run reached. */
export function dateAmong(times: readonly number[], clock = 0, wallStart = 0): string | undefined {
  const time = times.find((each) => isWallTime(each, { clock, facts: { wallStart } }));
  if (time === undefined) return undefined;
  return (
    `the expected time ${formatMs(time)} is the date ${new Date(time).toJSON()}, when clock is ` +
    `${formatMs(time - wallStart)}. Count from scheduler.clock, not from now().`
  );
}

/** A failure's message, followed by the timeline of its scheduler if that has a probe. */
export function withProbes(message: string, facts: RunNotes["facts"] | undefined): string {
  const timeline = facts && probedRuns.get(facts)?.();
  return timeline ? `${message}\n\n${timeline}` : message;
}

import { formatMs } from "@tickwise/scheduler/internal/helpers";
import { missedPromises } from "../records/blind-spots.js";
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

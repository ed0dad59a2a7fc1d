import { bulletList, countOf, formatMs } from "../text/words.js";
import type { Drive, Progress } from "./drive.js";
import type { Gate } from "./gates.js";
import { StuckError } from "./stuck-error.js";
import { describeWork, type QueuedTask } from "./task.js";

/** Why a drive ran into `maxActions`. `work` is what would have run next. */
export function runawayError(
  state: Progress,
  clock: number,
  limit: number,
  work: QueuedTask,
): Error {
  const { drive } = state;
  const actions = `more than ${countOf(limit, "action")}`;
  const [symptom, remedy] = state.isStuck(limit)
    ? [
        `Virtual time is stuck at ${formatMs(clock)}: ${drive.name}() ran ${actions} and the clock no longer moves.`,
        "Give the work a delay above 0, or make it end.",
      ]
    : [
        `${drive.name}() does not end: it ran ${actions}, up to ${formatMs(clock)}, and work keeps coming.`,
        "End the work (unsubscribe, take, clearInterval), or drive to a stated time with advanceBy, advanceTo or a finite `disposed`.",
      ];
  return new StuckError(
    "spinning",
    drive.mode,
    `${symptom}\n\nStill running: ${describeWork(work)}\n\n${remedy} If it is finite, raise maxActions.`,
  );
}

/** Why a drive could not start. */
export function overlapError(name: string, active: Drive, insideWork: boolean): Error {
  return new Error(
    insideWork
      ? `${name}() was called from inside scheduled work, during ${active.name}(). ` +
          "Schedule more work instead, or use stall(ms) to make this work take time."
      : `${name}() was called while ${active.name}() is still in progress. Await that first.`,
  );
}

/** Why a synchronous drive could not move the clock. */
export function heldError(drive: Drive, clock: number, holds: readonly Gate[]): Error {
  return new Error(
    `${drive.name}() cannot move the clock from ${formatMs(clock)}: it is held for real I/O.\n\n` +
      `${listGates(holds)}\n\nAwait the held promise first, or use an async drive, which waits for it.`,
  );
}

/** What the gates are waiting for, as a list. */
export function listGates(gates: readonly Gate[]): string {
  return bulletList(
    gates.flatMap((gate) => gate.describe?.() ?? []),
    String,
  );
}

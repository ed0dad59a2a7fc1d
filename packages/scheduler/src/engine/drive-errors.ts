import { bulletList, countOf, formatMs } from "../text/words.js";
import type { Drive } from "./drive.js";
import { describePlace, type Origin } from "./origin.js";
import { describeWork, type PendingWork } from "./task.js";

/** Why a drive ran into `maxActions`. `work` is what would have run next. */
export function runawayError(drive: Drive, clock: number, limit: number, work: PendingWork): Error {
  const actions = `more than ${countOf(limit, "action")}`;
  const stuck = drive.steady || drive.spent - drive.spentWhenClockMoved > Math.min(1000, limit / 2);
  const [symptom, remedy] = stuck
    ? [
        `Virtual time is stuck at ${formatMs(clock)}: ${drive.name}() ran ${actions} and the clock no longer moves.`,
        "Give the work a delay above 0, or make it end.",
      ]
    : [
        `${drive.name}() does not end: it ran ${actions}, up to ${formatMs(clock)}, and work keeps coming.`,
        "End the work (unsubscribe, take, clearInterval), or drive to a stated time with advanceBy, advanceTo or a finite `disposed`.",
      ];
  return new Error(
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
export function heldError(drive: Drive, clock: number, holds: ReadonlySet<Origin>): Error {
  return new Error(
    `${drive.name}() cannot move the clock from ${formatMs(clock)}: it is held for real I/O.\n\n` +
      `${listHolds(holds)}\n\nAwait the held promise first, or use an async drive, which waits for it.`,
  );
}

/** The state of a run loop in which nothing can make progress. */
export interface Stall {
  readonly clock: number;
  readonly stallTimeout: number;
  readonly holds: ReadonlySet<Origin>;
  readonly queued: readonly { readonly work: PendingWork }[];
  readonly last: Origin | undefined;
  readonly started: Origin | undefined;
}

/** Why an async drive gave up waiting. */
export function stallError(drive: Drive, stall: Stall): Error {
  const { clock, stallTimeout, holds, queued, last, started } = stall;
  const parts = [
    `${drive.name}() stalled at ${formatMs(clock)}: nothing made progress for ${stallTimeout} ms of real time.`,
  ];
  if (holds.size > 0) {
    parts.push(`Waiting for:\n${listHolds(holds)}`);
    if (queued.length > 0) {
      parts.push(
        `Unable to run meanwhile:\n${bulletList(queued, ({ work }) => describeWork(work))}`,
      );
    }
    parts.push(
      "If the held promise needs a virtual timer, hold only the real I/O inside it. " +
        "If the I/O is just slow, raise stallTimeout.",
    );
  } else {
    parts.push(
      `Waiting for the body, ${describePlace("started", started?.place)}. No work is queued.` +
        (last ? `\nThe last work to run was ${describePlace("scheduled", last.place)}` : ""),
      "Look for a promise that nothing settles, a stream that never completes, or a timer function " +
        "that was captured before the install. For real I/O, use hold(promise), and raise " +
        "stallTimeout if it is slow.",
    );
  }
  return new Error(parts.join("\n\n"));
}

function listHolds(holds: ReadonlySet<Origin>): string {
  return bulletList([...holds], (hold) => `a promise ${describePlace("held", hold.place)}`);
}

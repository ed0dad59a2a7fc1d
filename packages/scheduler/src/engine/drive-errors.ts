import { bulletList, countOf, formatMs } from "../text/words.js";
import type { Drive, Progress } from "./drive.js";
import type { Gate } from "./engine.js";
import { describePlace, type Origin } from "./origin.js";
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
export function heldError(drive: Drive, clock: number, gates: readonly Gate[]): Error {
  return new Error(
    `${drive.name}() cannot move the clock from ${formatMs(clock)}: it is held for real I/O.\n\n` +
      `${listGates(gates.filter(({ strict }) => strict))}\n\nAwait the held promise first, or use an async drive, which waits for it.`,
  );
}

/** The state of a run loop in which nothing can make progress. */
export interface Stall {
  readonly clock: number;
  readonly waited: number;
  readonly gates: readonly Gate[];
  readonly queued: readonly QueuedTask[];
  readonly last: Origin | undefined;
  readonly started: Origin;
}

/** Why an async drive gave up waiting. */
export function stallError(drive: Drive, stall: Stall): Error {
  const { clock, waited, queued, last, started } = stall;
  const gates = stall.gates.filter((gate) => gate.describe?.().length);
  const parts = [
    `${drive.name}() stalled at ${formatMs(clock)}: nothing made progress for ${waited} ms of real time.`,
  ];
  if (gates.length > 0) {
    parts.push(`Waiting for:\n${listGates(gates)}`);
    if (queued.length > 0)
      parts.push(`Unable to run meanwhile:\n${bulletList(queued, describeWork)}`);
    parts.push(...new Set(gates.flatMap(({ advice }) => advice ?? [])));
  } else {
    const idle = stall.gates.flatMap((gate) => gate.describeIdle?.() ?? []);
    parts.push(
      `Waiting for the body, ${describePlace("started", started.place)}. No work is queued.` +
        (last ? `\nThe last work to run was ${describePlace("scheduled", last.place)}` : ""),
      ...(idle.length > 0 ? [`Open, but idle:\n${bulletList(idle, String)}`] : []),
      "Look for a promise that nothing settles, a stream that never completes, or a timer function " +
        "that was captured before the install. For real I/O, use hold(promise), and raise " +
        "stallTimeout if it is slow.",
    );
  }
  return new Error(parts.join("\n\n"));
}

function listGates(gates: readonly Gate[]): string {
  return bulletList(
    gates.flatMap((gate) => gate.describe?.() ?? []),
    String,
  );
}

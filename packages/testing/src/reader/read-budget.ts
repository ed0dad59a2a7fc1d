import { describeWork, type Engine, type Task } from "@tickwise/scheduler/internal/engine";
import { bulletList } from "@tickwise/scheduler/internal/helpers";
import type { Environment } from "../environment.js";
import type { Budget } from "../liveness/watchdog.js";
import { keptBusy, nothingQueued, onlyRepeats } from "../report/read-words.js";

/** A heartbeat gets a tenth of `maxActions`, or so many moves of the clock: over a day in seconds. */
const LEAST_MOVES = 100_000;

/** For how long a reader waits for one record. `giveUp` is told why none can be expected. */
export function readBudget(
  { host: { engine }, durations, io }: Environment,
  giveUp: (why: string) => void,
): Budget {
  const pacedBefore = io?.pacedTime ?? 0;
  const moves = Math.max(LEAST_MOVES, Math.floor(engine.facts.maxActions / 10));
  const goesInCircles = countMoves(engine, moves);
  const running = (): string => bulletList(engine.queued(), describeWork);
  return {
    idle: () => durations.readerIdle,
    spinning() {
      // A manual drive ends by itself, and the body may push a value after it.
      if (engine.facts.mode !== "body") return undefined;
      if (goesInCircles()) return onlyRepeats(moves, running());
      // At real pace, so many moves would take too long.
      const isLate = io !== undefined && io.pacedTime - pacedBefore > durations.readerPaced;
      return isLate ? keptBusy(durations.readerPaced, running()) : undefined;
    },
    describe: nothingQueued,
    onStuck: ({ message }) => giveUp(message),
  };
}

/**
 * Gives a function to call before each move of the clock. It says whether there have been `limit`
 * moves, with nothing far off queued: no task has been waiting throughout the last half of them.
 */
function countMoves(engine: Engine, limit: number): () => boolean {
  let [clock, count] = [engine.clock, 0];
  let earlier: Map<Task, number> | undefined;
  return () => {
    if (engine.clock === clock) return false;
    clock = engine.clock;
    if (++count < limit / 2) return false;
    count = 0;
    const queued = engine.queued();
    if (earlier && queued.every(({ task, due }) => earlier!.get(task) !== due)) return true;
    earlier = new Map(queued.map(({ task, due }) => [task, due]));
    return false;
  };
}

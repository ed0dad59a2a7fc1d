// A drive asks its gates just before the clock moves, and the gate for real I/O before these. So
// being asked tells a read that all of this instant has happened: tasks, promises and real work.
import {
  describeWork,
  NOT_QUEUED,
  realNow,
  startRealTimer,
  type Engine,
  type GateHandle,
  type Task,
} from "@tickwise/scheduler/internal/engine";
import { bulletList } from "@tickwise/scheduler/internal/helpers";
import type { Host } from "../host/host.js";
import { keptBusy, nothingQueued, onlyRepeats } from "../report/read-words.js";

/** A heartbeat gets a tenth of `maxActions`, or so many moves of the clock: over a day in seconds. */
const LEAST_MOVES = 100_000;

/** Real milliseconds for which a read that has nothing left to wait for looks out for an error. */
const LAST_LOOK = 100;

/** Real milliseconds after which a read takes it that no record will come. */
export interface ReadPatience {
  /** With nothing queued and nothing real under way. Only what the kit cannot see could still emit. */
  readonly idle: number;
  /** While the clock keeps moving. A count of moves ends that sooner, unless each move takes real time. */
  readonly busy: number;
}

/**
 * Brings the clock to `time`, and calls `done` once nothing more happens at that instant, with the
 * clock still there. Returns a function that ends the wait, which `done` must call too.
 */
export function afterInstant(host: Host, time: number, done: () => void): () => void {
  const { engine } = host;
  const task: Task = {
    slot: NOT_QUEUED,
    origin: undefined,
    cost: 0,
    // Queued again just ahead, so that a clock at real pace does not wait for a distant timer.
    // Only a synchronous drive, which asks no such gate, gets that far.
    run: () => (engine.clock > time ? done() : engine.queueAt(task, time + 1)),
    describe: () => ({ kind: "silence", what: "the end of a reader's silence", owner: "test" }),
  };
  engine.queueAt(task, time);
  const gate = beforeMoving(host, (step) => {
    if (engine.clock < time || step === 0) return false;
    done();
    return true;
  });
  return () => {
    engine.cancel(task);
    removeSoon(gate);
  };
}

/** {@link afterInstant} for the present one, but real or held work that does not end soon is left. */
export function afterInstantOrSoon(
  host: Host,
  patience: ReadPatience,
  done: () => void,
): () => void {
  const stop = afterInstant(host, host.engine.clock, done);
  const cancelTimer = startRealTimer(done, Math.min(LAST_LOOK, patience.idle / 2));
  return () => {
    cancelTimer();
    stop();
  };
}

/** Calls `giveUp` with the reason once no record can be expected. Returns a function that ends the watch. */
export function whenHopeless(
  host: Host,
  patience: ReadPatience,
  giveUp: (why: string) => void,
): () => void {
  const { engine } = host;
  const started = realNow();
  const moves = Math.max(LEAST_MOVES, Math.floor(engine.facts.maxActions / 10));
  const goesInCircles = countMoves(engine, moves);
  const running = (): string => bulletList(engine.queued(), describeWork);
  let cancelTimer: (() => void) | undefined;
  let isLate = false;

  const gate = beforeMoving(host, (step) => {
    // Any other drive ends by itself, and the body may push a value after it.
    if (!["read", "run"].includes(engine.facts.driving!)) return false;
    if (step === Infinity) {
      if (isLate) giveUp(nothingQueued(patience.idle));
      else cancelTimer ??= startRealTimer(noteLate, patience.idle);
      return true;
    }
    cancelTimer?.();
    cancelTimer = undefined;
    isLate = false;
    if (goesInCircles()) giveUp(onlyRepeats(moves, running()));
    else if (realNow() - started > patience.busy) giveUp(keptBusy(patience.busy, running()));
    else return false;
    return true;
  });

  /** One more turn first: after a blocked thread, finished I/O may be waiting its turn. */
  function noteLate(): void {
    isLate = true;
    gate.wake(false);
  }

  return () => {
    cancelTimer?.();
    removeSoon(gate);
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

/** Adds a gate that is asked while the clock is not held, and is shut when `keepsStill` says so. */
function beforeMoving(host: Host, keepsStill: (step: number) => boolean): GateHandle {
  return host.engine.addGate({
    shutFor: (step) => (host.holds.size === 0 && keepsStill(step) ? Infinity : undefined),
  });
}

/** Removing a gate wakes the drive, which must first have gone to sleep if it is asking right now. */
function removeSoon(gate: GateHandle): void {
  void Promise.resolve().then(gate.remove);
}

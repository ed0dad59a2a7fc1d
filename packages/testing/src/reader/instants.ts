// Gates of the kind `instant` are asked last. So being asked tells a read that all of this instant has
// happened: tasks, promises and real work.
import { NOT_QUEUED, type Engine, type Task } from "@tickwise/scheduler/internal/engine";
import type { Environment } from "../environment.js";

/**
 * Brings the clock to `time`, and calls `done` once nothing more happens at that instant, with the
 * clock still there. Returns a function that ends the wait, which `done` must call too.
 */
export function afterInstant(engine: Engine, time: number, done: () => void): () => void {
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
  const gate = engine.addGate({
    kind: "instant",
    stateFor(step) {
      if (engine.clock < time || step === 0) return "open";
      done();
      return "timed";
    },
  });
  return () => {
    engine.cancel(task);
    // Removing a gate wakes the drive, which must first have gone to sleep if it is asking right now.
    void Promise.resolve().then(gate.remove);
  };
}

/** {@link afterInstant} for the present one, but real or held work that shows no progress is soon left. */
export function afterInstantOrSoon(
  { host, watchdog, durations }: Environment,
  done: () => void,
): () => void {
  const stop = afterInstant(host.engine, host.engine.clock, done);
  const patience = Math.min(durations.ioLinger, durations.stallTimeout / 2);
  const stopWatching = watchdog.watch({ noProgress: () => patience, onStuck: done });
  return () => {
    stopWatching();
    stop();
  };
}

import type { Task } from "@tickwise/scheduler/internal/engine";
import { Playback } from "../../doubles/playback.js";
import type { Registry } from "../../doubles/registry.js";
import type { Watchdog } from "../../liveness/watchdog.js";
import { driveWhile } from "../../variation/drive-while.js";

/** After the body, the clock moves at most so often for the code's timers, and so often in all. */
const MOST_MOVES = { forTimers: 100, inAll: 2000 };

/**
 * From inside the run, once the body has ended: runs the work that it left, which may hold an assertion.
 * A timer that repeats gets one turn. Says whether the clock was free to move.
 */
export async function runQueuedChecks(
  registry: Registry,
  watchdog: Watchdog,
  patience: number,
): Promise<boolean> {
  const { engine } = registry;
  const firstDue = new Map<Task, number>();
  const moves = { forTimers: 0, inAll: 0 };

  function awaited(): Task[] {
    const isHeard = registry.heardSources();
    return engine.queued({ groups: false }).flatMap(({ task, due }) => {
      if (task instanceof Playback) return isHeard(task.source) ? task : [];
      if (!firstDue.has(task)) firstDue.set(task, due);
      return firstDue.get(task) === due && ["code", "test"].includes(task.describe().owner)
        ? task
        : [];
    });
  }

  if (awaited().length === 0) return true;
  return driveWhile(engine, watchdog, patience, () => {
    const tasks = awaited();
    if (!tasks.some((task) => task instanceof Playback)) moves.forTimers++;
    return (
      tasks.length > 0 &&
      moves.forTimers <= MOST_MOVES.forTimers &&
      ++moves.inAll <= MOST_MOVES.inAll
    );
  });
}

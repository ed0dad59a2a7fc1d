import type { Engine } from "@tickwise/scheduler/internal/engine";
import type { Watchdog } from "../liveness/watchdog.js";

/**
 * From inside a body: waits for as long as `goesOn` allows each move of the clock. Says whether the clock was
 * free to move.
 *
 * @param patience The real milliseconds for which something may hold the clock.
 */
export async function driveWhile(
  engine: Engine,
  watchdog: Watchdog,
  patience: number,
  goesOn: (step: number) => boolean,
): Promise<boolean> {
  let end!: (wasFree: boolean) => void;
  const over = new Promise<boolean>((resolve) => (end = resolve));
  const gate = engine.addGate({
    kind: "instant",
    stateFor(step) {
      if (goesOn(step)) return "open";
      end(true);
      return "timed";
    },
  });
  const stopWatching = watchdog.watch({ noProgress: () => patience, onStuck: () => end(false) });
  try {
    return await over;
  } finally {
    stopWatching();
    gate.remove();
  }
}

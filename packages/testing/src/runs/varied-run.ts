import type { Stage } from "../doubles/stage.js";
import type { Variation } from "../doubles/variation.js";
import { seedRandom } from "../host/random.js";
import { hasHooks } from "../outside/node/hooks.js";
import { DeadlockWatch, type Suspicion } from "./deadlock.js";
import { varyTimers } from "./late-timers.js";
import type { Surroundings } from "./surroundings.js";

/** The parts of a fresh `TestScheduler`. */
interface Parts {
  readonly stage: Stage;
  readonly surroundings: Surroundings;
  run(body: () => unknown): Promise<unknown>;
}

/** Runs `body` with its doubles, timers and random draws under a variation. */
export async function runVaried(
  parts: Parts,
  body: () => unknown,
  { variation, suspicion }: { variation: Variation; suspicion: Suspicion },
): Promise<unknown> {
  const { stage, surroundings } = parts;
  let unseed: (() => void) | undefined;
  let watch: DeadlockWatch | undefined;
  stage.variation = variation;
  varyTimers(stage.engine, variation);
  try {
    return await parts.run(async () => {
      // Only here is the run's scope the current one.
      unseed = seedRandom(() => variation.seed());
      const { outside } = surroundings;
      if (outside && hasHooks()) watch = new DeadlockWatch(outside, suspicion);
      try {
        return await body();
      } finally {
        watch?.stop();
      }
    });
  } finally {
    watch?.stop();
    unseed?.();
  }
}

import { isError } from "@tickwise/scheduler/internal/helpers";
import { AssertionError } from "../assert/failure.js";
import { isAssertion, type Flight } from "../doubles/flights.js";
import type { Stage } from "../doubles/stage.js";
import type { Variation } from "../doubles/variation.js";
import { seedRandom } from "../host/random.js";
import { hasHooks } from "../outside/node/hooks.js";
import { DeadlockWatch, type Suspicion } from "./deadlock.js";
import { varyTimers } from "./late-timers.js";
import { RunCalls } from "./run-calls.js";
import { watchRun } from "./run-watch.js";
import type { Surroundings } from "./surroundings.js";

/** The parts of a fresh `TestScheduler`. */
interface Parts {
  readonly stage: Stage;
  readonly surroundings: Surroundings;
  run(body: () => unknown): Promise<unknown>;
}

/** Why a run failed. `note` says where an error came from that the body did not throw. */
export interface Fault {
  readonly error: unknown;
  readonly note?: string | undefined;
}

const STUCK = /^(?:The body can never settle|run\(\) (?:stalled|does not end))/;
const UNHANDLED = "That is a rejection which nothing handled, as in a `then` that is not awaited.";

/** Runs `body` with its doubles, timers and random draws under a variation. Gives its first fault. */
export async function runVaried(
  parts: Parts,
  body: () => unknown,
  { variation, suspicion }: { variation: Variation; suspicion: Suspicion },
): Promise<Fault | undefined> {
  const { stage, surroundings } = parts;
  const undos: (() => void)[] = [];
  let watch: DeadlockWatch | undefined;
  let fault: Fault | undefined;
  const calls = new RunCalls(stage, (error, flight) => {
    fault ??= { error, note: `That is from ${flight.what()}, in flight when the body ended.` };
  });
  function claims(error: unknown): boolean {
    // A body with only test sources may leave rejections unhandled on purpose.
    if (!isAssertion(error) && stage.countOf("service") === 0 && !variation.movesTimers)
      return false;
    fault ??= { error, note: UNHANDLED };
    return true;
  }
  stage.variation = variation;
  varyTimers(stage.engine, variation);
  try {
    await parts.run(async () => {
      // Only here is the run's scope the current one.
      undos.push(seedRandom(() => variation.seed()));
      undos.push(watchRun({ stage, calls, claims }));
      const { outside, stallTimeout } = surroundings;
      if (outside && hasHooks()) watch = new DeadlockWatch(outside, suspicion);
      try {
        // As in fast-check, returning false is a failure.
        if ((await body()) === false) throw new Error("The body returned false.");
      } finally {
        watch?.stop();
      }
      if (!suspicion.holdsCalls && !(await calls.finish(stallTimeout))) suspicion.holdsCalls = true;
    });
  } catch (error) {
    const foreign = isError(error) && STUCK.test(error.message) && calls.foreign;
    fault ??= { error: foreign ? foreignError(foreign, error) : error };
  } finally {
    watch?.stop();
    for (const undo of undos) undo();
  }
  return fault;
}

function foreignError(flight: Flight, cause: unknown): AssertionError {
  const owner = flight.stage.variation
    ? "the scheduler of another run of explore()"
    : "another scheduler, such as the test's own or a fixture's";
  return new AssertionError(
    `The body is stuck, and ${flight.what()} has no answer: that service belongs to ${owner}, ` +
      "whose clock this run does not move.\n\nMake the service inside the body, with the " +
      "scheduler that the body is given.",
    { cause },
  );
}

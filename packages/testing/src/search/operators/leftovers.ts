import { describeWork, type Engine, type TaskInfo } from "@tickwise/scheduler/internal/engine";
import { formatMs } from "@tickwise/scheduler/internal/helpers";
import { settlesPromise } from "../../interop/node/settlements.js";
import { hasNoDelay } from "../../liveness/no-delay.js";
import type { Doubles } from "./doubles.js";

/** A chain of timers and promises that is longer than this is taken to be endless. */
const MOST_STEPS = 200;

const NAME = "verifyOperator";

/**
 * Once all subscribers are gone: what the operator still has going, in words. A timer that settles a promise
 * does not count, since a promise cannot be cancelled, and neither does work with no delay. What they lead to does.
 */
export async function findLeftover(
  engine: Engine,
  { probes, calls }: Doubles,
  callsAtEnd: number,
): Promise<string | undefined> {
  for (let steps = 0; ; steps++) {
    await engine.driveAsync({ mode: "manual", name: NAME, until: -Infinity });
    const late = calls[callsAtEnd];
    if (late) return `a callback was called at ${formatMs(late.time)}`;

    const next = engine.queued().find(({ task }) => canBeCancelled(task.describe()));
    const info = next?.task.describe();
    const isSoon = info !== undefined && info.owner !== "test" && hasNoDelay(info);
    const open = (["source", "inner"] as const).find((name) =>
      probes[name].subscriptions.some(({ unsubscribed }) => unsubscribed === Infinity),
    );
    if (open && !isSoon)
      return `${open === "source" ? "the source" : "an inner stream"} was still subscribed to`;
    if (!next) return undefined;

    const words = (): string => `a timer was left: ${describeWork(next)}`;
    if (steps === MOST_STEPS) return words();
    const before = isSoon ? "" : words();
    const step = (): void => void engine.drive({ mode: "manual", name: NAME, single: true });
    if (!settlesPromise(step) && !isSoon) return before;
  }
}

function canBeCancelled({ owner, kind }: TaskInfo): boolean {
  return owner !== "housekeeping" && kind !== "AbortSignal.timeout";
}

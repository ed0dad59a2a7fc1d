import { flights, type FlightWatch } from "../doubles/flights.js";
import type { Stage } from "../doubles/stage.js";
import { Patches } from "../host/patches.js";
import { currentScope, innermost, type Scope } from "../host/scopes.js";
import { nodeProcess } from "../outside/node/details.js";
import { hasHooks } from "../outside/node/hooks.js";

/** What a run wants to hear of the code in its scope. */
interface Listener {
  readonly stage: Stage;
  readonly calls: FlightWatch;
  /** Says whether the run fails with this unhandled rejection, which then goes no further. */
  claims(reason: unknown): boolean;
}

type Emit = (this: unknown, event: string, ...args: unknown[]) => boolean;

/** The innermost is last. */
const runs: (Listener & { readonly scope: Scope })[] = [];
const patches = new Patches();
const claimed = new WeakSet<object>();

/** Tells a run of the calls and unhandled rejections in the current scope. Returns its end. */
export function watchRun(listener: Listener): () => void {
  if (runs.length === 0) {
    flights.watchOf = (stage) =>
      (runs.find((run) => run.stage === stage) ?? innermost(runs))?.calls;
    if (hasHooks()) patches.apply(hearRejections);
  }
  const run = { ...listener, scope: currentScope() };
  runs.push(run);
  return () => {
    runs.splice(runs.indexOf(run), 1);
    if (runs.length > 0) return;
    flights.watchOf = undefined;
    patches.restore();
  };
}

/**
 * Node emits the event in the async context of the promise, which tells whose it is. A listener
 * would not do: it would keep Node from dying of the rejections of other code.
 */
function hearRejections(): void {
  patches.wrap(
    nodeProcess as unknown as { emit: Emit },
    "emit",
    (real): Emit =>
      function emit(event, ...args) {
        if (event === "rejectionHandled" && claimed.has(args[0] as object)) return true;
        if (event !== "unhandledRejection" || !innermost(runs)?.claims(args[0]))
          return real.call(this, event, ...args);
        claimed.add(Object(args[1]) as object);
        return true;
      },
  );
}

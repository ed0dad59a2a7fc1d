import { nodeModule, type Engine } from "@tickwise/scheduler/internal/engine";
import { missedPromises } from "../records/blind-spots.js";
import { runNotes, type RunNotes } from "../records/run-notes.js";
import { PromiseChains } from "../interop/node/promise-chains.js";
import { Wiring, type Sink } from "../interop/rxjs/wiring.js";

interface V8 {
  promiseHooks?: {
    onInit(hook: (promise: object, parent: object | undefined) => void): () => void;
    onSettled(hook: (promise: object) => void): () => void;
  };
}

/** A stretch of time in which the recorded stream waited for a promise. */
interface Wait {
  readonly promise: object;
  readonly from: number;
  until: number;
}

const promiseHooks = nodeModule<V8>("v8")?.promiseHooks;

/**
 * Starts watching a synchronous run. The function returned ends that, and notes whether the code
 * left a `then` or an `await` waiting, and whether the stream missed a promise that had settled.
 * Only Node and Deno can tell; elsewhere nothing is noted.
 */
export function watchPromises(engine: Engine, notes: RunNotes): () => void {
  if (!promiseHooks) return () => {};
  const [chains, wiring] = [new PromiseChains(), new Wiring()];
  const waits: Wait[] = [];

  function onInit(promise: object, parent: object | undefined): void {
    chains.noteMade(promise, parent, onInit);
    if (!parent) return;
    notes.promisesLeftWaiting = true;
    const sink = wiring.waiting;
    if (sink) noteWait(sink, parent);
  }

  function noteWait(sink: Sink, promise: object): void {
    const { observer, through } = wiring.routeOf(sink);
    const { messages } = Object(observer) as { messages?: unknown };
    if (!Array.isArray(messages) || runNotes.get(messages) !== notes) return;
    const wait = { promise, from: engine.clock, until: Infinity };
    for (const link of through)
      link.add(() => void (wait.until = Math.min(wait.until, engine.clock)));
    waits.push(wait);
  }

  const stops: (() => void)[] = [];
  try {
    stops.push(promiseHooks.onInit(onInit));
    stops.push(promiseHooks.onSettled((promise) => chains.noteResolved(promise, engine.clock)));
  } catch {
    // Bun has these functions, and they throw.
    for (const stop of stops) stop();
    return () => {};
  }
  stops.push(wiring.follow());
  notes.isInSyncRun = true;
  return () => {
    notes.isInSyncRun = false;
    for (const stop of stops) stop();
    for (const { promise, from, until } of waits) {
      // A stream that leaves at the same instant might not have heard in real time either.
      const time = Math.max(from, chains.readySince(promise));
      if (time >= until) continue;
      missedPromises.set(notes, time).set(engine.facts, time);
      return;
    }
  };
}

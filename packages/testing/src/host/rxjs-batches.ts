import { animationFrameScheduler, asapScheduler } from "rxjs";
import type { Batch } from "./host.js";
import type { Patches } from "./patches.js";
import { currentHost } from "./scopes.js";

type ActionClass = new (...args: unknown[]) => object;
type Batching = { name: "asap" | "frames"; scheduler: object; used: boolean };

const BATCHING: Batching[] = [
  { name: "asap", scheduler: asapScheduler, used: false },
  { name: "frames", scheduler: animationFrameScheduler, used: false },
];

/**
 * `asapScheduler` and `animationFrameScheduler` are singletons that request one flush for all their
 * waiting work. If hosts shared that state, a flush that one test never runs would block them for
 * every later test. Few tests use them, so this costs nothing until one has made an action.
 */
export function patchRxjsBatches(patches: Patches): void {
  for (const batching of BATCHING) {
    const separate = (): void => {
      batching.used = true;
      for (const key of ["actions", "_scheduled"] as const) keepPerHost(patches, batching, key);
    };
    if (batching.used) separate();
    patches.wrap(
      batching.scheduler as { schedulerActionCtor: ActionClass },
      "schedulerActionCtor",
      (RealAction) =>
        function (...args: unknown[]) {
          if (!batching.used && currentHost()) separate();
          return new RealAction(...args);
        },
    );
  }
}

function keepPerHost(patches: Patches, { name, scheduler }: Batching, key: keyof Batch): void {
  const shared = scheduler as Batch;
  const real = { ...shared };
  const current = (): Batch => {
    const batches = currentHost()?.batches;
    return batches ? (batches[name] ??= { actions: [], _scheduled: undefined }) : real;
  };
  patches.define(shared, key, { get: () => current()[key], set: (to) => (current()[key] = to) });
  // Real work may have been queued or flushed meanwhile.
  patches.afterRestore(() => {
    if (shared[key] !== real[key]) shared[key] = real[key];
  });
}

import { animationFrameScheduler, asapScheduler } from "rxjs";
import type { Host } from "../../host/host.js";
import type { Patches } from "../../patching/patches.js";
import { currentHost } from "../../scope/scopes.js";

type ActionClass = new (...args: unknown[]) => object;
/** Where one of RxJS's batching schedulers keeps its waiting work. */
type Batch = Record<"actions" | "_scheduled", unknown>;
type Batching = { scheduler: object; batches: WeakMap<Host, Batch>; used: boolean };

const BATCHING: Batching[] = [asapScheduler, animationFrameScheduler].map((scheduler) => ({
  scheduler,
  batches: new WeakMap(),
  used: false,
}));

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

function keepPerHost(patches: Patches, { batches, scheduler }: Batching, key: keyof Batch): void {
  const shared = scheduler as Batch;
  const real = { ...shared };
  const current = (): Batch => {
    const host = currentHost();
    if (!host) return real;
    if (!batches.has(host)) batches.set(host, { actions: [], _scheduled: undefined });
    return batches.get(host)!;
  };
  patches.define(shared, key, { get: () => current()[key], set: (to) => (current()[key] = to) });
  // Real work may have been queued or flushed meanwhile.
  patches.afterRestore(() => {
    if (shared[key] !== real[key]) shared[key] = real[key];
  });
}

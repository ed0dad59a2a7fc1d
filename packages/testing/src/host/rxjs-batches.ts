import { animationFrameScheduler, asapScheduler } from "rxjs";
import type { Patches } from "./patches.js";
import { currentHost } from "./scopes.js";

type ActionClass = new (...args: unknown[]) => object;

/** The fields in which each scheduler keeps its waiting work, and what they hold when it has none. */
const FIELDS = { actions: (): unknown => [], _scheduled: (): unknown => undefined };
const BATCHING = [asapScheduler, animationFrameScheduler].map((scheduler) => ({
  scheduler: scheduler as unknown as { schedulerActionCtor: ActionClass },
  fields: Object.entries(FIELDS).map(([key, initial]) => ({ key, initial, id: Symbol(key) })),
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
      for (const field of batching.fields) keepPerHost(patches, batching.scheduler, field);
    };
    if (batching.used) separate();
    patches.wrap(
      batching.scheduler,
      "schedulerActionCtor",
      (RealAction) =>
        function (...args: unknown[]) {
          if (!batching.used && currentHost()) separate();
          return new RealAction(...args);
        },
    );
  }
}

function keepPerHost(
  patches: Patches,
  target: object,
  { key, initial, id }: (typeof BATCHING)[number]["fields"][number],
): void {
  let real: unknown = Reflect.get(target, key);
  patches.define(target, key, {
    get() {
      const own = currentHost()?.own;
      if (own && !own.has(id)) own.set(id, initial());
      return own ? own.get(id) : real;
    },
    set(value: unknown) {
      const own = currentHost()?.own;
      if (own) own.set(id, value);
      else real = value;
    },
  });
  // Real work may have been queued or flushed meanwhile.
  patches.afterRestore(() => {
    if (Reflect.get(target, key) !== real) Reflect.set(target, key, real);
  });
}

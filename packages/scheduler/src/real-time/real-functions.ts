import { nodeModule } from "./node-module.js";

/** The host's own timer functions. */
export interface RealTimers {
  setImmediate?: (callback: () => void) => unknown;
  setTimeout: (callback: () => void, ms: number) => unknown;
  clearTimeout: (handle: unknown) => void;
}

/** The host's own clocks. */
export interface RealClocks {
  /** `performance.now`. */
  now: () => number;
  /** `Date.now`. */
  dateNow: () => number;
  hrtime?: () => [seconds: number, nanoseconds: number];
}

/** Under this key, `node:timers` has the real function of each stand-in that a copy of the kit set up. */
export const REALS = Symbol.for("tickwise.reals");

/** The real function behind a stand-in of another copy of the kit. */
export function behind<T>(standIn: T): T {
  const shared = nodeModule<{ [REALS]?: WeakMap<object, T> }>("timers");
  return shared?.[REALS]?.get(standIn as object) ?? standIn;
}

/** The host's timers, seen through @sinonjs/fake-timers (vitest's and Jest's) if those are on. */
export function findTimers(): RealTimers {
  const host = nodeModule<RealTimers>("timers") ?? (globalThis as unknown as RealTimers);
  const real = <K extends keyof RealTimers>(name: K): RealTimers[K] =>
    behind(
      (host[name] as { clock?: Record<string, RealTimers[K]> } | undefined)?.clock?.[`_${name}`] ??
        host[name],
    );
  return {
    setImmediate: real("setImmediate"),
    setTimeout: real("setTimeout"),
    clearTimeout: real("clearTimeout"),
  };
}

/** node:test's mocks are bound private methods, and keep the real functions out of reach. */
export function areMocks(timers: RealTimers): boolean {
  return Object.values(timers).some((timer?: () => void) => timer?.name.startsWith("bound #"));
}

/** The host's clocks, seen through the stand-ins of another copy of the kit. */
export function findClocks(): RealClocks {
  const clock = (nodeModule<typeof globalThis>("perf_hooks") ?? globalThis).performance as
    | Performance
    | undefined;
  // oxlint-disable-next-line typescript/unbound-method -- it is called on its own receiver
  const readClock = behind(clock?.now);
  return {
    now: () => readClock!.call(clock),
    dateNow: behind(Date.now),
    hrtime: behind(nodeModule<RealClocks>("process")?.hrtime),
  };
}

import { nodeModule } from "./node-module.js";

interface Timers {
  setImmediate?: (callback: () => void) => unknown;
  setTimeout: (callback: () => void, ms: number) => unknown;
  clearTimeout: (handle: unknown) => void;
}

/** The host's timers, seen through @sinonjs/fake-timers (vitest's and Jest's) if those are on. */
function findTimers(): Timers {
  const host = nodeModule<Timers>("timers") ?? (globalThis as unknown as Timers);
  const real = <K extends keyof Timers>(name: K): Timers[K] =>
    (host[name] as { clock?: Record<string, Timers[K]> } | undefined)?.clock?.[`_${name}`] ??
    host[name];
  return {
    setImmediate: real("setImmediate"),
    setTimeout: real("setTimeout"),
    clearTimeout: real("clearTimeout"),
  };
}

/** node:test's mocks are bound private methods, and keep the real functions out of reach. */
function areMocks(timers: Timers): boolean {
  return Object.values(timers).some((timer?: () => void) => timer?.name.startsWith("bound #"));
}

// Taken at load, before any install or fake timers replace them.
let timers = findTimers();
let mocked = areMocks(timers);
let postMessageTask: ((callback: () => void) => void) | undefined;

let making = false;
const clock = (nodeModule<typeof globalThis>("perf_hooks") ?? globalThis).performance as
  | Performance
  | undefined;
// oxlint-disable-next-line typescript/unbound-method -- it is called on its own receiver
const readClock = clock?.now;

/** Real monotonic milliseconds. */
export function realNow(): number {
  return readClock!.call(clock);
}

/** Whether the real task or timer that is being made now is one of the kit's own. */
export function isMakingRealTask(): boolean {
  return making;
}

/** Throws unless real tasks can be had. */
export function checkRealTasks(): void {
  if (mocked) mocked = areMocks((timers = findTimers()));
  if (mocked) {
    throw new Error(
      "An async drive needs real timers, but node:test's mock timers were on when tickwise was " +
        "loaded, and still are. Import tickwise before calling mock.timers.enable().",
    );
  }
}

/** Runs `callback` in a real macrotask of its own, after every pending microtask. */
export function queueRealTask(callback: () => void): void {
  const { setImmediate } = timers;
  making = true;
  if (setImmediate) setImmediate(callback);
  else (postMessageTask ??= openChannel())(callback);
  making = false;
}

/** Runs `callback` after `ms` of real time. Returns a function that cancels it. */
export function startRealTimer(callback: () => void, ms: number): () => void {
  const { setTimeout, clearTimeout } = timers;
  making = true;
  const handle = setTimeout(callback, Math.min(ms, 2 ** 31 - 1));
  making = false;
  return () => clearTimeout(handle);
}

/** Browsers clamp nested timeouts to 4 ms; messages are not clamped. */
function openChannel(): (callback: () => void) => void {
  const callbacks: (() => void)[] = [];
  const { port1, port2 } = new MessageChannel();
  port1.onmessage = () => callbacks.shift()!();
  return (callback) => {
    callbacks.push(callback);
    port2.postMessage(0);
  };
}

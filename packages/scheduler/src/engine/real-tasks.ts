import { nodeModule } from "./node-module.js";

interface Timers {
  setImmediate?: (callback: () => void) => unknown;
  setTimeout: (callback: () => void, ms: number) => unknown;
  clearTimeout: (handle: unknown) => void;
}

/** Host timers fire at once if asked to wait longer than this. */
export const LONGEST_DELAY = 2 ** 31 - 1;

/** Under this key, `node:timers` has the real function of each stand-in that a copy of the kit set up. */
export const REALS = Symbol.for("tickwise.reals");

/** The real function behind a stand-in of another copy of the kit. */
export function behind<T>(standIn: T): T {
  const shared = nodeModule<{ [REALS]?: WeakMap<object, T> }>("timers");
  return shared?.[REALS]?.get(standIn as object) ?? standIn;
}

/** The host's timers, seen through @sinonjs/fake-timers (vitest's and Jest's) if those are on. */
function findTimers(): Timers {
  const host = nodeModule<Timers>("timers") ?? (globalThis as unknown as Timers);
  const real = <K extends keyof Timers>(name: K): Timers[K] =>
    behind(
      (host[name] as { clock?: Record<string, Timers[K]> } | undefined)?.clock?.[`_${name}`] ??
        host[name],
    );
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
const readClock = behind(clock?.now);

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
export function startRealTimer(callback: () => void, ms: number, keepsAlive = true): () => void {
  const { setTimeout, clearTimeout } = timers;
  making = true;
  const handle = setTimeout(callback, Math.min(ms, LONGEST_DELAY));
  making = false;
  if (!keepsAlive) (handle as { unref?(): void }).unref?.();
  return () => clearTimeout(handle);
}

/**
 * Calls `callback` unless the process ends first. Node fires an `unref`ed timer that is due even in
 * its last round, so the proof is an `unref`ed immediate in the round after. Returns a cancel.
 */
export function ifStillAlive(callback: () => void): () => void {
  if (!("Deno" in globalThis)) return ifAnotherRound(callback);
  // Deno runs its loop once more when the main module has ended.
  let cancel = ifAnotherRound(() => void (cancel = ifAnotherRound(callback)));
  return () => cancel();
}

function ifAnotherRound(callback: () => void): () => void {
  let wanted = true;
  const cancel = startRealTimer(
    () => {
      if (!timers.setImmediate) return callback();
      making = true;
      (timers.setImmediate(() => wanted && callback()) as { unref?(): void }).unref?.();
      // Such an immediate does not end a wait for I/O. This does.
      startRealTimer(() => {}, 1, false);
    },
    1,
    false,
  );
  return () => {
    wanted = false;
    cancel();
  };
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

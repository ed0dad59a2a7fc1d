// The only code that reads the real clock or sets a real timer.
import { findInterrupt, type RealLoop } from "./interrupt.js";
import { nodeModule, sharedByCopies } from "./node-module.js";
import {
  areMocks,
  findClocks,
  findTimers,
  type RealClocks,
  type RealTimers,
} from "./real-functions.js";

/** Host timers fire at once if asked to wait longer than this. */
export const LONGEST_DELAY = 2 ** 31 - 1;

/** Taken at load, before any install or fake timers replace them. */
const real: RealTimers & RealClocks & RealLoop = {
  ...findTimers(),
  ...findClocks(),
  ...findInterrupt(),
};
const state = {
  isMocked: areMocks(real),
  postMessageTask: undefined as ((callback: () => void) => void) | undefined,
  runTask: undefined as ((callback: () => void) => void) | undefined,
};
/**
 * Its one byte is 1 while the kit makes a task or timer of its own. Two copies that took each other's for
 * real work would keep each other waiting for good.
 */
const making = sharedByCopies(Symbol.for("tickwise.makingTask"), () => {
  const buffer = nodeModule<{ Buffer: { alloc(size: number): Uint8Array } }>("buffer");
  return buffer?.Buffer.alloc(1) ?? new Uint8Array(1);
});

/** For the kit's own tests: takes real time from these functions. Returns a function that ends that. */
export function replaceRealTime(
  functions: Partial<RealTimers & RealClocks & RealLoop>,
): () => void {
  const before = { ...real };
  Object.assign(real, functions);
  return () => void Object.assign(real, before);
}

/** Real monotonic milliseconds. */
export function realNow(): number {
  return real.now();
}

/** The real wall clock, in milliseconds since 1970. */
export function realDateNow(): number {
  return real.dateNow();
}

/** The real `process.hrtime()` in milliseconds, or 0 where there is none. */
export function realHrtime(): number {
  const [seconds, nanoseconds] = real.hrtime?.() ?? [0, 0];
  return seconds * 1000 + nanoseconds / 1e6;
}

/** Whether the real task or timer that is being made now is one of the kit's own. */
export function isMakingRealTask(): boolean {
  return making[0] === 1;
}

/** Throws unless real tasks can be had. */
export function checkRealTasks(): void {
  if (state.isMocked) state.isMocked = areMocks(Object.assign(real, findTimers()));
  if (state.isMocked) {
    throw new Error(
      "An async drive needs real timers, but node:test's mock timers were on when tickwise was " +
        "loaded, and still are. Import tickwise before calling mock.timers.enable().",
    );
  }
}

/** For a library with microtasks of its own: from now on, `run` calls the callback of each real task. */
export function runRealTasksWith(run: (callback: () => void) => void): void {
  state.runTask = run;
}

/** Runs `callback` in a real macrotask of its own, after every pending microtask. */
export function queueRealTask(callback: () => void): void {
  const { setImmediate } = real;
  const task = state.runTask?.bind(undefined, callback) ?? callback;
  making[0] = 1;
  if (setImmediate) setImmediate(task);
  else (state.postMessageTask ??= openChannel())(task);
  making[0] = 0;
}

/** Runs `callback` after `ms` of real time. Returns a function that cancels it. */
export function startRealTimer(callback: () => void, ms: number, keepsAlive = true): () => void {
  const { setTimeout, clearTimeout } = real;
  making[0] = 1;
  const handle = setTimeout(callback, Math.min(ms, LONGEST_DELAY));
  making[0] = 0;
  if (!keepsAlive) (handle as { unref?(): void }).unref?.();
  return () => clearTimeout(handle);
}

/** In Node, blocks the thread for `ms` of real time, and leaves the processor to others. */
export function blockFor(ms: number): void {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, ms);
}

/** Like `queueRealTask`, but it keeps no process alive, and so runs only if something else does. */
export function queueUnrefedTask(callback: () => void): void {
  const { setImmediate } = real;
  if (!setImmediate) return callback();
  making[0] = 1;
  (setImmediate(callback) as { unref?(): void }).unref?.();
  making[0] = 0;
}

/** Has the event loop's next wait for I/O end at once, and keeps no process alive. Says whether the host can. */
export function interruptWait(): boolean {
  making[0] = 1;
  real.interruptWait?.();
  making[0] = 0;
  return real.interruptWait !== undefined;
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

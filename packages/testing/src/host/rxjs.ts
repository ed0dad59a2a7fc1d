import { immediateProvider } from "rxjs/internal/scheduler/immediateProvider";
import { NOT_QUEUED } from "@tickwise/scheduler/internal/engine";
import { HostTimer } from "./host-timer.js";
import type { Host } from "./host.js";
import type { Patches } from "./patches.js";
import { currentHost } from "./scopes.js";

/** After so many flushes at one instant, asap work waits for a drive, where `maxActions` applies. */
const MAX_MICROTASK_FLUSHES = 1000;
/** Not a promise, which `watchPromises` would take for the user's. */
const queueRealMicrotask = globalThis.queueMicrotask;

/**
 * Whether these arguments of `setTimeout` are RxJS reporting an unhandled error. It goes by the
 * callback's source, so that it holds for every copy of RxJS 7, minified or not.
 */
export function isRxjsErrorReport(args: readonly unknown[]): boolean {
  if (args.length !== 2 || args[1] !== undefined) return false;
  return /\bonUnhandledError\b[^]*\bthrow\b/.test(Function.prototype.toString.call(args[0]));
}

/** What RxJS does without the host's timers. `asyncScheduler` and timestamps need nothing here. */
export function patchRxjs(patches: Patches): void {
  patches.wrap(immediateProvider, "setImmediate", (real) => (flush: () => void) => {
    const host = currentHost();
    // A delegate is RxJS's own TestScheduler, running inside the install.
    return host && !immediateProvider.delegate ? queueAsap(host, flush) : real(flush);
  });
  patches.wrap(immediateProvider, "clearImmediate", (real) => (handle: number | HostTimer) => {
    if (handle instanceof HostTimer) handle.clear();
    else real(handle);
  });
}

/** Runs `flush` in a microtask, as RxJS does, or sooner if a synchronous drive gets to it. */
function queueAsap(host: Host, flush: () => void): HostTimer {
  const { engine } = host;
  const timer = new HostTimer(host, "asap", flush);
  if (host.asapStreak?.clock !== engine.clock) host.asapStreak = { clock: engine.clock, count: 0 };
  if (host.asapStreak.count++ >= MAX_MICROTASK_FLUSHES) return timer;

  queueRealMicrotask(() => {
    if (timer.slot === NOT_QUEUED || currentHost() !== host) return;
    timer.clear();
    try {
      flush();
    } catch (error) {
      engine.report(() => {
        throw error;
      });
    }
  });
  return timer;
}

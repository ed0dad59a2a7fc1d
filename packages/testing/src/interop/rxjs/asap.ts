import { immediateProvider } from "rxjs/internal/scheduler/immediateProvider";
import { NOT_QUEUED } from "@tickwise/scheduler/internal/engine";
import { HostTimer } from "../../host/timers/host-timer.js";
import type { Host } from "../../host/host.js";
import type { Patches } from "../../patching/patches.js";
import { currentHost } from "../../scope/scopes.js";

/** After so many flushes at one instant, asap work waits for a drive, where `maxActions` applies. */
const MAX_MICROTASK_FLUSHES = 1000;
/** Not a promise, which `watchPromises` would take for the user's. */
const queueRealMicrotask = globalThis.queueMicrotask;

/** How often each host has flushed asap work at one instant. */
const streaks = new WeakMap<Host, { readonly clock: number; count: number }>();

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
  if (streaks.get(host)?.clock !== engine.clock)
    streaks.set(host, { clock: engine.clock, count: 0 });
  if (streaks.get(host)!.count++ >= MAX_MICROTASK_FLUSHES) return timer;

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

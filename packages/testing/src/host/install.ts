import type { VirtualTimeScheduler } from "@tickwise/scheduler";
import { engineOf, nodeModule } from "@tickwise/scheduler/internal/engine";
import { patchAbortSignal } from "./abort-signal.js";
import { patchAnimationFrames } from "./animation-frames.js";
import { patchDate } from "./date.js";
import type { Host } from "./host.js";
import { patchMonotonicClocks } from "./monotonic.js";
import { Patches } from "./patches.js";
import { patchRxjsBatches } from "./rxjs-batches.js";
import { patchRxjs } from "./rxjs.js";
import { currentHost, currentScope } from "./scopes.js";
import { SelfRunning } from "./self-running.js";
import { patchTimerPromises } from "./timer-promises.js";
import { patchTimers } from "./timers.js";

const FAMILIES = [
  patchTimers,
  patchTimerPromises,
  patchDate,
  patchMonotonicClocks,
  patchAnimationFrames,
  patchAbortSignal,
  patchRxjs,
  patchRxjsBatches,
];

const nodeModules = nodeModule<{ syncBuiltinESMExports?(): void }>("module");
/** One set of patches serves all installs: each virtual function asks for the current host. */
const patches = new Patches();
/** The host of each install in the process. */
const installed: Host[] = [];

/** Makes the one host of a scheduler. That installs nothing. */
export function createHost(scheduler: VirtualTimeScheduler): Host {
  const engine = engineOf(scheduler);
  const host: Host = {
    scheduler,
    engine,
    batches: {},
    holds: new Set(),
    idleWork: new SelfRunning(engine, () => installed.includes(host)),
    callerChecks: 0,
    within(callback) {
      const uninstall = currentHost() === host ? undefined : install(host);
      try {
        callback();
      } finally {
        uninstall?.();
      }
    },
  };
  return host;
}

/** Puts the host's time on `host` for the code in `scope`. Returns a function that undoes it. */
export function install(host: Host, scope = currentScope()): () => void {
  if (installed.length === 0) applyPatches();
  installed.push(host);
  const entry = { host };
  scope.installs.push(entry);

  return () => {
    const index = scope.installs.indexOf(entry);
    if (index < 0) return;
    scope.installs.splice(index, 1);
    installed.splice(installed.lastIndexOf(host), 1);
    if (installed.length === 0) patches.restore();
  };
}

function applyPatches(): void {
  patches.apply(() => FAMILIES.forEach((patch) => patch(patches)));
  // Named imports of Node's modules are copies, which change only when Node is told.
  nodeModules?.syncBuiltinESMExports?.();
  patches.afterRestore(() => nodeModules?.syncBuiltinESMExports?.());
}

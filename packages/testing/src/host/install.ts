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
let installCount = 0;

/** Makes the one host of a scheduler. That installs nothing. */
export function createHost(scheduler: VirtualTimeScheduler): Host {
  const host: Host = {
    scheduler,
    engine: engineOf(scheduler),
    batches: {},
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
  if (installCount === 0) applyPatches();
  installCount++;
  const entry = { host };
  scope.installs.push(entry);

  return () => {
    const index = scope.installs.indexOf(entry);
    if (index < 0) return;
    scope.installs.splice(index, 1);
    if (--installCount === 0) patches.restore();
  };
}

function applyPatches(): void {
  try {
    for (const patch of FAMILIES) patch(patches);
  } catch (error) {
    patches.restore();
    throw error;
  }
  // Named imports of Node's modules are copies, which change only when Node is told.
  nodeModules?.syncBuiltinESMExports?.();
  patches.afterRestore(() => nodeModules?.syncBuiltinESMExports?.());
}

import type { VirtualTimeScheduler } from "@tickwise/scheduler";
import { loopOf, nodeModule } from "@tickwise/scheduler/internal/engine";
import { hiddenField } from "../records/hidden-field.js";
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
const hosts = hiddenField<Host>();
let installCount = 0;

/** The one host of a scheduler. Asking for it installs nothing. */
export function hostOf(scheduler: VirtualTimeScheduler): Host {
  const known = hosts.get(scheduler);
  if (known) return known;
  const host: Host = {
    scheduler,
    loop: loopOf(scheduler),
    own: new Map(),
    within: (callback) => (currentHost() === host ? callback() : whileInstalled(host, callback)),
  };
  hosts.set(scheduler, host);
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

/** Calls `callback` with `host` installed. */
function whileInstalled<T>(host: Host, callback: () => T): T {
  const uninstall = install(host);
  try {
    return callback();
  } finally {
    uninstall();
  }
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

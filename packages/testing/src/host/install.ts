import type { VirtualTimeScheduler } from "@tickwise/scheduler";
import { engineOf } from "@tickwise/scheduler/internal/engine";
import { noteReached } from "./beginnings.js";
import type { Host } from "./host.js";
import { currentHost, currentScope } from "./scopes.js";
import { SelfRunning } from "./self-running.js";
import { useStandIns } from "./stand-ins.js";

/** The host of each install in the process. */
const installed: Host[] = [];

/** Makes the one host of a scheduler. That installs nothing. */
export function createHost(
  scheduler: VirtualTimeScheduler,
  { timeZone, beginnings }: Pick<Host, "timeZone" | "beginnings">,
): Host {
  const engine = engineOf(scheduler);
  const host: Host = {
    scheduler,
    engine,
    timeZone,
    beginnings,
    reads: { clock: 0, count: 0 },
    autoTicks: 0,
    busyTime: 0,
    immediates: { clock: 0, count: 0, chargedAt: 0 },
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
  noteReached(host);
  return host;
}

/** Puts the host's time on `host` for the code in `scope`. Returns a function that undoes it. */
export function install(host: Host, scope = currentScope()): () => void {
  const release = useStandIns(host);
  installed.push(host);
  const entry = { host };
  scope.installs.push(entry);

  return () => {
    const index = scope.installs.indexOf(entry);
    if (index < 0) return;
    scope.installs.splice(index, 1);
    installed.splice(installed.lastIndexOf(host), 1);
    noteReached(host);
    release();
  };
}

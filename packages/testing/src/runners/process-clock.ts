import { createEngine, startRealTimer, type Engine } from "@tickwise/scheduler/internal/engine";
import { Environment } from "../environment.js";
import { patchFileTimes } from "../host/clocks/file-times.js";
import { patchLoopLoad } from "../host/clocks/loop-load.js";
import { settleStart, type StartReadings } from "../host/clocks/start-readings.js";
import { Host } from "../host/host.js";
import { setUpStandIns, updateImports } from "../host/stand-ins.js";
import { isJestFileOver } from "../interop/jest/sandbox.js";
import { vitestWorker } from "../interop/vitest.js";
import type { Patches } from "../patching/patches.js";
import { Scope } from "../scope/scopes.js";
import { claimFlags } from "./node-flags.js";

const STARTED = Symbol.for("tickwise.auto");

/** The clock of `auto`, and the patches that last as long as it does. */
export interface ProcessClock {
  readonly environment: Environment;
  readonly patches: Patches;
}

/** Says whether `auto` is to act here. That is so once, and only where tests may run. */
export function claimProcess(): boolean {
  if (STARTED in globalThis || !claimFlags()) return false;
  Object.defineProperty(globalThis, STARTED, { value: true });
  return true;
}

/** Whether the `tickwise` command has started this process, or one before it. It works only in Node. */
export function isSteered(): boolean {
  const { process } = globalThis as { process?: { env?: Record<string, string | undefined> } };
  return !("Deno" in globalThis) && Boolean(process?.env?.TICKWISE_RUN);
}

/**
 * Puts the whole process on one clock that moves by itself, for as long as tests may run.
 *
 * @param adjust Is given the readings of the present, and gives those at which the clock starts.
 */
export function startProcessClock(adjust = (now: StartReadings) => now): ProcessClock {
  const host = createHost(adjust(settleStart({ start: "now" }).startReadings));
  const environment = new Environment(host, {});
  const patches = setUpStandIns();
  patches.afterRestore(environment.enter({ autoTick: true }, Scope.root));
  patchFileTimes(patches, host);
  patchLoopLoad(patches);
  updateImports();
  stopWithTheRunner(host.engine, () => patches.restore());
  // Jest leaves Node's timers running after their file, but closes jsdom's window with its own.
  if (!("document" in globalThis)) patches.afterRestore(() => carryOnInRealTime(host.engine));
  return { environment, patches };
}

/** As that of a `TestScheduler`. Nobody could use the scheduler, and it would load RxJS. */
function createHost(startReadings: StartReadings): Host {
  const start = startReadings.wall;
  // No report will name a line, so none is recorded.
  const engine = createEngine({ zeroDelay: 1, maxOrigins: 0 }, start);
  const scheduler = {
    now: () => start + engine.clock,
    stall: (ms: number) => engine.skipTo(engine.clock + ms),
  };
  return new Host({ scheduler, engine, startReadings });
}

/** The clock must not race on to the timers that a file leaves behind. */
function stopWithTheRunner(engine: Engine, end: () => void): void {
  const isJest = isJestFileOver() !== undefined;
  if (!isJest && !vitestWorker()) return;
  let cancelLook: (() => void) | undefined;
  const gate = engine.addGate({
    kind: "runner",
    stateFor() {
      if (isJestFileOver()) end();
      else if (isJest || vitestWorker()?.current) return "open";
      cancelLook?.();
      cancelLook = startRealTimer(() => gate.wake(false), 5, false);
      return "timed";
    },
  });
}

/** Runs the timers that are left, each after its delay in real time. */
function carryOnInRealTime(engine: Engine): void {
  const left = engine.queued().map(({ task, due }) => ({ due, owner: task.describe().owner }));
  if (!left[0]) return;
  const until = left[0].due;
  const runNext = (): void => {
    try {
      engine.drive({ mode: "manual", name: "auto", until });
    } finally {
      carryOnInRealTime(engine);
    }
  };
  const keepsAlive = left.some(({ owner }) => owner === "code");
  startRealTimer(runNext, until - engine.clock, keepsAlive);
}

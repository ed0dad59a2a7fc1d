import { nodeModule, startRealTimer, type Engine } from "@tickwise/scheduler/internal/engine";
import { patchFileTimes } from "../host/file-times.js";
import { patchLoopLoad } from "../host/loop-load.js";
import { root } from "../host/scopes.js";
import { setUpStandIns, updateImports } from "../host/stand-ins.js";
import { surroundingsOf, TestScheduler } from "../test-scheduler.js";

/** Jest hands this to every module that it loads. */
declare const jest: { isEnvironmentTornDown?(): boolean } | undefined;

const STARTED = Symbol.for("tickwise.auto");
const ENTRY = /@tickwise[\\/]testing[\\/](?:auto$|.*[\\/]auto\.js$)/;
const LOAD_FLAG = /^(?:--import|--require|-r)$/;

/** Puts the whole process on one clock that moves by itself, for as long as tests may run. */
export function startProcessClock(): void {
  if (STARTED in globalThis || isInherited()) return;
  Object.defineProperty(globalThis, STARTED, { value: true });
  // No report will name a line, so none is recorded.
  const surroundings = surroundingsOf(new TestScheduler({ start: "now", maxOrigins: 0 }));
  const { host } = surroundings;
  const patches = setUpStandIns(host);
  patches.afterRestore(surroundings.install(root, true));
  // After the install, so that its gate is asked only once no file operation is in flight.
  patchFileTimes(patches, host);
  patchLoopLoad(patches);
  updateImports();
  stopWithTheRunner(host.engine, () => patches.restore());
  // Jest leaves Node's timers running after their file, but closes jsdom's window with its own.
  if (!("document" in globalThis)) patches.afterRestore(() => carryOnInRealTime(host.engine));
}

/**
 * Node hands its flags on to workers and forked children. Those must keep real time, since the
 * clock waits for them at real pace. The children of `node --test` are the tests themselves.
 */
function isInherited(): boolean {
  const flags = nodeModule<{ execArgv: string[] }>("process")?.execArgv ?? [];
  const index = flags.findIndex((flag) => ENTRY.test(flag));
  if (index < 0 || flags.includes("--test")) return false;
  const isPair = LOAD_FLAG.test(flags[index - 1] ?? "");
  flags.splice(isPair ? index - 1 : index, isPair ? 2 : 1);
  return nodeModule<{ isMainThread: boolean }>("worker_threads")?.isMainThread === false;
}

/** The clock must not race on to the timers that a file leaves behind. */
function stopWithTheRunner(engine: Engine, end: () => void): void {
  const vitest = (): { current?: unknown } | undefined =>
    Reflect.get(globalThis, "__vitest_worker__");
  const sandbox = typeof jest === "undefined" ? undefined : jest;
  if (!sandbox && !vitest()) return;
  let cancelLook: (() => void) | undefined;
  const gate = engine.addGate({
    shutFor() {
      if (sandbox?.isEnvironmentTornDown?.()) end();
      else if (sandbox || vitest()?.current) return undefined;
      cancelLook?.();
      cancelLook = startRealTimer(() => gate.wake(false), 5, false);
      return Infinity;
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
      engine.drive({ name: "auto", until });
    } finally {
      carryOnInRealTime(engine);
    }
  };
  const keepsAlive = left.some(({ owner }) => owner === "code");
  startRealTimer(runNext, until - engine.clock, keepsAlive);
}

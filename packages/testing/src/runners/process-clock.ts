import { nodeModule, startRealTimer, type Engine } from "@tickwise/scheduler/internal/engine";
import { root } from "../host/scopes.js";
import { setUpStandIns } from "../host/stand-ins.js";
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
  const patches = setUpStandIns(surroundings.host);
  patches.afterRestore(surroundings.install(root, true));
  stopWithTheRunner(surroundings.host.engine, () => patches.restore());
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

/** Timers that a file leaves behind never fire in real time, since its runner ends it first. */
function stopWithTheRunner(engine: Engine, end: () => void): void {
  const vitest = (): { current?: unknown } | undefined =>
    Reflect.get(globalThis, "__vitest_worker__");
  const sandbox = typeof jest === "undefined" ? undefined : jest;
  if (!sandbox && !vitest()) return;
  let cancelLook: (() => void) | undefined;
  const gate = engine.addGate({
    strict: false,
    advice: "",
    describe: () => [],
    giveUp() {},
    shutFor() {
      if (sandbox?.isEnvironmentTornDown?.()) end();
      else if (sandbox || vitest()?.current) return undefined;
      cancelLook?.();
      cancelLook = startRealTimer(() => gate.wake(false), 5, false);
      return Infinity;
    },
  });
}

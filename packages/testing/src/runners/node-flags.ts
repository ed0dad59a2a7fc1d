// When a flag of Node's loads `auto`, which of the processes and threads that inherit it get the clock.
import { nodeModule } from "@tickwise/scheduler/internal/engine";
import { startsTestProcesses } from "../interop/node-test.js";
import type { Runner } from "../interop/runner.js";
import { runnerOf } from "../interop/runners.js";
import { warnAtExit, warnOfSetUp } from "../liveness/warnings.js";

const ENTRY = /@tickwise[\\/]testing[\\/](?:auto$|.*[\\/]auto\.js$)/;
const LOAD_FLAG = /^(?:--import|--require|-r)$/;
/** Every worker of a thread that has set this can read it. */
const CLAIMED = "tickwise.auto";

interface Process {
  readonly argv: string[];
  readonly execArgv: string[];
  once(event: "exit", listener: (code: number) => void): void;
}

interface Threads {
  getEnvironmentData(key: string): unknown;
  setEnvironmentData(key: string, value: unknown): void;
}

/**
 * Says whether this thread is to have the clock. Node hands its flags on to workers and forked
 * children. The first thread that runs tests claims them, and those that it starts keep real time.
 */
export function claimFlags(): boolean {
  const process = nodeModule<Process>("process");
  const flags = process?.execArgv ?? [];
  if (!flags.some((flag) => ENTRY.test(flag))) return true;
  if (startsTestProcesses(flags)) return false;
  const script = realPathOf(process!.argv[1]);
  const runner = runnerOf(script);
  if (runner?.handsFlagsOn?.(script)) return false;

  const threads = nodeModule<Threads>("worker_threads")!;
  const isInherited = threads.getEnvironmentData(CLAIMED) === true;
  threads.setEnvironmentData(CLAIMED, true);
  removeEntryFrom(flags);
  if (runner && !isInherited) warnIfTooEarly(runner, process!);
  return !isInherited;
}

/** Newer versions of `node --test` hand a flag on twice. */
function removeEntryFrom(flags: string[]): void {
  for (let index = flags.length - 1; index >= 0; index--) {
    if (!ENTRY.test(flags[index]!)) continue;
    const isPair = LOAD_FLAG.test(flags[index - 1] ?? "");
    flags.splice(isPair ? --index : index, isPair ? 2 : 1);
  }
}

function warnIfTooEarly(runner: Runner, process: Process): void {
  const message =
    `"@tickwise/testing/auto" was loaded by a flag of Node's, which does not reach the place where ` +
    `${runner.name} runs the tests. Use ${runner.loadsAuto} instead.`;
  if (runner.hasSandbox) warnOfSetUp(message);
  else process.once("exit", () => runner.ranTestsElsewhere?.(process.argv) && warnAtExit(message));
}

/** A runner's command is a link into its package. */
export function realPathOf(script = ""): string {
  try {
    return nodeModule<{ realpathSync(path: string): string }>("fs")!.realpathSync(script);
  } catch {
    return script;
  }
}

import { nodeModule } from "@tickwise/scheduler/internal/engine";
import type { Patches } from "../../patching/patches.js";
import { currentIo } from "../../scope/scopes.js";
import { Work } from "../waits.js";
import { presumedWork } from "./presumed-work.js";

interface Process {
  readonly pid: number;
  /** `process.kill` calls this with the signal's number. It gives 0 if the signal was sent. */
  _kill(pid: number, signal: number): number;
  listenerCount(signal: string): number;
  prependOnceListener(signal: string, listener: () => void): void;
}

/** A signal that the process sends itself is work that ends when its handlers are called. */
export function watchSignals(patches: Patches): void {
  const process = nodeModule<Process>("process")!;
  patches.wrap(process, "_kill", (real) => (pid: number, signal: number): number => {
    const result = real.call(process, pid, signal);
    const io = result === 0 && Number(pid) === process.pid && currentIo();
    const name = io && handledNameOf(process, signal);
    if (!name) return result;
    const work = new Work(`the signal ${name}`, presumedWork());
    io.add(work);
    process.prependOnceListener(name, () => io.finish(work));
    return result;
  });
}

/** Only the main thread hears signals, and a number may have two names. */
function handledNameOf(process: Process, signal: number): string | undefined {
  if (!nodeModule<{ isMainThread: boolean }>("worker_threads")!.isMainThread) return undefined;
  const { signals } = nodeModule<{ constants: { signals: Record<string, number> } }>(
    "os",
  )!.constants;
  return Object.keys(signals).find(
    (name) => signals[name] === signal && process.listenerCount(name) > 0,
  );
}

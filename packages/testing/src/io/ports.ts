import { isMakingRealTask, nodeModule } from "@tickwise/scheduler/internal/engine";
import type { Patches } from "../patching/patches.js";
import { currentIo } from "../scope/scopes.js";
import { notePost } from "./node/workers.js";

/** A message on a port of this thread arrives within the quiet rounds that posting it begins. */
export function watchPorts(patches: Patches): void {
  const { MessagePort: Port } = nodeModule<typeof globalThis>("worker_threads") ?? globalThis;
  patches.wrap(
    (Port as typeof MessagePort | undefined)?.prototype,
    "postMessage",
    (real) =>
      function postMessage(this: MessagePort, ...args: unknown[]): unknown {
        // A BroadcastChannel goes by the result.
        const posted: unknown = Reflect.apply(real, this, args);
        const io = !isMakingRealTask() && currentIo();
        if (!io) return posted;
        io.noteActivity();
        notePost(io, this, postMessage);
        return posted;
      },
  );
}

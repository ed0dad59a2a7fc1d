import { isMakingRealTask, nodeModule } from "@tickwise/scheduler/internal/engine";
import type { Patches } from "../host/patches.js";
import { currentOutside } from "./current.js";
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
        const outside = !isMakingRealTask() && currentOutside();
        if (!outside) return posted;
        outside.stir();
        notePost(outside, this, postMessage);
        return posted;
      },
  );
}

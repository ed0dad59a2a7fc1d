import type { Outside } from "../outside.js";
import { nodeProcess } from "./details.js";

interface Resource {
  hasRef?(): boolean | undefined;
  /** Of an `AsyncResource`, which only carries a context. */
  readonly emitDestroy?: unknown;
}

/** Node names its own types in capitals. */
const NODE_TYPE = /^[A-Z\d_]+$/;

/** Tells of what may call back though no clock waits for it: a server, a watcher, an addon's job. */
export function noteOpen({ onOpen }: Outside, type: string, resource: Resource): void {
  if (!onOpen || type === "Timeout" || type === "Immediate") return;
  if (NODE_TYPE.test(type)) {
    if (resource.hasRef) onOpen(() => resource.hasRef!() === true);
  } else if (!resource.emitDestroy) onOpen(() => true);
}

/** Whether a file operation, look-up or connect is in flight anywhere in the process. */
export function hasRequests(): boolean {
  return (nodeProcess?._getActiveRequests?.().length ?? 0) > 0;
}

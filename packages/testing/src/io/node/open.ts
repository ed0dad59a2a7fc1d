import type { IoGate } from "../io-gate.js";

interface Resource {
  hasRef?(): boolean | undefined;
}

/** Tells of what may call back though no clock waits for it, such as a server or a watcher. */
export function noteOpen(io: IoGate, type: string, resource: Resource): void {
  if (type !== "Immediate" && resource.hasRef) io.noteOpened(() => resource.hasRef!() === true);
}

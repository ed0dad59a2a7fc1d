// All of this folder leans on details of Node that are no public API. test/io has a case for
// each, which CI runs on every supported version.
import { nodeModule } from "@tickwise/scheduler/internal/engine";
import { hiddenIn } from "../../interop/hidden-fields.js";

interface NodeProcess {
  platform: string;
  versions: { bun?: string; deno?: string };
  nextTick(this: void, callback: () => void): void;
  _getActiveHandles?(): object[];
}

interface Channels {
  subscribe(name: string, listener: (message: never) => void): void;
  unsubscribe(name: string, listener: (message: never) => void): void;
}

export const nodeProcess = nodeModule<NodeProcess>("process");
/** Taken at load, since fake timers may replace it. */
export const nextTick = nodeProcess?.nextTick;

/** The sockets, servers and child processes that keep the process alive. */
export function activeHandles<T>(): Partial<T>[] {
  return nodeProcess?._getActiveHandles?.() ?? [];
}

/** The socket, stream or process that a native handle works for. It is set after the handle is made. */
export function ownerOf<T>(handle: object): T | undefined {
  return hiddenIn<T>(handle, "owner_symbol");
}

/** Listens on a diagnostics channel. Returns a function that stops. */
export function listen(name: string, listener: (message: never) => void): () => void {
  const channels = nodeModule<Channels>("diagnostics_channel")!;
  channels.subscribe(name, listener);
  return () => channels.unsubscribe(name, listener);
}

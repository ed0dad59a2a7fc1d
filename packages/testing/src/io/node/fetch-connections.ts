// Node compiles the HTTP parser of `fetch` from when that is first touched, which may be long before any
// clock watches. A connection waits for the parser before it sends anything, and nothing else shows that.
import type { Patches } from "../../patching/patches.js";
import type { IoGate } from "../io-gate.js";
import { Work, type Wait } from "../waits.js";
import { listen, nextTick, ownerOf } from "./details.js";
import { presumedWork } from "./presumed-work.js";
import type { Handle, Socket } from "./socket-end.js";

interface Connecting extends Socket {
  readonly secureConnecting?: boolean;
}

/** Set from when `fetch` announces a connection until Node has made its handle. */
const announced = { isWaiting: false };
/** The work of each connection that `fetch` is not yet using, by its native handle. */
const unready = new WeakMap<object, () => void>();

export function watchFetchConnections(patches: Patches): void {
  patches.afterRestore(listen("undici:client:beforeConnect", announce));
  patches.afterRestore(listen("undici:client:connected", noteReady));
}

function announce(): void {
  announced.isWaiting = true;
  nextTick!(() => (announced.isWaiting = false));
}

function noteReady({ socket }: { socket: Socket }): void {
  if (socket._handle) unready.get(socket._handle._parent ?? socket._handle)?.();
}

/** Takes note of a new client socket, in case it is the one that `fetch` has announced. */
export function noteFetchSocket(io: IoGate, handle: Handle): void {
  if (!announced.isWaiting) return;
  announced.isWaiting = false;
  let waitsForParser: Wait["demand"] | undefined;
  const work = new Work("the HTTP parser of fetch", (now, durations) => {
    const socket = ownerOf<Connecting>(handle);
    if (!socket || socket.destroyed) return "over";
    if (socket.connecting || socket.secureConnecting) return "idle";
    return (waitsForParser ??= presumedWork())(now, durations);
  });
  io.add(work);
  unready.set(handle, () => io.finish(work));
}

import { nodeModule } from "@tickwise/scheduler/internal/engine";
import type { Patches } from "../../patching/patches.js";
import type { Methods } from "../../patching/wrap-method.js";
import { currentIo, currentScope, type Scope } from "../../scope/scopes.js";
import { ownerOf } from "./details.js";
import { onEvent } from "./events.js";
import { noteFetchSocket } from "./fetch-connections.js";
import { userOf } from "./makers.js";
import { endOf, forgetEnds, pairPipe, type Handle, type Socket } from "./socket-end.js";

interface Made {
  readonly id: number;
  readonly trigger: number;
  /** When an HTTP agent reuses a socket, this only wraps the handle. */
  readonly resource: Handle & { handle?: Handle; address?: string };
}

interface Server {
  readonly scope: Scope;
  readonly handle: Handle;
  accepted?: Handle;
}

/** The servers that were made while a clock watched, by async id. They may serve its next run too. */
const servers = new Map<number, Server>();
/** A connect request does not name its handle, but follows it directly. */
let lastPipe: Handle | undefined;

/** A socket belongs to the clock whose code wrote to it or closed it last, whoever opened it. */
export function watchSockets(patches: Patches): void {
  const { prototype } = nodeModule<{ Socket: { prototype: Methods } }>("net")!.Socket;
  for (const name of ["_writeGeneric", "_final", "_destroy"]) {
    patches.wrap(
      prototype,
      name,
      (real) =>
        function (this: Socket, ...args: unknown[]) {
          const io = currentIo(userOf(this));
          // Output to the terminal or the runner asks for no answer.
          const end = io && this._handle && !this._isStdio && endOf(this._handle);
          if (end) end.usedBy(io, this);
          const result = real.apply(this, args);
          if (end) end.sample();
          return result;
        },
    );
  }
  for (const [id, server] of servers) followServer(id, server);
  patches.afterRestore(() => {
    forgetClosedServers();
    lastPipe = undefined;
    forgetEnds();
  });
}

/** Takes note of a new TCP or pipe resource, whoever made it: it may be the other end of ours. */
export function noteSocket(type: string, { id, trigger, resource }: Made): void {
  if (type.endsWith("SERVERWRAP")) {
    forgetClosedServers();
    return followServer(id, { scope: currentScope(), handle: resource });
  }
  if (type === "PIPECONNECTWRAP" && lastPipe) endOf(lastPipe).connects(currentIo(), resource);
  if (type.endsWith("CONNECTWRAP")) return;

  const server = servers.get(trigger);
  if (type === "PIPEWRAP" && !server) return void (lastPipe = resource.handle ?? resource);
  const end = endOf(resource.handle ?? resource);
  const io = currentIo(server?.scope);
  if (!server && io) noteFetchSocket(io, resource);
  if (!server) return end.connects(io, undefined, resource);

  server.accepted = resource;
  if (io) end.usedBy(io);
  onEvent(resource, () => end.noteEvent());
}

function followServer(id: number, server: Server): void {
  servers.set(id, server);
  currentIo(server.scope)?.noteActivity();
  // Here the new socket has its address, and the server's code has not yet been able to close it.
  onEvent(server.handle, () => {
    const end = server.accepted && endOf(server.accepted);
    const path = ownerOf<{ _pipeName?: string }>(server.handle)?._pipeName;
    server.accepted = undefined;
    if (end && path) pairPipe(end, path);
    else end?.findPeer();
    currentIo(server.scope)?.noteActivity();
  });
}

function forgetClosedServers(): void {
  for (const [id, { handle }] of servers) if (!ownerOf<Socket>(handle)?._handle) servers.delete(id);
}

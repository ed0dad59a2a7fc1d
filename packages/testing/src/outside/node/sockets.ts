import { nodeModule } from "@tickwise/scheduler/internal/engine";
import type { Methods } from "../../host/built-in.js";
import type { Patches } from "../../host/patches.js";
import { currentScope, type Scope } from "../../host/scopes.js";
import { currentOutside } from "../current.js";
import { ownerOf } from "./details.js";
import { onEvent } from "./events.js";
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
          const outside = currentOutside();
          // Output to the terminal or the runner asks for no answer.
          const end = outside && this._handle && !this._isStdio && endOf(this._handle);
          if (end) end.usedBy(outside, this);
          const result = real.apply(this, args);
          if (end) end.sample();
          return result;
        },
    );
  }
  for (const [id, server] of servers) followServer(id, server);
  patches.afterRestore(() => {
    for (const [id, { handle }] of servers)
      if (!ownerOf<Socket>(handle)?._handle) servers.delete(id);
    lastPipe = undefined;
    forgetEnds();
  });
}

/** Takes note of a new TCP or pipe resource, whoever made it: it may be the other end of ours. */
export function noteSocket(type: string, { id, trigger, resource }: Made): void {
  if (type.endsWith("SERVERWRAP"))
    return followServer(id, { scope: currentScope(), handle: resource });
  if (type === "PIPECONNECTWRAP" && lastPipe) endOf(lastPipe).connects(currentOutside(), resource);
  if (type.endsWith("CONNECTWRAP")) return;

  const server = servers.get(trigger);
  if (type === "PIPEWRAP" && !server) return void (lastPipe = resource.handle ?? resource);
  const end = endOf(resource.handle ?? resource);
  const outside = currentOutside(server?.scope);
  if (!server) return end.connects(outside, undefined, id);

  server.accepted = resource;
  if (outside) end.usedBy(outside);
  end.serverScope = server.scope;
  onEvent(id, () => end.noteEvent());
}

function followServer(id: number, server: Server): void {
  servers.set(id, server);
  currentOutside(server.scope)?.stir();
  // Here the new socket has its address, and the server's code has not yet been able to close it.
  onEvent(id, () => {
    const end = server.accepted && endOf(server.accepted);
    const path = ownerOf<{ _pipeName?: string }>(server.handle)?._pipeName;
    server.accepted = undefined;
    if (end && path) pairPipe(end, path);
    else end?.findPeer();
    currentOutside(server.scope)?.stir();
  });
}

// Node calls a handler in the context of whatever set the event off. That may be another clock's code,
// and for an accepted socket, an HTTP/2 stream or an upgrade it is no context at all.
import { nodeModule } from "@tickwise/scheduler/internal/engine";
import type { Patches } from "../../patching/patches.js";
import type { Methods } from "../../patching/wrap-method.js";
import { currentScope, Scope } from "../../scope/scopes.js";
import { nextTick, ownerOf } from "./details.js";

type Class = new () => object;

/** The handles of the emitters that are no streams. Most have a class that Node does not export. */
const OPENED = /^(?:\w+SERVERWRAP|UDPWRAP|PROCESSWRAP|FSEVENTWRAP|STATWATCHER|HTTP2SESSION)$/;
/** When an agent reuses a socket, Node tells of a new resource that only wraps the handle. */
const POOLED = /^(?:TCP|PIPE|TLS)WRAP$/;
/** The scope that made each server, socket, stream, child, worker and watcher. Other emitters have none. */
const makers = new WeakMap<object, Scope>();

/** Has every event of such a thing run in the scope that made it. */
export function watchEmitters(patches: Patches): void {
  const Emitter = nodeModule<Methods & { prototype: Methods }>("events")!;
  // The constructor of every emitter calls this.
  patches.wrapShared(Emitter, "init", (real) => {
    const classes = [classOf("stream", "Stream"), classOf("net", "Server")];
    classes.push(classOf("worker_threads", "Worker"));
    return function (this: object, ...args: unknown[]) {
      const scope = currentScope();
      if (scope !== Scope.root && classes.some((each) => this instanceof each))
        makers.set(this, scope);
      return real.apply(this, args);
    };
  });
  patches.wrapShared(Emitter.prototype, "emit", (real) => {
    const [Stream, Server] = [classOf("stream", "Stream"), classOf("net", "Server")];
    return function (this: object, ...args: unknown[]) {
      const maker = makers.get(this);
      if (!maker) return real.apply(this, args);
      // A server makes the sockets, requests and responses that it hands out.
      if (this instanceof Server)
        for (const arg of args)
          if (arg instanceof Stream && !makers.has(arg)) makers.set(arg, maker);
      return maker.runWithin(() => real.apply(this, args));
    };
  });
}

/** To open a thing, as `listen` does, counts as making it. So does taking a socket from an agent's pool. */
export function noteHandle(type: string, resource: { handle?: object }): void {
  const scope = currentScope();
  const claim = (handle: object): void => {
    const owner = ownerOf<object>(handle);
    if (owner) makers.set(owner, scope);
  };
  if (POOLED.test(type) && resource.handle) claim(resource.handle);
  else if (scope !== Scope.root && OPENED.test(type)) nextTick!(() => claim(resource));
}

/** The scope that is using a thing: the caller's, or its maker's if Node acts in no context. */
export function userOf(emitter: object): Scope {
  const scope = currentScope();
  return scope === Scope.root ? (makers.get(emitter) ?? scope) : scope;
}

function classOf(module: string, name: string): Class {
  return nodeModule<Record<string, Class>>(module)![name]!;
}

import { isMakingRealTask } from "@tickwise/scheduler/internal/engine";
import { CONTEXT } from "../../host/timers/context.js";
import type { Patches } from "../../patching/patches.js";
import { currentIo } from "../../scope/scopes.js";
import { isAddonResource, noteAddonWork } from "./addons.js";
import { noteChild } from "./children.js";
import { nodeProcess } from "./details.js";
import { asyncHooks, forgetEvents, onEvent, type Hook } from "./events.js";
import { watchFetchConnections } from "./fetch-connections.js";
import { noteHttp2Stream, watchHttp } from "./http.js";
import { noteHandle, watchEmitters } from "./makers.js";
import { noteOpen } from "./open.js";
import { noteTimer, watchPlatformTimers } from "./platform-timers.js";
import { notePort } from "./received-ports.js";
import { noteWork } from "./requests.js";
import { watchSignals } from "./signals.js";
import { noteSocket, watchSockets } from "./sockets.js";
import { watchWorkers } from "./workers.js";

/** Handles whose events may set more going, though the clock never waits for the handle itself. */
const ACTIVE = /^(?:TLSWRAP|HTTP|JSSTREAM|MESSAGEPORT|WRITE|SHUTDOWN|BLOBREADER)/;
let hook: Hook | undefined;

/** Bun and Deno have the module, but its hooks are never called. */
export function hasHooks(): boolean {
  return asyncHooks !== undefined && !nodeProcess?.versions.bun && !nodeProcess?.versions.deno;
}

/** Has Node tell of every resource that is made, until the patches are restored. */
export function hookNode(patches: Patches): void {
  (hook ??= asyncHooks!.createHook({ init })).enable();
  patches.afterRestore(() => {
    hook!.disable();
    forgetEvents();
  });
  // Before the workers, whose `emit` is built on this one.
  watchEmitters(patches);
  watchSockets(patches);
  watchWorkers(patches);
  watchPlatformTimers(patches);
  watchHttp(patches);
  watchSignals(patches);
  watchFetchConnections(patches);
}

function init(id: number, type: string, trigger: number, resource: never): void {
  if (type === "PROMISE" || type === CONTEXT || isMakingRealTask() || type === "TickObject") return;
  noteHandle(type, resource);
  if (type === "MESSAGEPORT") notePort(resource);
  if (/^(?:TCP|PIPE)/.test(type)) noteSocket(type, { id, trigger, resource });
  if (type === "HTTP2STREAM") return noteHttp2Stream(resource);
  const io = currentIo();
  if (!io) return;
  if (type === "Timeout") return noteTimer(io, resource, init);
  if (type === "PROCESSWRAP") noteChild(io, resource);
  else if (isAddonResource(type, resource)) noteAddonWork(io, type, resource, init);
  else if (!noteWork(io, type, resource, init) && ACTIVE.test(type)) {
    io.noteActivity();
    onEvent(resource, () => io.noteActivity(), /^(?:WRITE|SHUTDOWN)/.test(type));
  }
  noteOpen(io, type, resource);
}

import { isMakingRealTask } from "@tickwise/scheduler/internal/engine";
import type { Patches } from "../../host/patches.js";
import { CONTEXT } from "../../host/context.js";
import { currentOutside } from "../current.js";
import { noteChild } from "./children.js";
import { nodeProcess } from "./details.js";
import { asyncHooks, forgetEvents, onEvent, type Hook } from "./events.js";
import { noteHttp2Stream, watchHttp } from "./http.js";
import { noteOpen } from "./open.js";
import { noteTimer, watchPlatformTimers } from "./platform-timers.js";
import { noteWork } from "./requests.js";
import { noteSocket, watchSockets } from "./sockets.js";
import { watchWorkers } from "./workers.js";

/** Handles whose events may set more going, though the clock never waits for the handle itself. */
const STIRRING = /^(?:TLSWRAP|HTTP|JSSTREAM|MESSAGEPORT|WRITE|SHUTDOWN|BLOBREADER)/;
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
  watchSockets(patches);
  watchWorkers(patches);
  watchPlatformTimers(patches);
  watchHttp(patches);
}

function init(id: number, type: string, trigger: number, resource: never): void {
  if (type === "PROMISE" || type === CONTEXT || isMakingRealTask() || type === "TickObject") return;
  if (/^(?:TCP|PIPE)/.test(type)) noteSocket(type, { id, trigger, resource });
  if (type === "HTTP2STREAM") return noteHttp2Stream(id, resource);
  const outside = currentOutside();
  if (!outside) return;
  noteOpen(outside, type, resource);
  if (type === "Timeout") noteTimer(outside, resource, init);
  else if (type === "PROCESSWRAP") noteChild(outside, id, resource);
  else if (!noteWork(outside, type, { id, resource }) && STIRRING.test(type)) {
    outside.stir();
    onEvent(id, () => outside.stir(), /^(?:WRITE|SHUTDOWN)/.test(type));
  }
}

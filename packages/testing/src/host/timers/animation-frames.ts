import { checkFunction } from "@tickwise/scheduler/internal/helpers";
import { monotonicTime } from "../clocks/start-readings.js";
import { HostTimer } from "./host-timer.js";
import type { Patches } from "../../patching/patches.js";
import { currentHost } from "../../scope/scopes.js";
import { virtualClearer } from "./timers.js";
import { behindZone, needsZone } from "../../interop/zone-js.js";

type RequestFrame = (callback: FrameRequestCallback) => number;
type RequestIdle = typeof requestIdleCallback;

interface Frames {
  requestIdleCallback?: RequestIdle;
  cancelIdleCallback?(this: void, handle: unknown): void;
  requestAnimationFrame?: RequestFrame;
  cancelAnimationFrame?(this: void, handle: unknown): void;
}

/** Taken at load, before a stand-in or fake timers replace it. */
const realFrames = behindZone("requestAnimationFrame") as RequestFrame | undefined;

/** Calls `callback` in the browser's next real frame. */
export function requestRealFrame(callback: () => void): void {
  realFrames!(callback);
}

/** `requestAnimationFrame`, `requestIdleCallback` and their `cancel`s, where the host has them. */
export function patchAnimationFrames(patches: Patches): void {
  const globals = globalThis as Frames;
  patches.wrap(globals, "requestAnimationFrame", virtualFrames);
  patches.wrap(globals, "cancelAnimationFrame", virtualCancel);
  patches.wrap(globals, "requestIdleCallback", (real): RequestIdle => (callback, ...options) => {
    const host = currentHost();
    if (!host || typeof callback !== "function") return real(callback, ...options);
    return new HostTimer(host, "requestIdleCallback", () => callback(idleDeadline()), 0).id;
  });
  patches.wrap(globals, "cancelIdleCallback", (real) =>
    virtualClearer(real, ["requestIdleCallback"]),
  );
}

/** Where there are no animation frames, an install adds them, for `animationFrameScheduler`. */
export function addAnimationFrames(patches: Patches): void {
  const globals = globalThis as Frames;
  if (globals.requestAnimationFrame) return;
  patches.put(globals, "requestAnimationFrame", () => virtualFrames(requestByTimeout));
  patches.put(globals, "cancelAnimationFrame", () =>
    virtualCancel((id) => clearTimeout(id as number)),
  );
}

function virtualFrames(real: RequestFrame): RequestFrame {
  return function request(callback) {
    const host = currentHost();
    if (!host) return real(callback);
    checkFunction("callback", callback);
    const timer = new HostTimer(host, "requestAnimationFrame", () => callback(monotonicTime(host)));
    if (needsZone(timer.kind, request)) timer.joinZone();
    return timer.id;
  };
}

function virtualCancel(real: (handle: unknown) => void): unknown {
  return virtualClearer(real, ["requestAnimationFrame"]);
}

/** Work takes no virtual time, so the longest idle period is used up by asking about it. */
function idleDeadline(): IdleDeadline {
  let asked = 0;
  return { didTimeout: false, timeRemaining: () => Math.max(0, 500 - asked++) / 10 };
}

/** For code outside the run that sees the added function and trusts it. */
function requestByTimeout(callback: FrameRequestCallback): number {
  return Number(setTimeout(() => callback(performance.now()), 16));
}

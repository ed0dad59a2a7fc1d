import { checkFunction } from "@tickwise/scheduler/internal/helpers";
import { HostTimer } from "./host-timer.js";
import type { Patches } from "./patches.js";
import { currentHost } from "./scopes.js";
import { virtualClearer } from "./timers.js";

type RequestFrame = (callback: FrameRequestCallback) => number;

interface Frames {
  requestAnimationFrame?: RequestFrame;
  cancelAnimationFrame?(this: void, handle: unknown): void;
}

/** `requestAnimationFrame` and its `cancel`. Where there are none, they are added for the install. */
export function patchAnimationFrames(patches: Patches): void {
  const globals = globalThis as Frames;
  patches.put(
    globals,
    "requestAnimationFrame",
    (real = requestByTimeout): RequestFrame =>
      (callback) => {
        const host = currentHost();
        if (!host) return real(callback);
        checkFunction("callback", callback);
        return new HostTimer(host, "requestAnimationFrame", () => callback(host.engine.clock)).id;
      },
  );
  patches.put(
    globals,
    "cancelAnimationFrame",
    (real = (handle) => clearTimeout(handle as number)) =>
      virtualClearer(real, ["requestAnimationFrame"]),
  );
}

/** For code outside the run that sees the added function and trusts it. */
function requestByTimeout(callback: FrameRequestCallback): number {
  return Number(setTimeout(() => callback(performance.now()), 16));
}

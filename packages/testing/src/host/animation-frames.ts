import { checkFunction } from "@tickwise/scheduler/internal";
import { HostTimer } from "./host-timer.js";
import type { Patches } from "./patches.js";
import { currentHost } from "./scopes.js";
import { virtualClearer } from "./timers.js";

type Cancel = (handle: unknown) => void;

/** `requestAnimationFrame` and its `cancel`. Where there are none, they are added for the install. */
export function patchAnimationFrames(patches: Patches): void {
  const globals: Partial<typeof globalThis> = globalThis;
  const request = globals.requestAnimationFrame ?? requestByTimeout;
  const cancel = (globals.cancelAnimationFrame ?? clearTimeout) as Cancel;

  patches.set(globalThis, "requestAnimationFrame", (callback: FrameRequestCallback): number => {
    const host = currentHost();
    if (!host) return request(callback);
    checkFunction("callback", callback);
    return new HostTimer(host, "requestAnimationFrame", () => callback(host.loop.clock)).id;
  });
  patches.set(
    globalThis,
    "cancelAnimationFrame",
    virtualClearer(cancel, ["requestAnimationFrame"]),
  );
}

/** For code outside the run that sees the added function and trusts it. */
function requestByTimeout(callback: FrameRequestCallback): number {
  return Number(setTimeout(() => callback(performance.now()), 16));
}

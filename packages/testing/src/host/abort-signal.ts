import { numbers } from "@tickwise/scheduler/internal/helpers";
import { HostTimer } from "./host-timer.js";
import type { Patches } from "./patches.js";
import { currentHost } from "./scopes.js";

/** `AbortSignal.timeout`. */
export function patchAbortSignal(patches: Patches): void {
  const Signal = (globalThis as Partial<typeof globalThis>).AbortSignal;
  patches.wrap(Signal, "timeout", (real) => (ms: number): AbortSignal => {
    const host = currentHost();
    if (!host) return real.call(Signal, ms);
    // Hosts differ on odd delays. The real function throws if this one refuses them.
    if (!numbers.whole.allows(ms)) real.call(Signal, ms);

    const controller = new AbortController();
    const timer = new HostTimer(
      host,
      "AbortSignal.timeout",
      () =>
        controller.abort(
          new DOMException("The operation was aborted due to timeout", "TimeoutError"),
        ),
      Math.trunc(ms),
    );
    timer.referenced = false;
    return controller.signal;
  });
}

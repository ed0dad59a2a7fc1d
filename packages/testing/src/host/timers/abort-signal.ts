import { nodeModule } from "@tickwise/scheduler/internal/engine";
import { numbers } from "@tickwise/scheduler/internal/helpers";
import { nodeDelay } from "./delays.js";
import { HostTimer } from "./host-timer.js";
import type { Patches } from "../../patching/patches.js";
import { currentHost } from "../../scope/scopes.js";

/** `AbortSignal.timeout`. */
export function patchAbortSignal(patches: Patches): void {
  const Signal = (globalThis as Partial<typeof globalThis>).AbortSignal;
  patches.wrap(Signal, "timeout", (real) => (ms: number): AbortSignal => {
    const host = currentHost();
    if (!host) return real.call(Signal, ms);
    // Hosts differ on odd delays. The real function throws if this one refuses them.
    if (!numbers.whole.allows(ms) || ms >= 2 ** 32) real.call(Signal, ms);

    const [controller, node] = [new AbortController(), nodeModule("timers") !== undefined];
    const message = node ? "The operation was aborted due to timeout" : "signal timed out";
    const abort = (): void => controller.abort(new DOMException(message, "TimeoutError"));
    const timer = new HostTimer(
      host,
      "AbortSignal.timeout",
      abort,
      node ? nodeDelay(ms) : Math.trunc(ms),
    );
    timer.referenced = false;
    return controller.signal;
  });
}

import type { VirtualTimeScheduler } from "@tickwise/scheduler";
import type { RunLoop } from "@tickwise/scheduler/internal/engine";

/** A scheduler in its role as the host's time. */
export interface Host {
  readonly scheduler: VirtualTimeScheduler;
  readonly loop: RunLoop;
  /** This host's own values of properties that are otherwise shared by the whole process. */
  readonly own: Map<symbol, unknown>;
  /** Calls `callback` with this host installed, whichever is installed now. */
  within(callback: () => void): void;
}

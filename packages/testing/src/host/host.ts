import type { VirtualTimeScheduler } from "@tickwise/scheduler";
import type { Engine } from "@tickwise/scheduler/internal/engine";

/** Where one of RxJS's batching schedulers keeps its waiting work. */
export type Batch = Record<"actions" | "_scheduled", unknown>;

/** A scheduler in its role as the host's time. */
export interface Host {
  readonly scheduler: VirtualTimeScheduler;
  readonly engine: Engine;
  /** This host's own waiting work in `asapScheduler` and `animationFrameScheduler`. */
  readonly batches: { asap?: Batch; frames?: Batch };
  /** How often asap work was flushed at one instant. */
  asapStreak?: { readonly clock: number; count: number };
  /** Calls `callback` with this host installed, whichever is installed now. */
  within(callback: () => void): void;
}

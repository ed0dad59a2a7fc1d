import type { VirtualTimeScheduler } from "@tickwise/scheduler";
import type { Beginnings } from "./beginnings.js";
import type { Engine, GateHandle, Task } from "@tickwise/scheduler/internal/engine";

/** Where one of RxJS's batching schedulers keeps its waiting work. */
export type Batch = Record<"actions" | "_scheduled", unknown>;

/** Immediates and asap work, which run by themselves while no drive does. */
export interface IdleWork {
  add(task: Task): void;
  delete(task: Task): void;
  /** Set while the outside is watched: whether real work is in flight. */
  mustWait: (() => boolean) | undefined;
}

/** A scheduler in its role as the host's time. */
export interface Host {
  readonly scheduler: VirtualTimeScheduler;
  readonly engine: Engine;
  /** The zone of `Date` and `Intl`, or `undefined` to leave them in the real one. */
  readonly timeZone: string | undefined;
  /** This host's own waiting work in `asapScheduler` and `animationFrameScheduler`. */
  readonly batches: { asap?: Batch; frames?: Batch };
  /** How often asap work was flushed at one instant. */
  asapStreak?: { readonly clock: number; count: number };
  /** What the monotonic clocks read when `clock` is 0. */
  readonly beginnings: Beginnings;
  /** How often the code has read a clock in its current task, and at what time. */
  readonly reads: { clock: number; count: number };
  /** How many installs have its clock moving by itself. */
  autoTicks: number;
  /** The milliseconds that busy waits and polling have cost. */
  busyTime: number;
  /** How many immediates have run in a row, up to what time, and the real time of their last charge. */
  readonly immediates: { clock: number; count: number; chargedAt: number };
  /** The gate of each `hold` that has not settled. */
  readonly holds: Set<GateHandle>;
  readonly idleWork: IdleWork;
  /** How many more timers are checked for having been set by the platform, which takes a stack. */
  callerChecks: number;
  /** Calls `callback` with this host installed, whichever is installed now. */
  within(callback: () => void): void;
}

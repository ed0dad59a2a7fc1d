import { asyncScheduler, type SchedulerLike } from "rxjs";
import { checkMethods } from "../input/check.js";
import { VirtualTimeScheduler } from "../virtual/virtual-time-scheduler.js";

/** The scheduler behind each wrapper that `catchErrors` made. */
const wrapped = new WeakMap<SchedulerLike, SchedulerLike>();

/** Throws unless `scheduler` is a `SchedulerLike`. */
export function checkScheduler(scheduler: SchedulerLike): void {
  checkMethods("scheduler", scheduler, "an RxJS scheduler", ["schedule", "now"]);
}

/** Notes that `wrapper` keeps the time of `inner`. */
export function shareTiming(wrapper: SchedulerLike, inner: SchedulerLike): void {
  wrapped.set(wrapper, unwrap(inner));
}

/** Whether the scheduler runs on a `VirtualTimeScheduler`. */
export function isVirtual(scheduler: SchedulerLike): boolean {
  return unwrap(scheduler) instanceof VirtualTimeScheduler;
}

/** Whether the scheduler is one of RxJS's real ones, which all share one `now` function. */
export function usesHostTimers(scheduler: SchedulerLike): boolean {
  return unwrap(scheduler).now === asyncScheduler.now;
}

/** The scheduler's monotonic time. One that is neither ours nor RxJS's has only `now()` to offer. */
export function monotonicNow(scheduler: SchedulerLike): number {
  const inner = unwrap(scheduler);
  if (inner instanceof VirtualTimeScheduler) return inner.clock;
  return usesHostTimers(inner) ? performance.now() : inner.now();
}

function unwrap(scheduler: SchedulerLike): SchedulerLike {
  return wrapped.get(scheduler) ?? scheduler;
}

import { Subscription, type SchedulerLike } from "rxjs";
import { LONGEST_DELAY } from "../real-time/real-time.js";
import { isVirtual, usesHostTimers } from "./timing.js";

interface Unrefable {
  unref?(): void;
  /** Where RxJS's real actions keep their timer handle. */
  id?: Unrefable;
}

/**
 * Runs `work` once, after any length of time. Every timer in this package is built on it.
 *
 * @param background Whether the wait neither keeps Node alive nor counts as a leak.
 */
export function after(
  scheduler: SchedulerLike,
  ms: number,
  work: () => void,
  background = false,
): Subscription {
  if (ms === Infinity) return new Subscription();
  const longest = isVirtual(scheduler) ? Infinity : LONGEST_DELAY;
  // Host timers drop fractions, which would end the wait early.
  let left = Math.max(0, usesHostTimers(scheduler) ? Math.ceil(ms) : ms);

  function nextLeg(): number {
    const leg = Math.min(left, longest);
    left -= leg;
    return leg;
  }
  function adopt(action: Subscription): Subscription {
    if (background) ((action as Unrefable).id ?? (action as Unrefable)).unref?.();
    return action;
  }

  return adopt(
    scheduler.schedule(function () {
      if (left > 0) adopt(this.schedule(undefined, nextLeg()));
      else work();
    }, nextLeg()),
  );
}

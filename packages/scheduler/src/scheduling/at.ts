import { Subscription, type SchedulerLike } from "rxjs";
import { checkFunction } from "../input/check.js";
import { toEpochMs, type Instant } from "../input/instant.js";
import { after } from "./after.js";
import { checkScheduler } from "./timing.js";

/**
 * Runs `work` at a wall-clock time, or with no delay if that is past. If the wall clock is set
 * back meanwhile, the wait goes on, so the work never runs before `date`.
 *
 * @example
 * scheduleAt(asyncScheduler, new Date("2030-01-01T00:00Z"), () => console.log("New year"));
 */
export function scheduleAt<T = undefined>(
  scheduler: SchedulerLike,
  date: Instant,
  work: (state: T) => void,
  state?: T,
): Subscription {
  checkScheduler(scheduler);
  const due = toEpochMs("date", date);
  checkFunction("work", work);

  const scheduled = new Subscription();
  const wait = (): void => scheduled.add(after(scheduler, due - scheduler.now(), wake));
  function wake(): void {
    if (scheduler.now() < due) wait();
    else work(state as T);
  }
  wait();
  return scheduled;
}

import { Subscription, type SchedulerLike } from "rxjs";
import { checkFunction, checkNumber, numbers } from "../input/check.js";
import { after } from "./after.js";
import { Grid } from "./grid.js";
import { checkScheduler, monotonicNow } from "./timing.js";

/** Calls `tick` after `due` and then every `period`, also after a call that threw. */
export function startTicking(
  scheduler: SchedulerLike,
  { due, period }: { due: number; period: number },
  tick: () => void,
): Subscription {
  const grid = new Grid(monotonicNow(scheduler) + (due - period), period);
  const ticking = new Subscription();
  let waiting = after(scheduler, due, fire);
  ticking.add(() => waiting.unsubscribe());

  function fire(): void {
    grid.take(monotonicNow(scheduler));
    // Queued first, so that a slow or throwing tick neither shifts nor ends the series.
    waiting = after(scheduler, grid.next - monotonicNow(scheduler), fire);
    tick();
  }
  return ticking;
}

/**
 * Runs `work` every `period` without drift, passing each result on as the next state. Ticks that
 * a blocked thread missed are merged into one.
 *
 * @example
 * schedulePeriodic(asyncScheduler, 1000, (count) => count + 1, 0);
 */
export function schedulePeriodic<T = void>(
  scheduler: SchedulerLike,
  period: number,
  work: (state: T) => T,
  state?: T,
): Subscription {
  checkScheduler(scheduler);
  checkNumber("period", period, numbers.positive);
  checkFunction("work", work);
  return startTicking(scheduler, { due: period, period }, () => {
    state = work(state as T);
  });
}

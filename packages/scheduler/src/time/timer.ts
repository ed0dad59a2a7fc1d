import type { SchedulerLike, Subscription } from "rxjs";
import { after } from "../scheduling/after.js";
import { startTicking } from "../scheduling/periodic.js";
import { checkFunction, checkNumber, checkOptions, numbers } from "../input/check.js";
import { disposer, type Disposer } from "./disposable.js";

/** When a {@link Timer} fires. */
export interface TimerSchedule {
  /** Milliseconds until the first call. `Infinity` pauses the timer. */
  due: number;
  /**
   * Milliseconds between later calls. With 0 or `Infinity`, there is only one call. Default: one
   * call.
   */
  period?: number | undefined;
}

/** A timer that calls back. */
export interface Timer extends Disposer {
  /** Replaces the schedule, counting from now. Returns `false` if the timer is disposed. */
  change(schedule: TimerSchedule): boolean;
}

export function createTimer(
  scheduler: SchedulerLike,
  callback: () => void,
  first: TimerSchedule,
): Timer {
  checkFunction("callback", callback);
  let running: Subscription | undefined;
  let disposed = false;

  function change(schedule: TimerSchedule): boolean {
    checkOptions(schedule, ["due", "period"], "schedule");
    const { due, period = Infinity } = schedule;
    checkNumber("due", due, numbers.timeOrNever);
    checkNumber("period", period, numbers.timeOrNever);
    if (disposed) return false;
    running?.unsubscribe();
    running =
      period === 0 || period === Infinity
        ? after(scheduler, due, callback)
        : startTicking(scheduler, { due, period }, callback);
    return true;
  }

  change(first);
  return {
    change,
    ...disposer(() => {
      disposed = true;
      running?.unsubscribe();
    }),
  };
}

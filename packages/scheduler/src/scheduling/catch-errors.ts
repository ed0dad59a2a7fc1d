import type { SchedulerAction, SchedulerLike, Subscription } from "rxjs";
import { checkFunction } from "../input/check.js";
import { checkScheduler, shareTiming } from "./timing.js";

/**
 * A scheduler whose work's errors, re-armed work's too, go to `handler`. If that returns `false`,
 * the error is thrown on.
 *
 * @example
 * const logged = catchErrors(asyncScheduler, (error) => console.error(error));
 */
export function catchErrors(
  scheduler: SchedulerLike,
  handler: (error: unknown) => unknown,
): SchedulerLike {
  checkScheduler(scheduler);
  checkFunction("handler", handler);

  const catching: SchedulerLike = {
    now: () => scheduler.now(),
    schedule<T>(
      work: (this: SchedulerAction<T>, state?: T) => void,
      delay?: number,
      state?: T,
    ): Subscription {
      checkFunction("work", work);
      return scheduler.schedule(
        function (this: SchedulerAction<T>, current?: T) {
          try {
            work.call(this, current);
          } catch (error) {
            if (handler(error) === false) throw error;
          }
        },
        delay,
        state,
      );
    },
  };
  shareTiming(catching, scheduler);
  return catching;
}

import { Subscription, type SchedulerLike } from "rxjs";
import { checkFunction, checkNumber, numbers } from "../input/check.js";
import { isDate } from "../input/instant.js";
import { after } from "./after.js";
import { scheduleAt } from "./at.js";
import { checkScheduler } from "./timing.js";
import { trampoline } from "./trampoline.js";

/** Runs the work again with a new state, after a delay or at a date. */
export type Recurse<T> = (state: T, delayOrDate?: number | Date) => void;

/**
 * Runs `work`, which may call `recurse` (now or later, once or more) to run again. The stack and
 * memory stay constant however long it goes on. Unsubscribing cancels every pending run.
 *
 * @example
 * scheduleRecursive(scheduler, (wait, recurse) => poll() || recurse(wait * 2, wait), 100);
 */
export function scheduleRecursive<T = void>(
  scheduler: SchedulerLike,
  work: (state: T, recurse: Recurse<T>) => void,
  state?: T,
  due: number | Date = 0,
): Subscription {
  checkScheduler(scheduler);
  checkFunction("work", work);

  const pending = new Set<Subscription>();
  const all = new Subscription(() => pending.forEach((run) => run.unsubscribe()));
  const runWork = trampoline<T>((next) => {
    if (!all.closed) work(next, (later, when = 0) => queue(later, when, "delayOrDate"));
  });

  function queue(next: T, when: number | Date, name: string): void {
    if (!isDate(when)) checkNumber(name, when, numbers.any);
    if (all.closed) return;
    // A scheduler may run the work before it returns the subscription.
    let run: Subscription | undefined;
    let ran = false;
    const fire = (): void => {
      ran = true;
      if (run) pending.delete(run);
      runWork(next);
    };
    run = isDate(when) ? scheduleAt(scheduler, when, fire) : after(scheduler, when, fire);
    if (!ran) pending.add(run);
  }

  queue(state as T, due, "due");
  return all;
}

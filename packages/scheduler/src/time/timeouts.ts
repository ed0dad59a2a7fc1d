import type { SchedulerLike, Subscription } from "rxjs";
import { after } from "../scheduling/after.js";
import { checkMethods, checkNumber, numbers } from "../input/check.js";
import { disposer, type Disposer } from "./disposable.js";
import { onAbort } from "./abort.js";
import { wait, type WaitOptions } from "./wait.js";

/** The countdown of each controller, so that a later one can replace it. */
const countdowns = new WeakMap<AbortController, Subscription>();

export function delay(scheduler: SchedulerLike, ms: number, options: WaitOptions): Promise<void> {
  return wait(options, ({ resolve, cleanUp }) => {
    cleanUp.add(after(scheduler, checkNumber("ms", ms, numbers.any), resolve));
  });
}

export function withTimeout<T>(
  scheduler: SchedulerLike,
  promise: PromiseLike<T>,
  ms: number,
  options: WaitOptions,
): Promise<T> {
  // The caller has handed the promise over: its failure after an early abort is no longer news.
  if (options?.signal?.aborted) Promise.resolve(promise).catch(() => {});
  return wait(options, ({ resolve, reject, cleanUp }) => {
    checkMethods("promise", promise, "a promise", ["then"]);
    checkNumber("ms", ms, numbers.any);
    cleanUp.add(after(scheduler, ms, () => reject(timeoutError(ms))));
    promise.then(resolve, reject);
  });
}

export function timeoutSignal(scheduler: SchedulerLike, ms: number): AbortSignal {
  checkNumber("ms", ms, numbers.any);
  const controller = new AbortController();
  // Nobody can cancel this wait, so like AbortSignal.timeout it runs in the background.
  after(scheduler, ms, () => controller.abort(timeoutError(ms)), true);
  return controller.signal;
}

export function cancelAfter(
  scheduler: SchedulerLike,
  controller: AbortController,
  ms: number,
): Disposer {
  checkMethods("controller", controller, "an AbortController", ["abort"]);
  checkNumber("ms", ms, numbers.any);
  countdowns.get(controller)?.unsubscribe();
  if (controller.signal.aborted || ms === Infinity) return disposer(() => {});

  const countdown = after(scheduler, ms, () => controller.abort(timeoutError(ms)));
  const cancel = (): void => countdown.unsubscribe();
  countdown.add(onAbort(controller.signal, cancel));
  countdowns.set(controller, countdown);
  return disposer(cancel);
}

function timeoutError(ms: number): Error {
  return Object.assign(new Error(`The operation timed out after ${ms} ms.`), {
    name: "TimeoutError",
  });
}

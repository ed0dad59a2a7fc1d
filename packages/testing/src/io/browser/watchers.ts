// The ways in which a call of a browser's API can be followed to its end. `wrappers.ts` says which has which.
import { tagOf } from "@tickwise/scheduler/internal/helpers";
import type { Wait } from "../waits.js";
import { ExpectedWork } from "./expected-work.js";
import type { Page } from "./page.js";

/** A call that code on a clock is making. */
export interface Call<Receiver = unknown> {
  readonly page: Page;
  readonly receiver: Receiver;
  readonly args: readonly unknown[];
  /** Makes the real call, by default with the same arguments. */
  readonly proceed: (args?: readonly unknown[]) => unknown;
}

/** Makes a call, has the clock wait for what it starts, and returns what the caller gets. */
export type Watcher = (call: Call<never>) => unknown;

/** A watcher that looks only once the real call has succeeded. */
export function after<Receiver, Result>(
  watch: (call: Call<Receiver>, result: Result) => void,
): Watcher {
  return (call) => {
    const result = call.proceed();
    watch(call, result as Result);
    return result;
  };
}

/** Has the clock wait as `wait` says until one of these events comes and `isOver` agrees. */
export function untilEvent(
  page: Page,
  wait: Wait,
  [target, ...events]: [EventTarget, ...string[]],
  isOver = (): boolean => true,
): void {
  const stop = page.listen(target, events, () => {
    if (!isOver()) return;
    stop();
    page.io.finish(wait);
  });
  page.io.add(wait);
}

/** Work that ends when the promise that the call returns settles. */
export function promised(what: string): Watcher {
  return ({ page, proceed }) => {
    const result = proceed();
    if (tagOf(result) !== "Promise") return result;
    return page.io.until(result as Promise<unknown>, new ExpectedWork(what));
  };
}

/** Work that ends when the call's first argument is called. */
export function calledBack(what: string): Watcher {
  return ({ page: { io }, args: [callback, ...rest], proceed }) => {
    if (typeof callback !== "function") return proceed();
    const work = new ExpectedWork(what);
    const finish = (...results: unknown[]): void => {
      io.finish(work);
      Reflect.apply(callback, undefined, results);
    };
    const result = proceed([finish, ...rest]);
    io.add(work);
    return result;
  };
}

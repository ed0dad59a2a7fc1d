import { isObservable } from "rxjs";
import { checkFunction, isThenable, ownKeys, tagOf } from "@tickwise/scheduler/internal/helpers";
import type { SpyCall } from "../records/records.js";
import { CallLog } from "./call-log.js";
import type { Registry } from "./registry.js";
import { SyncPromise } from "./thenable.js";

/** A function that records when it is called and when each call settles. */
export interface Spy<Args extends unknown[] = unknown[], Result = void> {
  (...args: Args): Result;
  /** The calls so far, in order. */
  readonly calls: readonly SpyCall<Args>[];
}

export function createSpy<Args extends unknown[], Result>(
  registry: Registry,
  fn: (...args: Args) => Result,
): Spy<Args, Result> {
  checkFunction("fn", fn);
  const log = new CallLog<Args>(registry.engine);
  const { calls } = log;

  function spy(this: unknown, ...args: Args): Result {
    const finish = log.begin(args);
    try {
      const result = fn.apply(this, args);
      if (isObservable(result)) log.noteObservable();
      if (isThenable(result)) return whenSettled(result, log.unsettle(finish));
      finish();
      return result;
    } catch (error) {
      finish();
      throw error;
    }
  }

  registry.register("spy", calls).name = fn.name || undefined;
  return Object.assign(spy, { calls });
}

/** Calls `finish` when `result` has settled. Returns what the spy's caller gets. */
function whenSettled<Result extends PromiseLike<unknown>>(
  result: Result,
  finish: () => void,
): Result {
  if (result instanceof SyncPromise) result.watch(finish);
  else if (tagOf(result) === "Promise" && !ownKeys(result).some((key) => typeof key === "string")) {
    // Listening would mark a rejection as handled. The caller gets a promise that is not.
    return (result as unknown as Promise<unknown>).finally(finish) as unknown as Result;
  } else result.then(finish, finish);
  return result;
}

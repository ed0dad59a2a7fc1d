import { Subscription } from "rxjs";
import { checkMethods, checkOptions } from "../input/check.js";
import { onAbort } from "./abort.js";

/** Options of anything that can be awaited. */
export interface WaitOptions {
  /** Aborting it ends the wait, which rejects with the signal's reason. Default: none. */
  signal?: AbortSignal | undefined;
}

/** How a wait ends, and where it registers what to undo when it does. */
export interface Wait<T> {
  resolve(this: void, value: T): void;
  reject(this: void, reason: unknown): void;
  readonly cleanUp: Subscription;
}

/** A promise that leaves no timer and no abort listener behind, however it ends. */
export function wait<T>(options: WaitOptions, start: (wait: Wait<T>) => void): Promise<T> {
  return new Promise((resolve, reject) => {
    checkOptions(options, ["signal"]);
    const cleanUp = new Subscription();
    const ending =
      <V>(settle: (value: V) => void) =>
      (value: V): void => {
        cleanUp.unsubscribe();
        settle(value);
      };

    const { signal } = options;
    if (signal !== undefined) {
      checkMethods("signal", signal, "an AbortSignal", ["addEventListener"]);
      if (signal.aborted) throw signal.reason;
      cleanUp.add(onAbort(signal, () => ending(reject)(signal.reason)));
    }
    try {
      start({ resolve: ending(resolve), reject: ending(reject), cleanUp });
    } catch (error) {
      ending(reject)(error);
    }
  });
}

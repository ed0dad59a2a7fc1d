import { Origin, type RunLoop } from "@tickwise/scheduler/internal/engine";
import { checkMethods } from "@tickwise/scheduler/internal/helpers";

/** Keeps the clock still until `promise` settles. */
export function holdClock<T>(loop: RunLoop, promise: PromiseLike<T>): Promise<T> {
  checkMethods("promise", promise, "a promise", ["then"]);
  // Always with a stack, whatever the budget: next to real I/O it costs nothing.
  const hold = Origin.capture();
  loop.holds.add(hold);
  return Promise.resolve(promise).finally(() => {
    loop.holds.delete(hold);
    loop.drive?.wake?.(true);
  });
}

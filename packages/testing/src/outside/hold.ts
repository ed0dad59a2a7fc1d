import { describePlace, Origin, type Engine } from "@tickwise/scheduler/internal/engine";
import { checkMethods } from "@tickwise/scheduler/internal/helpers";

const advice =
  "If the held promise needs a virtual timer, hold only the real I/O inside it. " +
  "If the I/O is just slow, raise stallTimeout.";

/** Keeps the clock still until `promise` settles. */
export function hold<T>(engine: Engine, promise: PromiseLike<T>, stallTimeout: number): Promise<T> {
  checkMethods("promise", promise, "a promise", ["then"]);
  // Always with a stack, whatever the budget: next to real I/O it costs nothing.
  const origin = Origin.capture();
  const describe = (): string => `a promise ${describePlace("held", origin.place)}`;
  return Promise.resolve(promise).finally(engine.addGate({ stallTimeout, advice, describe }));
}

import {
  describePlace,
  Origin,
  type Engine,
  type GateHandle,
} from "@tickwise/scheduler/internal/engine";
import { checkMethods } from "@tickwise/scheduler/internal/helpers";

const advice =
  "If the held promise needs a virtual timer, hold only the real I/O inside it. " +
  "If the I/O is just slow, raise stallTimeout.";

/** Keeps the clock still until `promise` settles. */
export function hold<T>(engine: Engine, promise: PromiseLike<T>): Promise<T> {
  checkMethods("promise", promise, "a promise", ["then"]);
  // Always with a stack, whatever the budget: next to real I/O it costs nothing.
  const origin = Origin.capture();
  const gate: GateHandle = engine.addGate({
    kind: "hold",
    advice,
    stateFor: (step) => (step > 0 ? "shut" : "open"),
    describe: () => [`a promise ${describePlace("held", origin.place)}`],
    giveUp: () => gate.remove(),
  });
  return Promise.resolve(promise).finally(gate.remove);
}

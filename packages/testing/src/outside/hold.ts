import { describePlace, Origin } from "@tickwise/scheduler/internal/engine";
import type { Host } from "../host/host.js";
import { checkMethods } from "@tickwise/scheduler/internal/helpers";

const advice =
  "If the held promise needs a virtual timer, hold only the real I/O inside it. " +
  "If the I/O is just slow, raise stallTimeout.";

/** Keeps the clock still until `promise` settles. */
export function hold<T>(host: Host, promise: PromiseLike<T>, stallTimeout: number): Promise<T> {
  checkMethods("promise", promise, "a promise", ["then"]);
  // Always with a stack, whatever the budget: next to real I/O it costs nothing.
  const origin = Origin.capture();
  const gate = host.engine.addGate({
    strict: true,
    advice,
    shutFor: (step) => (step > 0 ? stallTimeout : undefined),
    describe: () => [`a promise ${describePlace("held", origin.place)}`],
    giveUp: release,
  });
  function release(): void {
    host.holds.delete(gate);
    gate.remove();
  }
  host.holds.add(gate);
  return Promise.resolve(promise).finally(release);
}

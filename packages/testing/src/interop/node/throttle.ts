// `util.throttle` reads the event loop's own clock, which no code outside Node can reach.
import { Origin, type Caller } from "@tickwise/scheduler/internal/engine";

/** Whether this caller is a function that `util.throttle` made. */
export function isThrottle({ file }: Caller): boolean {
  return file === "node:internal/util/throttle";
}

/** The error for a call of such a function on virtual time. */
export function refusalOfThrottle(): Error {
  return Origin.capture().pointedAtBy(
    new Error(
      "Node's util.throttle cannot run on virtual time, because it reads a clock inside Node. " +
        "Wrap the calls and their waiting in atRealPace, or use a throttle that reads Date.now() " +
        "or performance.now().",
    ),
  );
}

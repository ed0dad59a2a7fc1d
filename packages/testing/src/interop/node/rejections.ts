import { nodeModule } from "@tickwise/scheduler/internal/engine";

type Emit = (this: unknown, event: string, ...args: unknown[]) => boolean;

/**
 * A stand-in for `process.emit` that offers each unhandled rejection to `claims`. One that is claimed
 * goes no further. Node emits the event in the async context of the promise, which tells whose it is.
 * A listener would not do: it would keep Node from dying of the rejections of other code.
 */
export function offeringRejections(real: Emit, claims: (reason: unknown) => boolean): Emit {
  return function emit(event, ...args) {
    if (event === "rejectionHandled" && claimed.has(args[0] as object)) return true;
    if (event !== "unhandledRejection" || !claims(args[0])) return real.call(this, event, ...args);
    claimed.add(Object(args[1]) as object);
    return true;
  };
}

/** The process, as what emits them. */
export const rejectionEmitter = nodeModule<{ emit: Emit }>("process");

const claimed = new WeakSet<object>();

import { callersOf, lendFrames } from "@tickwise/scheduler/internal/engine";
import { isError, type V8Error } from "@tickwise/scheduler/internal/helpers";
import { AssertionError } from "../assert/failure.js";

/** The line that called an async function, kept for a failure that is found later. */
export class CallSite {
  readonly #trace: { stack?: string };

  constructor(called: (...args: never[]) => unknown) {
    this.#trace = "captureStackTrace" in Error ? {} : new Error();
    (Error as V8Error).captureStackTrace?.(this.#trace, called);
  }

  /** The same error, with that line as its top stack frame. */
  pointedAtBy<E extends Error>(error: E): E {
    return lendFrames(this.#trace, error);
  }

  /** The same error, pointing at the user's line in the stack of `cause`, or else at this one. */
  pointedAtFrom<E extends Error>(cause: unknown, error: E): E {
    const frames = isError(cause) && cause.stack?.replace(cause.message, "").match(/^\s+at .*/gm);
    const trace = { stack: frames ? frames.join("\n") : "" };
    return lendFrames(callersOf(trace).user ? trace : this.#trace, error);
  }

  failure(message: string, details?: ConstructorParameters<typeof AssertionError>[1]): Error {
    return this.pointedAtBy(new AssertionError(message, details));
  }
}

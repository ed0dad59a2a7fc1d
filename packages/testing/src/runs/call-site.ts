import { AssertionError } from "../assert/failure.js";

interface V8Error {
  captureStackTrace?(error: object, above: unknown): void;
}

/** The line that called an async function, kept for a failure that is found later. */
export class CallSite {
  readonly #trace: { stack?: string };

  constructor(called: (...args: never[]) => unknown) {
    this.#trace = "captureStackTrace" in Error ? {} : new Error();
    (Error as V8Error).captureStackTrace?.(this.#trace, called);
  }

  /** An error whose top stack frame is that line. */
  failure(message: string, details: ConstructorParameters<typeof AssertionError>[1]): Error {
    const error = new AssertionError(message, details);
    const frames = String(this.#trace.stack).replace(/^Error.*\n?/, "");
    error.stack = `${error.name}: ${message}\n${frames}`;
    return error;
  }
}

import { formatValue } from "@tickwise/scheduler/internal/helpers";
import { findDifference } from "../compare/find-difference.js";
import { TestTime, type UseVirtualTimeOptions } from "./test-time.js";

/** One call of `useVirtualTime`. */
export interface Call {
  readonly options: UseVirtualTimeOptions;
  readonly start: () => TestTime;
  /** Whether it is outside any `describe`, under a runner that shares that level between its files. */
  readonly coversAllFiles?: boolean;
}

/** The clocks of a runner that runs one test at a time. The innermost call of `useVirtualTime` counts. */
export class NestedClocks {
  readonly #calls: Call[] = [];
  #current: TestTime | undefined;

  /** Whether the suite of no call is running. */
  get isEmpty(): boolean {
    return this.#calls.length === 0;
  }

  /** The suite of a call begins. Returns a function for its end. */
  open(call: Call): () => Promise<void> {
    const rival = call.coversAllFiles && this.#calls.find((other) => other.coversAllFiles);
    if (rival && findDifference(call.options, rival.options)) throw twoForAllFiles(rival, call);
    const release = TestTime.keepStandIns();
    this.#calls.push(call);
    return async () => {
      // A hook that fails may have kept the last test's end from being heard.
      await this.end(false);
      this.#calls.splice(this.#calls.indexOf(call), 1);
      release();
    };
  }

  /** Before a test's first hook. */
  begin(): void {
    void this.end(false);
    this.#current = this.#calls.at(-1)?.start();
  }

  /** After its last. Rejects with what a test that `passed` has left behind. */
  async end(passed: boolean): Promise<void> {
    const ending = this.#current;
    this.#current = undefined;
    // A timer that calls `done` may go on to clean up.
    if (passed) await Promise.resolve();
    await ending?.finish(passed);
  }
}

function twoForAllFiles(first: Call, second: Call): Error {
  return new Error(
    `useVirtualTime() was called outside any describe with ${formatValue(first.options)}, and again ` +
      `with ${formatValue(second.options)}. Under this runner, such a call covers the tests of all ` +
      "files. Move one of them into a describe.",
  );
}

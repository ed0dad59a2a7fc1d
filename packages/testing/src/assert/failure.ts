import { countOf, pointAtCallerOf } from "@tickwise/scheduler/internal/helpers";
import { withCurrentNotes } from "../liveness/doubts.js";

const LONG_LIST = 1000;

/** Why a check did not hold. Assertions throw it, and the runners' matchers report it. */
export interface Failure {
  readonly message: string;
  readonly actual: unknown;
  readonly expected: unknown;
  /** Set when nothing was checked at all, which must fail under `.not` too. */
  readonly vacuous?: boolean;
  /** The error behind it, for its stack. */
  readonly cause?: unknown;
}

/** What every assertion throws. Its top stack frame is the line that called the assertion. */
export class AssertionError extends Error {
  /** The name that runners know a failed assertion by. */
  override readonly name = "AssertionError";
  /** What the assertion found. */
  readonly actual: unknown;
  /** What it expected. */
  readonly expected: unknown;
  /** Tells vitest and Mocha not to add a diff of their own to the one in the message. */
  readonly showDiff = false;
  /** Tells Jest not to add a diff of its own. */
  readonly operator = "fail";

  constructor(
    message: string,
    details: { actual?: unknown; expected?: unknown } & ErrorOptions = {},
  ) {
    super(message, details);
    this.actual = printedBriefly(details.actual, "actual");
    this.expected = printedBriefly(details.expected, "expected");
  }
}

/** Jest works out its diff even where it shows none, and on long lists that takes minutes. */
function printedBriefly(value: unknown, side: string): unknown {
  if (!Array.isArray(value) || value.length <= LONG_LIST) return value;
  const toJSON = (): string => countOf(value.length, `${side} item`);
  return Object.defineProperty(value.slice(), "toJSON", { value: toJSON });
}

/** Throws the failure, if there is one, from the line that called `assertion`. */
export function raise(failure: Failure | undefined, assertion: (...args: never[]) => void): void {
  if (failure)
    throw pointAtCallerOf(
      assertion,
      new AssertionError(withCurrentNotes(failure.message), failure),
    );
}

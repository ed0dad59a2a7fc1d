import { AssertionError } from "../../assert/failure.js";

/** What `explore` rejects with. Its `cause` is what the body threw. */
export class ExploreError extends AssertionError {
  /** The value of the `replay` option that repeats the failure. */
  readonly replay: string;

  constructor(message: string, details: { replay: string; cause: unknown }) {
    const { actual, expected } = Object(details.cause) as Partial<AssertionError>;
    super(message, { actual, expected, cause: details.cause });
    this.replay = details.replay;
  }
}

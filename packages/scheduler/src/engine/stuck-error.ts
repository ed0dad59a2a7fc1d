import type { DriveMode } from "./drive.js";

/**
 * The ways in which a test goes nowhere. It is `idle` if it waits with nothing queued or open, makes
 * `no-progress` if the clock waits for something that does not end, and is `spinning` if work keeps coming.
 */
export type StuckKind = "idle" | "no-progress" | "spinning";

/** What ends a test that goes nowhere. To users it is a plain `Error`. */
export class StuckError extends Error {
  readonly #kind: StuckKind;
  readonly #mode: DriveMode | undefined;

  constructor(kind: StuckKind, mode: DriveMode | undefined, message: string) {
    super(message);
    this.#kind = kind;
    this.#mode = mode;
  }

  get kind(): StuckKind {
    return this.#kind;
  }

  /** The mode of the drive that was stuck, if one was running. */
  get mode(): DriveMode | undefined {
    return this.#mode;
  }
}

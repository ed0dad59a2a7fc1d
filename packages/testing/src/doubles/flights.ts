import { isError } from "@tickwise/scheduler/internal/helpers";
import type { Stage } from "./stage.js";

/** A call of a service that has not been answered. */
export interface Flight {
  readonly stage: Stage;
  /** When its answer is planned for. */
  readonly due: number;
  what(): string;
}

/** What a run under `explore` hears of the calls of services. */
export interface FlightWatch {
  /** Whether the body has ended. */
  readonly isLate: boolean;
  /** Returns a function to call when it is answered. */
  begin(flight: Flight): () => void;
  fail(error: unknown, flight: Flight): void;
}

/** Set while `explore` runs a body. Finds the run that a call on this stage concerns. */
export const flights: { watchOf?: ((stage: Stage) => FlightWatch | undefined) | undefined } = {};

/** Whether an error is a failed check of a test, and not an answer that a service may give. */
export function isAssertion(error: unknown): boolean {
  return isError(error) && (error.name.endsWith("AssertionError") || "matcherResult" in error);
}

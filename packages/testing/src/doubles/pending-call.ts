import { isError } from "@tickwise/scheduler/internal/helpers";
import type { Registry } from "./registry.js";

/** A call of a service that has not been answered. */
export interface PendingCall {
  readonly registry: Registry;
  /** When its answer is planned for. */
  readonly due: number;
  what(): string;
}

/** What a run under `explore` hears of the calls of services. */
export interface CallWatch {
  /** Whether the body has ended. */
  readonly isLate: boolean;
  /** Returns a function to call when it is answered. */
  begin(pending: PendingCall): () => void;
  fail(error: unknown, pending: PendingCall): void;
}

/** Whether an error is a failed check of a test, and not an answer that a service may give. */
export function isAssertion(error: unknown): boolean {
  return isError(error) && (error.name.endsWith("AssertionError") || "matcherResult" in error);
}

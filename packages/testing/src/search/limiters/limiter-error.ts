import { LawError } from "../laws.js";

/** One request of a failing example. It has only the fields that the options call for. */
export interface FailingRequest {
  /** When it was made, in milliseconds. */
  readonly time: number;
  /** How many milliseconds its call took, or would have taken. */
  readonly duration: number;
  /** Its key, under `keys`. */
  readonly key?: string;
  /** Its weight, under `weights`. */
  readonly weight?: number;
  /** The index of the instance that it went to. */
  readonly instance?: number;
  /** When its signal aborted. */
  readonly abortedAt?: number;
  /** Set if its call rejected. */
  readonly fails?: true;
}

/**
 * What the verifiers of limiters, throttles and debounces reject with. Its lists are of the gravest
 * law's example, and its `cause` is the first thing that the limiter threw in any example.
 */
export class LimiterError extends LawError {
  /** When each request of the smallest failing traffic was made, in milliseconds. */
  readonly arrivals: number[];
  /** How many milliseconds the call of each request took, or would have taken. */
  readonly durations: number[];
  /** Those requests in full, with their keys, weights and the like. */
  readonly requests: readonly FailingRequest[];

  constructor(
    message: string,
    details: {
      arrivals: number[];
      durations: number[];
      requests?: readonly FailingRequest[];
      broken?: readonly string[];
      actual?: unknown;
      expected?: unknown;
    } & ErrorOptions,
  ) {
    super(message, details);
    this.arrivals = details.arrivals;
    this.durations = details.durations;
    this.requests = details.requests ?? [];
  }
}

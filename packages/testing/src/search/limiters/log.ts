import type { Traffic } from "./traffic.js";
import type { Changes } from "../../variation/changes.js";

/** All that decides how a run goes. */
export interface Plan {
  readonly traffic: Traffic;
  /** The seed of `Math.random`, and of all else that the run draws. */
  readonly seed: number;
  /** What services and timers do differently. Default: nothing. */
  readonly changes?: Changes | "at random" | undefined;
  /** Set if no probes are to follow the traffic. */
  readonly skipsProbes?: boolean;
}

/** A request that was made. */
export interface Request {
  /** Its place in the list, from 1. */
  readonly id: number;
  readonly time: number;
  readonly duration: number;
  /** Counts from 0, as the instance does. */
  readonly key: number;
  readonly weight: number;
  readonly instance: number;
  /** Whether its call rejects. */
  readonly fails: boolean;
  /** Whether it was made after the traffic, to see whether a response was true. */
  readonly isProbe: boolean;
  /** The first call that it reached. */
  call: Call | undefined;
  /** Whether the limited function gave a promise that has not settled. */
  isPending: boolean;
  /** When that promise settled, or the limited function threw. */
  answeredAt: number | undefined;
  /** What the promise gave. */
  value: unknown;
  /** What the limited function threw or rejected with. */
  thrown: { readonly error: unknown } | undefined;
  /** Set if its signal aborted before it reached `call`. */
  abort: (Moment & { readonly wasPending: boolean }) | undefined;
  /** When its signal aborted, if that was once its call had ended. */
  abortedAfterCall?: number;
}

/** When something happened, and how many requests had been made by then. */
export interface Moment {
  readonly time: number;
  readonly requestsMade: number;
}

/** A call that the limiter made. */
export interface Call extends Moment {
  readonly id: unknown;
  /** The request with that id, if there is one. */
  readonly request: Request | undefined;
  readonly end: number;
}

/** What the kit did to the services, timers and draws of a run. */
export interface Disturbance {
  readonly changes: Changes;
  /** The calls of services that were made to fail. */
  readonly outages: readonly { readonly time: number; readonly end: number }[];
  /** By how many milliseconds things were made late, in all. */
  readonly lateness: number;
  readonly hasDrawn: boolean;
  readonly hasServices: boolean;
  /** Single changes that this run would have allowed, the likeliest to matter first. */
  singleChanges(): Changes[];
  describe(): string[];
}

/** A field of a response that turned out to be untrue. */
export interface Untruth {
  /** The request whose response had the field. */
  readonly request: Request;
  readonly field: string;
  /** What happened instead, to follow "but". */
  readonly outcome: string;
  readonly until: number;
}

/** What a limiter did with some traffic. */
export interface Log {
  readonly requests: readonly Request[];
  readonly calls: readonly Call[];
  readonly instances: number;
  /** Whether the limited function got no second argument, though it declares one. */
  readonly lacksDetails: boolean;
  readonly wallStart: number;
  /** When the run ended. */
  readonly end: number;
  /** What ended it early, such as an error in one of the limiter's timers. */
  readonly crash?: { readonly error: unknown } | undefined;
  /** Whether that was a timer which fires too often. */
  readonly spins: boolean;
  /** A rejection that nothing handled, in a run that varies. */
  readonly unhandled?: { readonly error: unknown } | undefined;
  readonly disturbance: Disturbance;
  /** What the probes found. */
  readonly untruth?: Untruth | undefined;
}

/** The name that a limiter knows a key by. */
export function keyName(key: number): string {
  return `key-${key + 1}`;
}

import type { TimingOptions } from "../options.js";

/** The laws of a throttle or a debounce, the gravest first. */
export const THROTTLE_LAWS = [
  "limit",
  "leading",
  "trailing",
  "newest",
  "doubled",
  "maxWait",
  "answer",
] as const;

/** A law that `verifyThrottle` and `verifyDebounce` check. */
export type ThrottleLaw = (typeof THROTTLE_LAWS)[number];

/** What a throttle promises. */
export interface ThrottleContract {
  /**
   * The least time between two calls, and the most that a request waits, in milliseconds. It is 2
   * or more.
   */
  wait: number;
  /** Whether the first request after a pause is passed on at once. Default: `true`. */
  leading?: boolean;
  /** Whether the last of the requests that were held back is passed on. Default: `true`. */
  trailing?: boolean;
}

/** What a debounce promises. */
export interface DebounceContract {
  /** For how many milliseconds there must be no request before it calls. It is 2 or more. */
  wait: number;
  /** The most milliseconds that it puts a call off while requests keep coming. Default: no bound. */
  maxWait?: number;
  /** Whether the first request after a quiet time is passed on at once. Default: `false`. */
  leading?: boolean;
  /** Whether the last request before a quiet time is passed on. Default: `true`. */
  trailing?: boolean;
}

/** Either contract, checked and with its defaults. A throttle's `maxWait` is its `wait`. */
export interface Terms extends Required<DebounceContract>, Required<TimingOptions> {
  readonly kind: "throttle" | "debounce";
  readonly duration: number;
}

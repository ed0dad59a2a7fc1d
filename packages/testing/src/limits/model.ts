import type { Failure } from "../assert/failure.js";

/** Events that a limiter let through, in order of time. */
export interface Admitted {
  readonly times: Float64Array;
  /** What each costs. Default: 1. */
  readonly weights?: Float64Array | undefined;
  /** When each ends, for concurrency. Default: at once. */
  readonly ends?: Float64Array;
  /** The wall clock at time 0. */
  readonly wallStart: number;
}

/** Lists of times by label, for a timeline. */
export type TimeLanes = Record<string, Float64Array>;

/** The worst place in one series of events. */
export interface Breach {
  /** How bad it is, to choose among keys. */
  readonly excess: number;
  /**
   * @param whose Names the key, or is empty.
   * @param lanes What to draw, if not the events alone.
   */
  explain(whose: string, lanes?: TimeLanes): Failure;
}

/** What one limit makes of a series of events. Between events, room only ever grows. */
export interface Model {
  /** Where the limit is passed by the most, if anywhere. */
  breach(): Breach | undefined;
  /** The most weight that still fits just after the event at `index`. */
  roomAfter(index: number): number;
  /** From when on `weight` fits after the first `count` events: `-Infinity` if it did not wait. */
  readonly freeAt: (count: number, weight: number) => number;
}

/** The weights of a series, added up. */
export interface Totals {
  /** The weight of the events from `first` up to but not including `end`. */
  between(first: number, end: number): number;
  /** The rounding error in such a sum. */
  roundingError(end: number): number;
}

export function totalsOf({ weights }: Admitted): Totals {
  if (!weights) return { between: (first, end) => end - first, roundingError: () => 0 };
  // Kahan's summation, so that the error does not grow with the number of events.
  const sums = new Float64Array(weights.length + 1);
  let lost = 0;
  weights.forEach((weight, index) => {
    sums[index + 1] = sums[index]! + (weight - lost);
    lost = sums[index + 1]! - sums[index]! - (weight - lost);
  });
  return {
    between: (first, end) => sums[end]! - sums[first]!,
    roundingError: (end) => 4 * Number.EPSILON * sums[end]!,
  };
}

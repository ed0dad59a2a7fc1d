import { formatCount, formatMs } from "@tickwise/scheduler/internal/helpers";
import type { Mismatch } from "./align.js";

/** Where the first difference lies: `at record 2 of 3`. */
export function placeOf<T>({ index, expected }: Mismatch<T>, noun: string): string {
  if (index < expected.length) {
    return `at ${noun} ${formatCount(index + 1)} of ${formatCount(expected.length)}`;
  }
  return index === 0 ? "where none were expected" : `after the ${formatCount(index)} expected`;
}

/** `10 ms late` or `10 ms early`. */
export function lateOrEarly(actual: number, expected: number): string {
  return `${formatMs(Math.abs(actual - expected))} ms ${actual > expected ? "late" : "early"}`;
}

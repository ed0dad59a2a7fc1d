/** The largest error that a few float operations leave in a time of this size. */
export function roundingErrorAt(time: number): number {
  return Math.max(1e-9, 4 * Number.EPSILON * Math.abs(time));
}

/** Whether two times differ by rounding error at most, as 0.1 + 0.2 and 0.3 do. */
export function sameTime(a: number, b: number): boolean {
  return a === b || Math.abs(a - b) <= roundingErrorAt(Math.min(a, b));
}

/**
 * How far a time may be off after `steps` additions, as in 1000 / 3 added up all day. It stays far
 * below a millisecond, and below the `scale` of what is being checked.
 */
export function driftAt(time: number, steps: number, scale: number): number {
  return Math.min(roundingErrorAt(time) * steps, 0.01, scale / 1000);
}

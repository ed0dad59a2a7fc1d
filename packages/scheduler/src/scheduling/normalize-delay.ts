import { checkNumber, numbers } from "../input/check.js";

/** `ms`, or 0 if it is negative. */
export function normalizeDelay(ms: number): number {
  return Math.max(0, checkNumber("ms", ms, numbers.any));
}

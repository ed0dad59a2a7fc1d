import { formatMs } from "../text/words.js";
import { mustBe } from "./check.js";

/** Whatever knows a scheduler's two clocks. */
export interface Clocks {
  readonly clock: number;
  readonly facts: { readonly wallStart: number };
}

const YEAR = 365 * 86_400_000;
/** Wide enough for a test's dates, and too narrow for round numbers that stand for "never". */
const NEAR = 5 * YEAR;

/** Whether a time lies near the wall clock's reading and decades from `clock`. */
export function isWallTime(time: number, { clock, facts: { wallStart } }: Clocks): boolean {
  return wallStart > 4 * NEAR && Math.abs(time - (wallStart + clock)) < NEAR;
}

/** Throws if `time` is a date, such as `scheduler.now() + 100`, where a clock time belongs. */
export function checkClockTime(name: string, time: number, clocks: Clocks): void {
  if (!isWallTime(time, clocks)) return;
  throw new RangeError(
    `${mustBe(name, "a time on the scheduler's clock, which counts from 0", time)} That is the ` +
      `date ${new Date(time).toJSON()}, when clock is ${formatMs(time - clocks.facts.wallStart)}. ` +
      "Count from scheduler.clock, not from now().",
  );
}

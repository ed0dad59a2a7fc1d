import { checkChoice, formatValue } from "@tickwise/scheduler/internal/helpers";
import { LOOKS_LIKE_A_DATE } from "../../report/stretch.js";

/** An option of the checks on events. */
export interface UnitOptions {
  /**
   * The unit of the events' times, where those are numbers. All other options stay in milliseconds.
   * If it is left out and the times look like another unit, there is a warning. Default: `"ms"`.
   */
  unit?: "s" | "ms" | "us" | "ns";
}

const TO_MS = {
  s: (time: number) => time * 1000,
  ms: (time: number) => time,
  us: (time: number) => time / 1000,
  ns: (time: number) => time / 1e6,
};

const WORDS = { s: "seconds", us: "microseconds", ns: "nanoseconds" };

/** Times that would be dates of this century, if they were in another unit. */
const CENTURY = [Date.UTC(2000, 0), Date.UTC(2100, 0)] as const;

/** Checks the option, and gives the function that turns a time into milliseconds. */
export function toMilliseconds({ unit = "ms" }: UnitOptions): (time: number) => number {
  checkChoice("unit", unit, Object.keys(TO_MS));
  return TO_MS[unit];
}

/** Why these times are unlikely to be milliseconds on one clock, and what to do. */
export function doubtOfUnits(times: readonly number[]): string | undefined {
  const first = times.reduce((a, b) => Math.min(a, b), Infinity);
  const last = times.reduce((a, b) => Math.max(a, b), -Infinity);
  if (times.length === 0) return undefined;
  const meant = 'If they are right as they are, say so with { unit: "ms" }.';
  for (const unit of ["s", "us", "ns"] as const) {
    if (TO_MS[unit](first) < CENTURY[0] || TO_MS[unit](last) >= CENTURY[1]) continue;
    return (
      `the times look like ${WORDS[unit]} since 1970, as ${formatValue(first)} does, and were read ` +
      `as milliseconds. Pass { unit: "${unit}" }. ${meant}`
    );
  }
  if (last - first < LOOKS_LIKE_A_DATE) return undefined;
  return (
    `the times lie decades apart, from ${formatValue(first)} to ${formatValue(last)}, as when dates ` +
    `are mixed with times of the scheduler's clock. Give them all on one scale. ${meant}`
  );
}

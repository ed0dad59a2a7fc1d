import { mustBe } from "./check.js";

/** A reading of a 24-hour clock. */
export interface TimeOfDay {
  /** From 0 to 23. */
  readonly hour: number;
  /** From 0 to 59. */
  readonly minute: number;
  /** From 0 to 59. */
  readonly second: number;
}

const TIME = /^(\d{1,2})(?: ?: ?(\d{2})(?: ?: ?(\d{2}))?)? ?(?:([ap])\.? ?m\.?)?$/;

/** Lower-cases typed text, and folds odd spaces and full-width characters into plain ones. */
export function tidy(text: string): string {
  return text
    .normalize("NFKC")
    .replace(/\p{Cf}/gu, "")
    .replace(/\s+/g, " ")
    .trim()
    .toLowerCase();
}

/** Reads a time of day, or gives `undefined` when the text is not one. */
export function readTimeOfDay(text: string): TimeOfDay | undefined {
  const [, hours, minutes, seconds, half] = TIME.exec(tidy(text)) ?? [];
  // A bare "7" could be morning or evening.
  if (minutes === undefined && half === undefined) return undefined;
  const [hour, minute, second] = [Number(hours), Number(minutes ?? 0), Number(seconds ?? 0)];
  if (minute > 59 || second > 59) return undefined;
  if (half === undefined) return hour > 23 ? undefined : { hour, minute, second };
  if (hour < 1 || hour > 12) return undefined;
  return { hour: (hour % 12) + (half === "p" ? 12 : 0), minute, second };
}

/**
 * Reads a time of day in 12- or 24-hour form, in any letter case and with any spacing.
 *
 * @example
 * parseTimeOfDay("7:05 PM"); // { hour: 19, minute: 5, second: 0 }
 */
export function parseTimeOfDay(text: string): TimeOfDay {
  const wanted = 'a time of day such as "07:05", "19:05:30" or "7:05 pm"';
  if (typeof text !== "string") throw new TypeError(mustBe("timeOfDay", wanted, text));
  const time = readTimeOfDay(text);
  if (time === undefined) throw new RangeError(mustBe("timeOfDay", wanted, text));
  return time;
}

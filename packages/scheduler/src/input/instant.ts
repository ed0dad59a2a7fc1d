import { mustBe } from "./check.js";
import { tagOf } from "../text/format-value.js";
import { readTimeOfDay, tidy } from "./time-of-day.js";

/** A wall-clock time: a `Date`, milliseconds since 1970, or text such as `2025-03-04T09:30Z`. */
export type Instant = Date | number | string;

const DATE = /^(\d{4})[-/](\d{1,2})[-/](\d{1,2})(?:[t ](.+?))?$/;
const OFFSET = / ?(?:z|utc|gmt|([+-])([01]\d|2[0-3])(?::?([0-5]\d))?)$/;
const FRACTION = /(:\d\d:\d\d)[.,](\d+)/;
const LATEST_DATE = 8.64e15;

/** Whether the value is a `Date`, from this realm or another. */
export function isDate(value: unknown): value is Date {
  return typeof value === "object" && tagOf(value) === "Date";
}

/**
 * Milliseconds since 1970. `Date.parse` is no use here: it reads text in the host's zone, guesses
 * at `03/04/2025` and rolls 30 February into March.
 *
 * @param fromLocal Places text that has no offset, given as if it were UTC, in some zone.
 */
export function toEpochMs(
  name: string,
  value: Instant,
  fromLocal = (local: number): number => local,
): number {
  if (typeof value === "string") {
    const parsed = parse(tidy(value), fromLocal);
    if (parsed !== undefined) return parsed;
    const wanted = 'a real date with the year first, such as "2025-03-04" or "2025-03-04T09:30Z"';
    throw new RangeError(mustBe(name, wanted, value));
  }
  if (typeof value !== "number" && !isDate(value)) {
    throw new TypeError(mustBe(name, "a Date, milliseconds since 1970 or a date string", value));
  }
  if (!(Math.abs(+value) <= LATEST_DATE)) throw new RangeError(mustBe(name, "a valid date", value));
  return +value;
}

function parse(text: string, fromLocal: (local: number) => number): number | undefined {
  const [, year, month, day, clock = "0:00"] = DATE.exec(text) ?? [];
  const offset = OFFSET.exec(clock);
  const time = readTimeOfDay(clock.replace(OFFSET, "").replace(FRACTION, "$1"));
  const date = new Date(0);
  date.setUTCFullYear(Number(year), Number(month) - 1, Number(day));
  if (time === undefined || date.getUTCMonth() !== Number(month) - 1) return undefined;

  const fraction = Number(`0.${FRACTION.exec(clock)?.[2] ?? 0}e3`);
  const local = date.setUTCHours(time.hour, time.minute, time.second);
  if (offset === null) return fromLocal(local) + fraction;
  const [, sign, hours = 0, minutes = 0] = offset;
  const ahead = (sign === "-" ? -1 : 1) * (Number(hours) * 60 + Number(minutes));
  return local - ahead * 60_000 + fraction;
}

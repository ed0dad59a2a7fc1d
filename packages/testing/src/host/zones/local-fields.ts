import { fromLocal, toLocal } from "@tickwise/scheduler/internal/helpers";

const DAY = 86_400_000;
/** The calendar repeats every 400 years, weekdays included. */
const CYCLE = 146_097 * DAY;

/** Year, month from 0, day, hour, minute, second and millisecond, as `new Date` takes them. */
export type Fields = readonly number[];

/** The fields that a zone's clocks show at a valid instant, and the weekday after them. */
export function fieldsAt(epochMs: number, zone: string): Fields {
  const local = toLocal(epochMs, zone);
  // Whole cycles are set aside: the first and last dates have local times that no Date can hold.
  const cycles = Math.trunc(local / CYCLE);
  const date = new Date(local - cycles * CYCLE);
  return [
    date.getUTCFullYear() + cycles * 400,
    date.getUTCMonth(),
    date.getUTCDate(),
    date.getUTCHours(),
    date.getUTCMinutes(),
    date.getUTCSeconds(),
    date.getUTCMilliseconds(),
    date.getUTCDay(),
  ];
}

/** The instant at which a zone's clocks show these fields. A field that overflows carries over. */
export function instantOf(fields: Fields, zone: string): number {
  const [year = 0, month = 0, day = 1, hour = 0, minute = 0, second = 0, ms = 0] = fields.map(
    Math.trunc,
  );
  // Date.UTC gets a year near 2000, because it takes 0 to 99 for 1900 to 1999.
  const cycles = Math.floor((year + month / 12 - 2000) / 400);
  const months = (year - 2000 - cycles * 400) * 12 + month;
  const midnight = Date.UTC(2000, months) + cycles * CYCLE + (day - 1) * DAY;
  return fromLocal(midnight + ((hour * 60 + minute) * 60 + second) * 1000 + ms, zone);
}

/** A year as the constructor and `setYear` read it: 0 to 99 are 1900 to 1999. */
export function fullYear(year: number): number {
  const whole = Math.trunc(year);
  return whole >= 0 && whole <= 99 ? 1900 + whole : year;
}

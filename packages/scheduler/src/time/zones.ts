import { DateTime, IANAZone } from "luxon";
import { mustBe } from "../input/check.js";
import { tidy } from "../input/time-of-day.js";

/** A wall-clock reading in a zone. It prints as ISO 8601, with its offset. */
export interface LocalTime {
  readonly year: number;
  /** From 1 to 12. */
  readonly month: number;
  readonly day: number;
  readonly hour: number;
  readonly minute: number;
  readonly second: number;
  readonly millisecond: number;
  /** Minutes ahead of UTC: -420 for `-07:00`. */
  readonly offsetMinutes: number;
  readonly timeZone: string;
  toString(): string;
  toJSON(): string;
}

const MINUTE = 60_000;

/** The proper spelling of an IANA zone name that is typed in any letter case. */
export function resolveZone(timeZone: string): string {
  const wanted = 'an IANA zone name such as "Europe/Berlin" or "UTC"';
  if (typeof timeZone !== "string") throw new TypeError(mustBe("timeZone", wanted, timeZone));
  const typed = tidy(timeZone).replaceAll(" ", "_");
  if (typed === "utc") return "UTC";
  if (!IANAZone.isValidZone(typed)) throw new RangeError(mustBe("timeZone", wanted, timeZone));

  const known = new Intl.DateTimeFormat("en", { timeZone: typed }).resolvedOptions().timeZone;
  // Some hosts answer with an older name (Asia/Calcutta for Asia/Kolkata). Keep a well-spelt one.
  const wellSpelt = /^[A-Z]\w*(\/[A-Z][a-z][\w-]*)+$/.test(timeZone);
  return wellSpelt && known.toLowerCase() !== typed ? timeZone : known;
}

/** The zone that the host is set to. */
export function hostZone(): string {
  const { timeZone } = new Intl.DateTimeFormat().resolvedOptions();
  return IANAZone.isValidZone(timeZone) ? timeZone : "UTC";
}

/** What the clocks of a zone show at an instant. */
export function localTimeAt(epochMs: number, timeZone: string): LocalTime {
  const time = DateTime.fromMillis(Math.floor(epochMs), { zone: IANAZone.create(timeZone) });
  const { year, month, day, hour, minute, second, millisecond, offset: offsetMinutes } = time;
  const fields = { year, month, day, hour, minute, second, millisecond, offsetMinutes, timeZone };
  // The methods are not enumerable, so that the reading equals a plain object of its fields.
  const print = { value: (): string | null => time.toISO() };
  return Object.defineProperties(fields, { toString: print, toJSON: print }) as LocalTime;
}

/** A zone's local time at an instant, written as if it were UTC. */
export function toLocal(epochMs: number, timeZone: string): number {
  return epochMs + IANAZone.create(timeZone).offset(epochMs) * MINUTE;
}

/**
 * The instant of a local time that is written as if it were UTC. A time that the zone skips is
 * later by the length of the gap; a time that it repeats is the first occurrence.
 */
export function fromLocal(local: number, timeZone: string): number {
  const fields = DateTime.fromMillis(local, { zone: "utc" }).toObject();
  const time = DateTime.fromObject(fields, { zone: IANAZone.create(timeZone) });
  return Math.min(...time.getPossibleOffsets().map((choice) => choice.toMillis()));
}

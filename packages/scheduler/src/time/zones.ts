/** A wall-clock reading in a zone. It prints as ISO 8601, with its offset. */
export interface LocalTime {
  /** The full year, such as 2025. */
  readonly year: number;
  /** From 1 to 12. */
  readonly month: number;
  /** The day of the month, from 1. */
  readonly day: number;
  /** From 0 to 23. */
  readonly hour: number;
  /** From 0 to 59. */
  readonly minute: number;
  /** From 0 to 59. */
  readonly second: number;
  /** From 0 to 999. */
  readonly millisecond: number;
  /** Minutes ahead of UTC: -420 for `-07:00`. */
  readonly offsetMinutes: number;
  /** The IANA name of the zone. */
  readonly timeZone: string;
  /** The reading as ISO 8601, with its offset. */
  toString(): string;
  /** The same as `toString`. */
  toJSON(): string;
}

type Offsets = (epochMs: number) => number;

const MINUTE = 60_000;
const DAY = 86_400_000;
const LATEST_DATE = 8.64e15;
const OFFSET = /([+\u2212-])(\d\d):(\d\d)(?::(\d\d))?$/;

/** A formatter takes far longer to make than to use. */
const offsetsByZone = new Map<string, Offsets>();

/**
 * The milliseconds by which a zone is ahead of UTC at an instant. It names both the zone and the
 * instant to `Intl`, so no clock and no default zone, real or virtual, has a say.
 */
export function offsetAt(epochMs: number, timeZone: string): number {
  if (Number.isNaN(epochMs)) return NaN;
  let offsets = offsetsByZone.get(timeZone);
  if (!offsets) offsetsByZone.set(timeZone, (offsets = offsetsOf(timeZone)));
  return offsets(Math.max(-LATEST_DATE, Math.min(Math.floor(epochMs), LATEST_DATE)));
}

function offsetsOf(timeZone: string): Offsets {
  // These need no zone data, which is slow to load. Node 20's Intl also refuses "+05:30".
  if (timeZone === "UTC" || OFFSET.test(timeZone)) return () => readOffset(timeZone);
  const options = { timeZone, timeZoneName: "longOffset", second: "numeric" } as const;
  const formatter = new Intl.DateTimeFormat("en-US", options);
  // The fields of one date are usually read in a row.
  let last = { epochMs: NaN, offset: NaN };
  return (epochMs) => {
    if (epochMs !== last.epochMs) last = { epochMs, offset: readOffset(formatter.format(epochMs)) };
    return last.offset;
  };
}

/** The offset that a text ends in. A bare "GMT" or "UTC" is 0. */
function readOffset(text: string): number {
  const [, sign = "+", hours = 0, minutes = 0, seconds = 0] = OFFSET.exec(text) ?? [];
  const size = ((Number(hours) * 60 + Number(minutes)) * 60 + Number(seconds)) * 1000;
  return sign === "+" ? size : 0 - size;
}

/** An offset in milliseconds as `+05:30`, without its seconds. */
export function formatOffset(offset: number): string {
  const minutes = Math.floor(Math.abs(offset) / MINUTE);
  const parts = [Math.floor(minutes / 60), minutes % 60];
  return (offset < 0 ? "-" : "+") + parts.map((part) => String(part).padStart(2, "0")).join(":");
}

/** What the clocks of a zone show at an instant. */
export function localTimeAt(epochMs: number, timeZone: string): LocalTime {
  const offset = offsetAt(epochMs, timeZone);
  const local = new Date(Math.floor(epochMs) + offset);
  const fields = {
    year: local.getUTCFullYear(),
    month: local.getUTCMonth() + 1,
    day: local.getUTCDate(),
    hour: local.getUTCHours(),
    minute: local.getUTCMinutes(),
    second: local.getUTCSeconds(),
    millisecond: local.getUTCMilliseconds(),
    offsetMinutes: offset / MINUTE,
    timeZone,
  };
  // The methods are not enumerable, so that the reading equals a plain object of its fields.
  const print = { value: () => local.toJSON()?.replace("Z", formatOffset(offset)) ?? null };
  return Object.defineProperties(fields, { toString: print, toJSON: print }) as LocalTime;
}

/** A zone's local time at an instant, written as if it were UTC. */
export function toLocal(epochMs: number, timeZone: string): number {
  return epochMs + offsetAt(epochMs, timeZone);
}

/**
 * The instant of a local time that is written as if it were UTC. A time that the zone skips is
 * later by the length of the gap; a time that it repeats is the first occurrence.
 */
export function fromLocal(local: number, timeZone: string): number {
  // No offset reaches a day, and no zone has changed its offset twice within two days.
  const byOldOffset = local - offsetAt(local - DAY, timeZone);
  if (toLocal(byOldOffset, timeZone) === local) return byOldOffset;
  const byNewOffset = local - offsetAt(local + DAY, timeZone);
  return toLocal(byNewOffset, timeZone) === local ? byNewOffset : byOldOffset;
}

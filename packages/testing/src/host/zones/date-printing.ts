import { formatOffset, offsetAt } from "@tickwise/scheduler/internal/helpers";
import { fieldsAt, instantOf } from "./local-fields.js";

const WEEKDAYS = ["Sun", "Mon", "Tue", "Wed", "Thu", "Fri", "Sat"];
const MONTHS = ["Jan", "Feb", "Mar", "Apr", "May", "Jun", "Jul", "Aug", "Sep", "Oct", "Nov", "Dec"];
/** A year in which every zone has its latest rules and names. */
const LATEST_RULES = 2037;
const END_OF_32_BIT_TIME = (2 ** 31 - 1) * 1000;

const namers = new Map<string, Intl.DateTimeFormat>();
const pad = (value = 0, width = 2): string => String(value).padStart(width, "0");

/** What `toDateString` gives in a zone, for a valid instant. */
export function printDate(epochMs: number, zone: string): string {
  const [year = 0, month = 0, day, , , , , weekday = 0] = fieldsAt(epochMs, zone);
  const yearText = (year < 0 ? "-" : "") + pad(Math.abs(year), 4);
  return `${WEEKDAYS[weekday]} ${MONTHS[month]} ${pad(day)} ${yearText}`;
}

/** What `toTimeString` gives in a zone, for a valid instant. */
export function printTime(epochMs: number, zone: string): string {
  const [, , , hour, minute, second] = fieldsAt(epochMs, zone);
  const offset = formatOffset(offsetAt(epochMs, zone)).replace(":", "");
  return `${pad(hour)}:${pad(minute)}:${pad(second)} GMT${offset} (${zoneName(epochMs, zone)})`;
}

/** What `toString` gives in a zone, for a valid instant. */
export function printDateAndTime(epochMs: number, zone: string): string {
  return `${printDate(epochMs, zone)} ${printTime(epochMs, zone)}`;
}

/**
 * The standard leaves this name to the engine. V8 has two for a zone, today's for standard time and
 * for summer time. `Intl` does not say which of the two applies, so the year's offsets decide.
 */
function zoneName(epochMs: number, zone: string): string {
  const instant = epochMs >= 0 && epochMs <= END_OF_32_BIT_TIME ? epochMs : inLikeYear(epochMs);
  const [winterThen] = seasons(new Date(instant).getUTCFullYear(), zone);
  const [winter, summer] = seasons(LATEST_RULES, zone);
  if (offsetAt(instant, zone) <= offsetAt(winterThen, zone)) return nameAt(winter, zone);
  return nameAt(offsetAt(summer, zone) > offsetAt(winter, zone) ? summer : instant, zone);
}

/** An instant in January and one in July, the one with the lower offset first. */
function seasons(year: number, zone: string): [number, number] {
  const [january, july] = [Date.UTC(year, 0, 15), Date.UTC(year, 6, 15)];
  return offsetAt(january, zone) <= offsetAt(july, zone) ? [january, july] : [july, january];
}

/** Before 1970 and after 2037, V8 takes summer time from a recent year with the same calendar. */
function inLikeYear(epochMs: number): number {
  const [year = 0, ...rest] = fieldsAt(epochMs, "UTC");
  const isLeap = year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);
  for (let like = isLeap ? 2008 : 2011; ; like += 4) {
    const instant = instantOf([like, ...rest], "UTC");
    if (new Date(instant).getUTCDay() === rest.at(-1)) return instant;
  }
}

function nameAt(epochMs: number, timeZone: string): string {
  let namer = namers.get(timeZone);
  if (!namer) {
    namer = new Intl.DateTimeFormat(undefined, { timeZone, timeZoneName: "long" });
    namers.set(timeZone, namer);
  }
  return namer.formatToParts(epochMs).find(({ type }) => type === "timeZoneName")!.value;
}

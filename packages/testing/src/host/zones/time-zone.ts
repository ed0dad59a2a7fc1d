import { offsetAt, virtualZone } from "@tickwise/scheduler/internal/helpers";
import { wrapMethod } from "../../patching/wrap-method.js";
import { parseIn } from "./date-parsing.js";
import { printDate, printDateAndTime, printTime } from "./date-printing.js";
import { timeOf } from "../clocks/date.js";
import { patchDefaultZone } from "../clocks/intl.js";
import { fieldsAt, fullYear, instantOf } from "./local-fields.js";
import type { Patches } from "../../patching/patches.js";
import { currentZone } from "../clocks/wall-clock.js";

type Reader = (epochMs: number, zone: string) => unknown;

/** The methods that read a valid date. No offset has milliseconds, so their getter is not here. */
const READERS: Record<string, Reader> = {
  getFullYear: (epochMs, zone) => fieldsAt(epochMs, zone)[0],
  getYear: (epochMs, zone) => fieldsAt(epochMs, zone)[0]! - 1900,
  getMonth: (epochMs, zone) => fieldsAt(epochMs, zone)[1],
  getDate: (epochMs, zone) => fieldsAt(epochMs, zone)[2],
  getHours: (epochMs, zone) => fieldsAt(epochMs, zone)[3],
  getMinutes: (epochMs, zone) => fieldsAt(epochMs, zone)[4],
  getSeconds: (epochMs, zone) => fieldsAt(epochMs, zone)[5],
  getDay: (epochMs, zone) => fieldsAt(epochMs, zone)[7],
  getTimezoneOffset: minutesBehindUtc,
  toDateString: printDate,
  toTimeString: printTime,
  toString: printDateAndTime,
};

/** For each setter, the first field that it sets, and how many it can. */
const SETTERS = {
  setYear: { first: 0, most: 1 },
  setFullYear: { first: 0, most: 3 },
  setMonth: { first: 1, most: 2 },
  setDate: { first: 2, most: 1 },
  setHours: { first: 3, most: 4 },
  setMinutes: { first: 4, most: 3 },
  setSeconds: { first: 5, most: 2 },
  setMilliseconds: { first: 6, most: 1 },
};

/**
 * All that shows the host's zone, but for the constructors in `date.ts` and the clock in
 * `temporal.ts`. It is some thirty properties, so only a host that has a zone needs them replaced.
 */
export function patchTimeZone(patches: Patches): void {
  patchReaders(patches);
  patchSetters(patches);
  wrapMethod(patches, Date, "parse", currentZone, (zone, _, __, [text]) =>
    // A template throws for a symbol, as the real one does and String() does not.
    parseIn(`${text as string}`, zone),
  );
  patchDefaultZone(patches);
  patches.wrap(virtualZone, "current", () => currentZone);
}

/** An invalid date and a wrong receiver are the same in every zone, so the real method answers. */
function patchReaders(patches: Patches): void {
  for (const [key, read] of Object.entries(READERS)) {
    wrapMethod(patches, Date.prototype, key, currentZone, (zone, real, date) => {
      const epochMs = timeOf(date) ?? NaN;
      return Number.isNaN(epochMs) ? real.call(date) : read(epochMs, zone);
    });
  }
}

function patchSetters(patches: Patches): void {
  // oxlint-disable-next-line typescript/unbound-method -- It is always called with a receiver.
  const { setTime } = Date.prototype;
  for (const [key, { first, most }] of Object.entries(SETTERS)) {
    wrapMethod(patches, Date.prototype, key, currentZone, (zone, real, date, args) => {
      const epochMs = timeOf(date);
      const invalid = Number.isNaN(epochMs);
      // Only a new year mends an invalid date, which then counts as the start of January.
      if (epochMs === undefined || args.length === 0 || (invalid && first > 0)) {
        return real.apply(date, args);
      }
      const values = args.slice(0, most).map((value) => +(value as number));
      const fields = invalid ? [] : [...fieldsAt(epochMs, zone)];
      fields.splice(first, values.length, ...(key === "setYear" ? values.map(fullYear) : values));
      return setTime.call(date as Date, instantOf(fields, zone));
    });
  }
}

/**
 * Old offsets have seconds. The standard and Chromium give them as a fraction of a minute, but V8
 * dropped them up to version 14 (Node 26). A host in UTC cannot be asked which it does.
 */
function minutesBehindUtc(epochMs: number, zone: string): number {
  const minutes = offsetAt(epochMs, zone) / 60_000;
  const { process } = globalThis as { process?: { versions?: { v8?: string } } };
  const dropsSeconds = !Number.isInteger(minutes) && parseInt(process?.versions?.v8 ?? "") <= 14;
  return 0 - (dropsSeconds ? Math.trunc(minutes) : minutes);
}

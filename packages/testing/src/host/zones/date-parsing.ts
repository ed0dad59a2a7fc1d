import { behind } from "@tickwise/scheduler/internal/engine";
import { fromLocal } from "@tickwise/scheduler/internal/helpers";

const parse = behind(Date.parse);
const ISO_DATE = /^(?:\d{4}|[+-]\d{6})(?:-(?:0[1-9]|1[0-2])(?:-(?:0[1-9]|[12]\d|3[01]))?)?$/;
const ISO_LOCAL_TIME = /^(?:\d{4}|[+-]\d{6})(?:-\d\d){0,2}T[\d:.]+$/i;
const ZONE_NAME = /(?<![a-z])(?:z|utc?|gmt|[ecmp][sd]t)(?![a-z])/i;
/** A sign, but no dash that joins the parts of a date. */
const SIGN = /\+|(?<!\d|(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*)-/i;

/**
 * `Date.parse` on a host in `zone`. The engine still does the parsing, so it accepts the same forms:
 * text that it would take for local time is given to it as UTC, and then placed in the zone.
 */
export function parseIn(text: string, zone: string): number {
  if (ISO_LOCAL_TIME.test(text)) return fromLocal(parse(`${text}Z`), zone);
  const parsed = parse(text);
  // An ISO date with no time is UTC.
  if (Number.isNaN(parsed) || ISO_DATE.test(text)) return parsed;
  const bare = withoutComments(text);
  return namesItsZone(bare) ? parsed : fromLocal(parse(`${bare} UTC`), zone);
}

/** A zone's name counts after the first number, and an offset after the time. */
function namesItsZone(text: string): boolean {
  const after = (pattern: RegExp): string => {
    const match = pattern.exec(text);
    return match ? text.slice(match.index + match[0].length) : "";
  };
  return ZONE_NAME.test(after(/\d/)) || SIGN.test(after(/\d:[\d:.]*/));
}

/** Comments are in brackets. They nest, and one that is left open runs to the end. */
function withoutComments(text: string): string {
  let depth = 0;
  return text.replace(/[()]|[^()]+/g, (piece) => {
    if (piece === "(") depth++;
    if (depth === 0) return piece;
    if (piece === ")") depth--;
    return " ";
  });
}

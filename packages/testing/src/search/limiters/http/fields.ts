// Reads Retry-After (RFC 9110, section 10.2.3), the RateLimit fields in the three forms of the IETF's
// drafts, and the X-RateLimit fields, which no document defines.
import type { Reply } from "./exchange.js";

/** A number that a response states. */
export interface Claim {
  /** The field as it was sent: `Retry-After: 30`. */
  readonly field: string;
  /** A time is in milliseconds from the response. */
  readonly value: number;
}

/** All that one response says about the limits. */
export interface Claims {
  readonly retryAfter: Claim[];
  readonly reset: Claim[];
  readonly remaining: Claim[];
  readonly quota: Claim[];
  readonly window: Claim[];
  /** The fields that cannot be read, each with what it should be. */
  readonly malformed: { readonly field: string; readonly wanted: string }[];
}

type Kind = Exclude<keyof Claims, "malformed">;

/** How a value is written, and what it comes to. */
interface Form {
  readonly wanted: string;
  /** Gives `NaN` if it is not of this form, and `undefined` if it is, but its meaning is unclear. */
  read(text: string, wallTime: number): number | undefined;
}

const SECOND = 1000;
/** From this wall time on, a time since 1970 is far larger than any delay. */
const TELLS_DATES_FROM = Date.UTC(1990, 0);

const whole = (text: string): number => (/^\d+$/.test(text) ? Number(text) : NaN);
const decimal = (text: string): number => (/^\d+(\.\d+)?$/.test(text) ? Number(text) : NaN);
/** The oldest form of an HTTP date names no zone, and means GMT. */
const httpDate = (text: string): number =>
  /^[A-Z][a-z]+,? /.test(text) ? Date.parse(/GMT/.test(text) ? text : `${text} GMT`) : NaN;

const COUNT: Form = { wanted: "a whole number, 0 or more", read: whole };
const AMOUNT: Form = { wanted: "a number, 0 or more", read: decimal };
const DELAY: Form = { wanted: "a whole number of seconds", read: (text) => whole(text) * SECOND };
const DELAY_OR_DATE: Form = {
  wanted: "a whole number of seconds or an HTTP date",
  read: (text, wallTime) => (whole(text) >= 0 ? whole(text) * SECOND : httpDate(text) - wallTime),
};
const ANY_TIME: Form = {
  wanted: "a delay in seconds, a time since 1970 or a date",
  read(text, wallTime) {
    const number = decimal(text);
    if (Number.isNaN(number))
      return (/^\d{4}-\d\d-\d\dT/.test(text) ? Date.parse(text) : httpDate(text)) - wallTime;
    if (wallTime < TELLS_DATES_FROM) return undefined;
    const since1970 = [number, number * SECOND].find((time) => time > wallTime / 2);
    return since1970 === undefined ? number * SECOND : since1970 - wallTime;
  },
};

/** The fields that have one value. */
const SIMPLE: readonly (readonly [name: string, kind: Kind, form: Form])[] = [
  ["Retry-After", "retryAfter", DELAY_OR_DATE],
  ["RateLimit-Limit", "quota", COUNT],
  ["RateLimit-Remaining", "remaining", COUNT],
  ["RateLimit-Reset", "reset", DELAY],
  ["X-RateLimit-Limit", "quota", AMOUNT],
  ["X-RateLimit-Remaining", "remaining", AMOUNT],
  ["X-RateLimit-Reset", "reset", ANY_TIME],
];

/** The members and parameters of `RateLimit` and `RateLimit-Policy`. Others are comments. */
const NAMED = new Map<string, readonly [Kind, Form]>([
  ["limit", ["quota", COUNT]],
  ["remaining", ["remaining", COUNT]],
  ["reset", ["reset", DELAY]],
  ["q", ["quota", COUNT]],
  ["w", ["window", DELAY]],
  ["r", ["remaining", COUNT]],
  ["t", ["reset", DELAY]],
]);

/** @param wallTime The wall clock when the response came. */
export function claimsOf(reply: Reply, wallTime: number): Claims {
  const claims: Claims = {
    retryAfter: [],
    reset: [],
    remaining: [],
    quota: [],
    window: [],
    malformed: [],
  };
  function add(field: string, text: string, kind: Kind, form: Form): void {
    const value = form.read(text.trim(), wallTime);
    if (Number.isNaN(value)) claims.malformed.push({ field, wanted: form.wanted });
    else if (value !== undefined) claims[kind].push({ field, value });
  }

  for (const [name, kind, form] of SIMPLE) {
    const text = reply.header(name.toLowerCase());
    if (text === undefined) continue;
    // In the first drafts, policies may follow the limit: `100, 100;w=60`.
    add(`${name}: ${text}`, kind === "quota" ? text.split(/[,;]/)[0]! : text, kind, form);
  }
  for (const name of ["RateLimit", "RateLimit-Policy"]) {
    const text = reply.header(name.toLowerCase());
    if (text === undefined) continue;
    // A policy's name is a string, which may hold anything.
    for (const part of text.replace(/"(\\.|[^"\\])*"/g, "").split(/[,;]/)) {
      const [key, value = ""] = part.trim().split("=");
      const meaning = NAMED.get(key!);
      if (meaning) add(`${name}: ${text}`, value, ...meaning);
      else if (name === "RateLimit-Policy" && whole(key!) >= 0)
        add(`${name}: ${text}`, key!, "quota", COUNT);
    }
  }
  return claims;
}

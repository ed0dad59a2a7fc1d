import type { Instant } from "@tickwise/scheduler";
import {
  checkBoolean,
  checkNumber,
  checkOptions,
  formatCount,
  formatMs,
  mustBe,
  numbers,
  toEpochMs,
} from "@tickwise/scheduler/internal/helpers";

/** So many events in each window of time. */
export interface WindowLimit {
  /** For a limit by windows: the most events that one window may hold. */
  limit: number;
  /**
   * For a limit by windows: the length of a window, in milliseconds. It includes its start and not
   * its end.
   */
  per: number;
  /**
   * Where a window starts: anywhere (`"sliding"`), at multiples of `per` (`"fixed"`), or at the
   * first event after the last window closed (`"anchored"`). Default: `"sliding"`.
   */
  window?: "sliding" | "fixed" | "anchored";
  /** Where a fixed window starts: a time on the events' own scale, or a wall-clock date. Default: 0. */
  origin?: Instant;
}

/** A window whose refusals have consequences. Only a check that sees refusals takes one. */
export interface PenaltyLimit extends WindowLimit {
  /**
   * For a limit by windows: for how many milliseconds after a refusal all requests of that key are
   * refused. Refusals in that time neither extend it nor count. Default: no blocking.
   */
  blockFor?: number;
  /** Whether a refused request uses as much of the window as one that is let in. Default: `false`. */
  refusalsCount?: boolean;
}

/** A token bucket. */
export interface BucketLimit {
  /** For a token bucket: the most tokens that it holds. It starts full, and each event takes one. */
  capacity: number;
  /** For a token bucket: how many tokens flow in, evenly, over `per` milliseconds. */
  refill: number;
  /** For a token bucket: the milliseconds in which `refill` tokens flow in. */
  per: number;
}

/** A limit on when events may happen, however long each takes. */
export type RateLimit =
  | WindowLimit
  | BucketLimit
  | {
      /** For a limit by spacing: the fewest milliseconds from one event to the next. */
      spacing: number;
    };

/** What a limiter promises: a window, a bucket, a least gap in milliseconds, or the most at once. */
export type Limit =
  | RateLimit
  | PenaltyLimit
  | {
      /** For a limit on concurrency: the most calls that may be in progress at once. */
      concurrency: number;
    };

export interface CheckedWindow {
  readonly kind: "window";
  readonly limit: number;
  readonly per: number;
  readonly window: "sliding" | "fixed" | "anchored";
  readonly origin: number;
  readonly originIsDate: boolean;
  readonly blockFor: number;
  readonly refusalsCount: boolean;
}

/** A limit whose fields are known to be good. */
export type CheckedLimit =
  | CheckedWindow
  | ({ readonly kind: "bucket" } & BucketLimit)
  | { readonly kind: "spacing"; readonly spacing: number }
  | { readonly kind: "concurrency"; readonly concurrency: number };

type Kind = CheckedLimit["kind"];

export const LIMIT_FIELDS = {
  window: ["limit", "per", "window", "origin"],
  bucket: ["capacity", "refill", "per"],
  spacing: ["spacing"],
  concurrency: ["concurrency"],
} satisfies Record<Kind, string[]>;

export const PENALTY_FIELDS = ["blockFor", "refusalsCount"];

const SHAPES = {
  window: "{ limit, per }",
  bucket: "{ capacity, refill, per }",
  spacing: "{ spacing }",
  concurrency: "{ concurrency }",
};

export const RATE_KINDS: readonly Kind[] = ["window", "bucket", "spacing"];

/**
 * Checks a limit of any of `kinds`, which its fields tell apart.
 *
 * @param others The options that may stand beside its fields.
 */
export function readLimit(
  name: string,
  given: unknown,
  kinds: readonly Kind[] = [...RATE_KINDS, "concurrency"],
  others: readonly string[] = [],
): CheckedLimit {
  const fields = Object(given) as Record<string, unknown>;
  const named = (Object.keys(LIMIT_FIELDS) as Kind[]).filter((kind) =>
    LIMIT_FIELDS[kind].some((field) => field !== "per" && fields[field] !== undefined),
  );
  const kind = named[0];
  if (kind === undefined && typeof given === "object" && !Array.isArray(given) && given !== null) {
    checkOptions(given, [...new Set(kinds.flatMap((each) => LIMIT_FIELDS[each])), ...others]);
  }
  if (kind === undefined || named.length > 1 || !kinds.includes(kind)) {
    const wanted = `exactly one of ${kinds.map((each) => SHAPES[each]).join(", ")}`;
    throw new TypeError(mustBe(name, wanted, given));
  }
  checkOptions(given, [...LIMIT_FIELDS[kind], ...others], name);
  if (kind === "window") return readWindow(given as WindowLimit);
  for (const field of kind === "bucket" ? PENALTY_FIELDS : [...PENALTY_FIELDS, "weight"]) {
    if (fields[field] === undefined) continue;
    throw new TypeError(mustBe(field, `left out with ${SHAPES[kind]}`, fields[field]));
  }
  if (kind === "bucket") return readBucket(given as BucketLimit);
  return kind === "spacing"
    ? { kind, spacing: checkNumber(kind, fields[kind], numbers.positive) }
    : { kind, concurrency: checkNumber(kind, fields[kind], numbers.count) };
}

export function readWindow(given: PenaltyLimit & { weight?: unknown }): CheckedLimit {
  const { limit, per, window = "sliding", blockFor = 0, refusalsCount = false } = given;
  checkNumber("limit", limit, given.weight === undefined ? numbers.count : numbers.positive);
  checkNumber("per", per, numbers.positive);
  if (!["sliding", "fixed", "anchored"].includes(window)) {
    const wanted = 'one of "sliding", "fixed"';
    throw new RangeError(`${mustBe("window", wanted, window)} It may also be "anchored".`);
  }
  const origin = given.origin ?? 0;
  const originIsDate = typeof origin !== "number";
  return {
    kind: "window",
    limit,
    per,
    window,
    origin: toEpochMs("origin", origin),
    originIsDate,
    blockFor: checkNumber("blockFor", blockFor, numbers.time),
    refusalsCount: checkBoolean("refusalsCount", refusalsCount),
  };
}

export function readBucket({ capacity, refill, per }: BucketLimit): CheckedLimit {
  checkNumber("capacity", capacity, numbers.positive);
  checkNumber("refill", refill, numbers.positive);
  checkNumber("per", per, numbers.positive);
  return { kind: "bucket", capacity, refill, per };
}

/** Whether an event's weight says how much of the limit it uses. */
export function isWeighed({ kind }: CheckedLimit): boolean {
  return kind === "window" || kind === "bucket";
}

/** Whether a refusal changes what the limit lets in later. */
export function hasPenalty(limit: CheckedLimit): limit is CheckedWindow {
  return limit.kind === "window" && (limit.blockFor > 0 || limit.refusalsCount);
}

/** The scale of a limit's times. */
export function periodOf(limit: CheckedLimit): number {
  return "per" in limit ? limit.per : "spacing" in limit ? limit.spacing : 1;
}

/** A limit as it reads in a sentence: `the limit of 2 per 1000 ms`. */
export function limitInWords(limit: CheckedLimit): string {
  switch (limit.kind) {
    case "window": {
      const window = limit.window === "sliding" ? "" : `${limit.window} `;
      return `the limit of ${formatAmount(limit.limit)} per ${window}${formatMs(limit.per)} ms`;
    }
    case "bucket": {
      const refill = `${formatAmount(limit.refill)} per ${formatMs(limit.per)} ms`;
      return `the bucket of ${formatAmount(limit.capacity)} that gains ${refill}`;
    }
    case "spacing":
      return `the spacing of ${formatMs(limit.spacing)} ms`;
    case "concurrency":
      return `the limit of ${formatAmount(limit.concurrency)} at once`;
  }
}

/** A count, or a sum of weights that need not be whole. */
export function formatAmount(amount: number): string {
  return Number.isInteger(amount) ? formatCount(amount) : formatMs(amount);
}

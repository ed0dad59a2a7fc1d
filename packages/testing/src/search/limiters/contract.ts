import { mustBe } from "@tickwise/scheduler/internal/helpers";
import { readLimit, type CheckedLimit, type Limit } from "../../limits/limit.js";

/** A rounding error, which must not round a time up to the next millisecond. */
export const ROUNDING_ERROR = 1e-6;

/** All that a limiter promises. */
export interface Contract {
  readonly limits: readonly CheckedLimit[];
  readonly excess: "queued" | "refused";
  readonly tolerance: number;
  readonly inOrder: boolean;
}

/** The measures of a limit that traffic is aimed from. */
export interface Scale {
  /** How many requests it lets through at once. */
  readonly size: number;
  /** How long after it was full it has room again. */
  readonly step: number;
  /** How long it takes to forget all that happened. */
  readonly span: number;
}

/** Traffic is several times the size of a limit, and every request is really made. */
const LARGEST_SIZE = 100_000;
/** Traffic lasts for some hundred spans, and its times must stay whole and be valid dates. */
export const LONGEST_SPAN = 1e12;
/** Concurrency has no times of its own, so its calls take about this long. */
const TYPICAL_CALL = 100;

export function scaleOf(limit: CheckedLimit): Scale {
  switch (limit.kind) {
    case "window":
      return { size: limit.limit, step: limit.per, span: limit.per };
    case "bucket": {
      const step = limit.per / limit.refill;
      return { size: Math.floor(limit.capacity), step, span: step * limit.capacity };
    }
    case "spacing":
      return { size: 1, step: limit.spacing, span: limit.spacing };
    case "concurrency":
      return { size: limit.concurrency, step: TYPICAL_CALL, span: TYPICAL_CALL };
  }
}

/** The largest of one measure over several limits, in whole numbers. */
export function largest(scales: readonly Scale[], measure: keyof Scale): number {
  return Math.ceil(Math.max(...scales.map((scale) => scale[measure])));
}

/** Checks one limit or several, and refuses what no limiter could keep or no search could try. */
export function readLimits(given: Limit | readonly Limit[]): CheckedLimit[] {
  if (!Array.isArray(given)) return [readOne("limit", given)];
  if (given.length === 0) throw new RangeError(mustBe("limits", "at least one limit", given));
  return Array.from(given, (limit, index) => readOne(`limits[${index}]`, limit));
}

function readOne(name: string, given: unknown): CheckedLimit {
  const limit = readLimit(name, given);
  const { size, span } = scaleOf(limit);
  const { origin, capacity } = given as { origin?: unknown; capacity?: number };
  if (limit.kind === "window" && limit.window !== "fixed" && origin !== undefined) {
    throw new TypeError(mustBe("origin", 'left out unless window is "fixed"', origin));
  }
  if (size < 1) {
    throw new RangeError(mustBe("capacity", "at least 1, or no request could pass", capacity));
  }
  if (size > LARGEST_SIZE || span > LONGEST_SPAN) {
    const wanted = "for at most 100,000 requests at once and 1e12 ms";
    throw new RangeError(`${mustBe(name, wanted, given)} Verify the limiter with smaller numbers.`);
  }
  return limit;
}

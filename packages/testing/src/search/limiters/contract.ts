import { mustBe } from "@tickwise/scheduler/internal/helpers";
import { PENALTY_FIELDS, readLimit, type CheckedLimit, type Limit } from "../../limits/limit.js";
import type { Request } from "./log.js";

/** A rounding error, which must not round a time up to the next millisecond. */
export const ROUNDING_ERROR = 1e-6;

/** The laws of a limiter, the gravest first. */
export const LIMITER_LAWS = [
  "limit",
  "lost",
  "doubled",
  "answer",
  "isolation",
  "order",
  "refusal",
  "wait",
] as const;

/** A law that `verifyLimiter` checks. */
export type LimiterLaw = (typeof LIMITER_LAWS)[number];

/** All that a limiter promises, and what it has to cope with. */
export interface Contract {
  readonly limits: readonly CheckedLimit[];
  /** A throttle or a debounce drops requests, but may yet call for the last one. */
  readonly excess: "queued" | "refused" | "dropped";
  readonly tolerance: number;
  readonly inOrder: boolean;
  readonly slack: number;
  readonly maxQueue?: number | undefined;
  readonly keys?: number | undefined;
  /** The lightest first. */
  readonly weights?: readonly number[] | undefined;
  readonly aborts?: boolean | undefined;
  readonly failures?: boolean | undefined;
  /** `undefined` if the test did not say. */
  readonly vary?: false | { readonly timerLateness: number } | undefined;
  /** Set where a call stands for a response, so that it was counted at any time since its request. */
  readonly overHttp?: boolean;
  /** Tells a refusal from an error, among requests that did not reach `call`. Default: all are. */
  readonly isRefusal?: (request: Request) => boolean;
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
export const LARGEST_SIZE = 100_000;
/** Traffic lasts for some hundred spans, and its times must stay whole and be valid dates. */
export const LONGEST_SPAN = 1e12;
/** Concurrency has no times of its own, so its calls take about this long. */
const TYPICAL_CALL = 100;

export function scaleOf(limit: CheckedLimit): Scale {
  switch (limit.kind) {
    case "window":
      return { size: limit.limit, step: limit.per, span: Math.max(limit.per, limit.blockFor) };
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

/** How late a limiter is taken to be. A tolerance with no bound says nothing of that. */
export function expectedLateness({ tolerance }: Pick<Contract, "tolerance">): number {
  return tolerance < Infinity ? tolerance : 0;
}

/** Checks one limit or several, and refuses what no limiter could keep or no search could try. */
export function readLimits(given: Limit | readonly Limit[]): CheckedLimit[] {
  if (!Array.isArray(given)) return [readOne("limit", given)];
  if (given.length === 0) throw new RangeError(mustBe("limits", "at least one limit", given));
  return Array.from(given, (limit, index) => readOne(`limits[${index}]`, limit));
}

function readOne(name: string, given: unknown): CheckedLimit {
  const limit = readLimit(name, given, undefined, PENALTY_FIELDS);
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

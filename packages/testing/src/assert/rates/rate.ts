import {
  checkChoice,
  checkNumber,
  checkOptions,
  countOf,
  formatCount,
  formatMs,
  numbers,
  toEpochMs,
} from "@tickwise/scheduler/internal/helpers";
import type { Instant } from "@tickwise/scheduler";
import { driftAt } from "../../records/noise.js";
import { drawStretch, listTimes } from "../../report/stretch.js";
import { raise, type Failure } from "../failure.js";
import {
  checkGroups,
  GROUP_OPTIONS,
  type Events,
  type GroupOptions,
  type TimedEvent,
} from "./events.js";

/** Options of {@link assertRate}. */
export interface RateOptions<E = TimedEvent> extends GroupOptions<E> {
  /** The most events that one window may hold. */
  limit: number;
  /** The length of a window, in milliseconds. It includes its start and not its end. */
  per: number;
  /** Whether a window may start anywhere, or only at multiples of `per`. Default: `sliding`. */
  window?: "sliding" | "fixed";
  /** Where the first fixed window starts. Default: 0. */
  origin?: Instant;
}

/** The window that starts at `start` holds the events from index `first`, `count` of them. */
interface Window {
  readonly start: number;
  readonly first: number;
  readonly count: number;
}

/**
 * Asserts that no window of `per` milliseconds holds more than `limit` events.
 *
 * @example
 * assertRate(post, { limit: 2, per: 1000 });
 */
export function assertRate<E extends TimedEvent>(events: Events<E>, options: RateOptions<E>): void {
  raise(checkRate(events, options), assertRate);
}

export function checkRate(events: unknown, options: RateOptions<never>): Failure | undefined {
  checkOptions(options, ["limit", "per", "window", "origin", ...GROUP_OPTIONS]);
  const { limit, per, window = "sliding" } = options;
  checkNumber("limit", limit, numbers.count);
  checkNumber("per", per, numbers.positive);
  checkChoice("window", window, ["sliding", "fixed"]);
  const origin = toEpochMs("origin", options.origin ?? 0);

  return checkGroups(events, options, (times) => {
    const { start, first, count } =
      window === "sliding" ? fullestSliding(times, per, limit) : fullestFixed(times, per, origin);
    if (count <= limit) return undefined;
    return {
      excess: count - limit,
      explain: (whose) => ({
        message:
          `Rate exceeded${whose}: ${countOf(count, "event")} in the ${window} window ` +
          `[${formatMs(start)}, ${formatMs(start + per)}), ${formatCount(count - limit)} over the ` +
          `limit of ${formatCount(limit)} per ${formatMs(per)} ms.\n\n` +
          `Events in it: ${listTimes(times.subarray(first, first + count))}\n\n` +
          drawStretch({ events: times }, "window", { time: start, end: start + per }),
        actual: count,
        expected: limit,
      }),
    };
  });
}

/** A fullest window can always be moved to start at an event, so only those are tried. */
function fullestSliding(times: Float64Array, per: number, limit: number): Window {
  let fullest = { start: 0, first: 0, count: 0 };
  let after = 0;
  times.forEach((start, first) => {
    const length = per - driftAt(start + per, limit, per);
    while (after < times.length && times[after]! - start < length) after++;
    if (after - first > fullest.count) fullest = { start, first, count: after - first };
  });
  return fullest;
}

function fullestFixed(times: Float64Array, per: number, origin: number): Window {
  let fullest = { start: 0, first: 0, count: 0 };
  let [current, first] = [NaN, 0];
  times.forEach((time, index) => {
    const number = Math.floor((time - origin + driftAt(time, index + 1, per)) / per);
    if (number !== current) [current, first] = [number, index];
    const count = index - first + 1;
    if (count > fullest.count) fullest = { start: origin + number * per, first, count };
  });
  return fullest;
}

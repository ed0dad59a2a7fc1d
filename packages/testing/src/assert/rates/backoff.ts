import {
  checkChoice,
  checkNotBelow,
  checkNumber,
  checkOptions,
  mustBe,
  numbers,
  type NumberRule,
} from "@tickwise/scheduler/internal/helpers";
import { inTimeOrder, isSpyCall } from "../../records/read.js";
import { raise, type Failure } from "../failure.js";
import {
  checkGroups,
  GROUP_OPTIONS,
  type Events,
  type GroupOptions,
  type TimedEvent,
} from "./events.js";
import { worstGap, type Bounds } from "./gaps.js";

/** Options of {@link assertBackoff}. */
export interface BackoffOptions<E = TimedEvent> extends GroupOptions<E> {
  /** The first gap, in milliseconds. */
  initial: number;
  /** What each gap is multiplied by for the next. */
  factor: number;
  /** The gap at which growth stops. */
  max?: number;
  /** How far a gap may stray either way, as a share of it, from 0 to 1. Default: 0. */
  jitter?: number;
  /** Whether a gap counts from the `start` of a spy's call or from its `end`. Default: `start`. */
  since?: "start" | "end";
}

const SHARE: NumberRule = {
  wanted: "a share from 0 to 1, such as 0.2 for ±20%",
  allows: (share) => share >= 0 && share <= 1,
};

/**
 * Asserts that the gaps between events are `initial`, `initial * factor` and so on, up to `max`.
 *
 * @example
 * assertBackoff(attempt, { initial: 100, factor: 2, max: 5000, jitter: 0.2 });
 */
export function assertBackoff<E extends TimedEvent>(
  events: Events<E>,
  options: BackoffOptions<E>,
): void {
  raise(checkBackoff(events, options), assertBackoff);
}

export function checkBackoff(events: unknown, options: BackoffOptions<never>): Failure | undefined {
  checkOptions(options, ["initial", "factor", "max", "jitter", "since", ...GROUP_OPTIONS]);
  const { initial, factor, max = Infinity, jitter = 0, since = "start" } = options;
  checkNumber("initial", initial, numbers.positive);
  checkNumber("factor", factor, numbers.positive);
  checkNotBelow("max", checkNumber("max", max, numbers.positiveOrNever), "initial", initial);
  checkNumber("jitter", jitter, SHARE);
  checkChoice("since", since, ["start", "end"]);

  function boundsOf(index: number): Bounds {
    // Kept finite, because a bound of Infinity * 0 would be NaN.
    const gap = Math.min(initial * factor ** index, max, Number.MAX_SAFE_INTEGER);
    return { min: gap * (1 - jitter), max: gap * (1 + jitter) };
  }
  return checkGroups(events, options, (times, group) => {
    const starts = since === "end" ? endsOf(group) : undefined;
    return worstGap(times, { title: "Back-off broken", boundsOf, starts });
  });
}

function endsOf(events: readonly unknown[]): number[] {
  if (events.every(isSpyCall)) return inTimeOrder(events).map(({ end }) => end);
  const odd = events.find((event) => !isSpyCall(event));
  throw new TypeError(mustBe('With since: "end", each event', "a spy's call", odd));
}

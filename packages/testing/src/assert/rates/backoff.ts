import {
  checkChoice,
  checkNotBelow,
  checkNumber,
  checkOptions,
  mustBe,
  numbers,
  type NumberRule,
} from "@tickwise/scheduler/internal/helpers";
import { worstGap, type Bounds } from "../../limits/gaps.js";
import type { Breach } from "../../limits/model.js";
import { isSpyCall } from "../../records/read.js";
import { raise, type Failure } from "../failure.js";
import type { Events, Series, TimedEvent } from "./events.js";
import { checkGroups, GROUP_OPTIONS, type GroupOptions } from "./groups.js";
import { checkNoMoreOptions } from "./guards.js";
import { noJitter } from "./jitter.js";
import { toMilliseconds } from "./units.js";

/** Options of {@link assertBackoff}. */
export interface BackoffOptions<E = TimedEvent> extends GroupOptions<E> {
  /** The first gap between attempts, in milliseconds. */
  initial: number;
  /**
   * What each gap is multiplied by to give the next. It may be left out with `"decorrelated"`
   * jitter.
   */
  factor: number;
  /**
   * The gap, in milliseconds, at which the growth stops. Jitter with a factor above 1 may exceed
   * it. Default: no bound.
   */
  max?: number;
  /**
   * How far a gap may stray from the planned one. A number from 0 to 1 is a share either way, so
   * 0.2 is ±20%. `[low, high]` are factors: `"full"` is `[0, 1]` and `"equal"` is `[0.5, 1]`.
   * `"decorrelated"` is from `initial` to three times the gap before, up to `max`. Unless it is a
   * number, the gaps must show jitter: three or more that all sit on the plan fail, as do many
   * equal gaps on a growing plan. Default: 0.
   */
  jitter?: number | readonly [low: number, high: number] | "full" | "equal" | "decorrelated";
  /** Whether a gap counts from the start of a spy's call or from its end. Default: `"start"`. */
  since?: "start" | "end";
  /** How many milliseconds a gap may lie outside its bounds. Default: 0. */
  tolerance?: number;
}

/** {@link BackoffOptions}, of which decorrelated jitter needs no `factor`. */
export type BackoffPlan<E = TimedEvent> =
  | BackoffOptions<E>
  | (Omit<BackoffOptions<E>, "factor" | "jitter"> & { factor?: number; jitter: "decorrelated" });

const SHARE: NumberRule = {
  wanted: "a share from 0 to 1, such as 0.2 for ±20%",
  allows: (share) => share >= 0 && share <= 1,
};

const OPTIONS = ["initial", "factor", "max", "jitter", "since", "tolerance"];

/**
 * Asserts that the gaps between events are `initial`, `initial * factor` and so on, up to `max`.
 *
 * @example
 * assertBackoff(attempt, { initial: 100, factor: 2, max: 5000, jitter: "full", count: 6 });
 */
export function assertBackoff<E extends TimedEvent>(
  events: Events<E>,
  options: BackoffPlan<E>,
): void {
  raise(checkBackoff(events, options, arguments[2]), assertBackoff);
}

export function checkBackoff(
  input: unknown,
  options: BackoffPlan<never>,
  extra?: unknown,
): Failure | undefined {
  checkOptions(options, [...OPTIONS, ...GROUP_OPTIONS]);
  checkNoMoreOptions(extra);
  const { initial, factor, max = Infinity, jitter = 0, since = "start", tolerance = 0 } = options;
  checkNumber("initial", initial, numbers.positive);
  if (factor !== undefined || jitter !== "decorrelated") {
    checkNumber("factor", factor, numbers.positive);
  }
  checkNotBelow("max", checkNumber("max", max, numbers.positiveOrNever), "initial", initial);
  const factors = jitter === "decorrelated" ? undefined : readJitter(jitter);
  checkChoice("since", since, ["start", "end"]);
  checkNumber("tolerance", tolerance, numbers.time);

  const findBreach = ({ times, events }: Series): Breach | undefined => {
    const starts = since === "end" ? endsOf(events).map(toMilliseconds(options)) : undefined;
    const gaps = times.subarray(1).map((time, index) => time - (starts ?? times)[index]!);
    // With no factor stated, the plan is whatever steady growth the first two gaps suggest.
    const growth = factor ?? gaps[1]! / gaps[0]!;
    // Kept finite, because a bound of Infinity * 0 would be NaN.
    const planned = (index: number): number =>
      Math.min(initial * growth ** index, max, Number.MAX_SAFE_INTEGER);
    function boundsOf(index: number): Bounds {
      if (factors) return { min: planned(index) * factors[0], max: planned(index) * factors[1] };
      const before = index === 0 ? initial : Math.max(initial, gaps[index - 1]! + tolerance);
      return { min: initial, max: Math.min(3 * before, max) };
    }
    const breach = worstGap(times, { title: "Back-off broken", boundsOf, starts, tolerance });
    const promisesJitter = typeof jitter !== "number" && boundsOf(0).min < boundsOf(0).max;
    if (breach || !promisesJitter) return breach;
    return noJitter({ times, gaps, planned, boundsOf, max, tolerance });
  };
  return checkGroups("events", input, options, findBreach, { isLimit: false });
}

/** The least and the most that a gap may be, as factors of the planned one. */
function readJitter(jitter: unknown): readonly [number, number] {
  if (jitter === "full") return [0, 1];
  if (jitter === "equal") return [0.5, 1];
  if (typeof jitter === "number") return [1 - checkNumber("jitter", jitter, SHARE), 1 + jitter];
  if (!Array.isArray(jitter) || jitter.length !== 2) {
    const wanted = 'a share from 0 to 1, [low, high], "full", "equal" or "decorrelated"';
    throw new TypeError(mustBe("jitter", wanted, jitter));
  }
  const low = checkNumber("jitter[0]", jitter[0], numbers.time);
  const high = checkNumber("jitter[1]", jitter[1], numbers.positive);
  return [low, checkNotBelow("jitter[1]", high, "jitter[0]", low)];
}

function endsOf(events: readonly unknown[]): number[] {
  if (events.every(isSpyCall)) return events.map(({ end }) => end);
  const odd = events.find((event) => !isSpyCall(event));
  throw new TypeError(mustBe('With since: "end", each event', "a spy's call", odd));
}

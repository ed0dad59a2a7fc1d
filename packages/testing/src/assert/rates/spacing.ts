import {
  checkNotBelow,
  checkNumber,
  checkOptions,
  mustBe,
  numbers,
} from "@tickwise/scheduler/internal/helpers";
import { raise, type Failure } from "../failure.js";
import type { Events, TimedEvent } from "./events.js";
import { checkGroups, withAdmissionHint, GROUP_OPTIONS, type GroupOptions } from "./groups.js";
import { checkNoMoreOptions } from "./guards.js";
import { spacingRule, worstGap } from "../../limits/gaps.js";

/** Options of {@link assertSpacing}. At least one bound is needed. */
export interface SpacingOptions<E = TimedEvent> extends GroupOptions<E> {
  /** The shortest gap allowed, in milliseconds. Give this, `max` or both. Default: 0. */
  min?: number;
  /** The longest gap allowed, in milliseconds. Default: no bound. */
  max?: number;
  /** Another name for `min`, so that a `Limit` can be passed as it is. Default: none. */
  spacing?: number;
  /** How many milliseconds a gap may lie outside the bounds. Default: 0. */
  tolerance?: number;
}

/**
 * Asserts that every gap between neighbouring events is within bounds, both included.
 *
 * @example
 * assertSpacing(heartbeat, { min: 900, max: 1100 });
 */
export function assertSpacing<E extends TimedEvent>(
  events: Events<E>,
  options: SpacingOptions<E>,
): void {
  raise(checkSpacing(events, options, arguments[2]), assertSpacing);
}

export function checkSpacing(
  events: unknown,
  options: SpacingOptions<never>,
  extra?: unknown,
): Failure | undefined {
  checkOptions(options, ["min", "max", "spacing", "tolerance", ...GROUP_OPTIONS]);
  checkNoMoreOptions(extra);
  const { spacing, max = Infinity, tolerance = 0 } = options;
  const name = spacing === undefined ? "min" : "spacing";
  const { [name]: min = 0 } = options;
  if (spacing !== undefined && options.min !== undefined) {
    throw new TypeError(mustBe("options", "an object with min or spacing, not both", options));
  }
  checkNumber(name, min, spacing === undefined ? numbers.time : numbers.positive);
  checkNumber("max", max, numbers.positiveOrNever);
  checkNotBelow("max", max, name, min);
  checkNumber("tolerance", tolerance, numbers.time);
  if (min === 0 && max === Infinity) {
    throw new RangeError(
      mustBe("options", "an object with a min above 0 or a finite max", options),
    );
  }
  if (tolerance >= min && max === Infinity) {
    throw new RangeError(
      mustBe("tolerance", `below ${name} (${min}), or any gap would pass`, tolerance),
    );
  }
  const rule = spacingRule({ min, max }, tolerance);
  return checkGroups("events", events, options, (series) =>
    withAdmissionHint(worstGap(series.times, rule), series),
  );
}

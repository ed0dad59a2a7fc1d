import {
  checkNotBelow,
  checkNumber,
  checkOptions,
  mustBe,
  numbers,
} from "@tickwise/scheduler/internal/helpers";
import { raise, type Failure } from "../failure.js";
import {
  checkGroups,
  GROUP_OPTIONS,
  type Events,
  type GroupOptions,
  type TimedEvent,
} from "./events.js";
import { worstGap } from "./gaps.js";

/** Options of {@link assertSpacing}. At least one bound is needed. */
export interface SpacingOptions<E = TimedEvent> extends GroupOptions<E> {
  /** The shortest gap allowed, in milliseconds. */
  min?: number;
  /** The longest gap allowed, in milliseconds. */
  max?: number;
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
  raise(checkSpacing(events, options), assertSpacing);
}

export function checkSpacing(events: unknown, options: SpacingOptions<never>): Failure | undefined {
  checkOptions(options, ["min", "max", ...GROUP_OPTIONS]);
  const { min = 0, max = Infinity } = options;
  checkNumber("min", min, numbers.time);
  checkNumber("max", max, numbers.positiveOrNever);
  checkNotBelow("max", max, "min", min);
  if (min === 0 && max === Infinity) {
    throw new RangeError(
      mustBe("options", "an object with a min above 0 or a finite max", options),
    );
  }
  const bounds = { min, max };
  const rule = { title: "Spacing broken", boundsOf: () => bounds };
  return checkGroups(events, options, (times) => worstGap(times, rule));
}

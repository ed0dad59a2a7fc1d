import { checkOptions } from "@tickwise/scheduler/internal/helpers";
import { raise, type Failure } from "../failure.js";
import type { Events, TimedEvent } from "./events.js";
import {
  checkGroups,
  withAdmissionHint,
  type WeightOptions,
  type GroupOptions,
  GROUP_OPTIONS,
} from "./groups.js";
import { checkNoMoreOptions } from "./guards.js";
import { LIMIT_FIELDS, readWindow, type WindowLimit } from "../../limits/limit.js";
import { modelOf } from "../../limits/model-of.js";

/** Options of {@link assertRate}. */
export interface RateOptions<E = TimedEvent>
  extends WindowLimit, GroupOptions<E>, WeightOptions<E> {}

/**
 * Asserts that no window of `per` milliseconds holds more than `limit` events.
 *
 * @example
 * assertRate(post, { limit: 2, per: 1000 });
 */
export function assertRate<E extends TimedEvent>(events: Events<E>, options: RateOptions<E>): void {
  raise(checkRate(events, options, arguments[2]), assertRate);
}

export function checkRate(
  events: unknown,
  options: RateOptions<never>,
  extra?: unknown,
): Failure | undefined {
  checkOptions(options, [...LIMIT_FIELDS.window, "weight", ...GROUP_OPTIONS]);
  checkNoMoreOptions(extra);
  const limit = readWindow(options);
  return checkGroups("events", events, options, (series) =>
    withAdmissionHint(modelOf(limit, series).breach(), series),
  );
}

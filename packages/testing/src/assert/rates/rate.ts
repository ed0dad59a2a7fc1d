import { checkOptions } from "@tickwise/scheduler/internal/helpers";
import type { Failure } from "../failure.js";
import type { TimedEvent } from "./events.js";
import {
  checkGroups,
  withAdmissionHint,
  type WeightOptions,
  type GroupOptions,
  GROUP_OPTIONS,
} from "./groups.js";
import { checkNoMoreOptions } from "./guards.js";
import { LIMIT_FIELDS, readWindow, type WindowLimit } from "./limit.js";
import { modelOf } from "./models/model-of.js";

/** Options of {@link assertRate}. */
export interface RateOptions<E = TimedEvent>
  extends WindowLimit, GroupOptions<E>, WeightOptions<E> {}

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

import { checkOptions } from "@tickwise/scheduler/internal/helpers";
import { raise, type Failure } from "../failure.js";
import type { Events, TimedEvent } from "./events.js";
import {
  checkGroups,
  withAdmissionHint,
  GROUP_OPTIONS,
  type GroupOptions,
  type WeightOptions,
} from "./groups.js";
import { checkNoMoreOptions } from "./guards.js";
import { LIMIT_FIELDS, readBucket, type BucketLimit } from "../../limits/limit.js";
import { modelOf } from "../../limits/model-of.js";

/** Options of {@link assertTokenBucket}. */
export interface TokenBucketOptions<E = TimedEvent>
  extends BucketLimit, GroupOptions<E>, WeightOptions<E> {}

/**
 * Asserts that a token bucket that starts full never runs dry.
 *
 * @example
 * assertTokenBucket(send, { capacity: 10, refill: 1, per: 1000 });
 */
export function assertTokenBucket<E extends TimedEvent>(
  events: Events<E>,
  options: TokenBucketOptions<E>,
): void {
  raise(checkTokenBucket(events, options, arguments[2]), assertTokenBucket);
}

export function checkTokenBucket(
  events: unknown,
  options: TokenBucketOptions<never>,
  extra?: unknown,
): Failure | undefined {
  checkOptions(options, [...LIMIT_FIELDS.bucket, "weight", ...GROUP_OPTIONS]);
  checkNoMoreOptions(extra);
  const limit = readBucket(options);
  return checkGroups("events", events, options, (series) =>
    withAdmissionHint(modelOf(limit, series).breach(), series),
  );
}

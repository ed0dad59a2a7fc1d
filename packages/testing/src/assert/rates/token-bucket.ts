import { checkOptions } from "@tickwise/scheduler/internal/helpers";
import type { Failure } from "../failure.js";
import type { TimedEvent } from "./events.js";
import {
  checkGroups,
  withAdmissionHint,
  GROUP_OPTIONS,
  type GroupOptions,
  type WeightOptions,
} from "./groups.js";
import { checkNoMoreOptions } from "./guards.js";
import { LIMIT_FIELDS, readBucket, type BucketLimit } from "./limit.js";
import { modelOf } from "./models/model-of.js";

/** Options of {@link assertTokenBucket}. */
export interface TokenBucketOptions<E = TimedEvent>
  extends BucketLimit, GroupOptions<E>, WeightOptions<E> {}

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

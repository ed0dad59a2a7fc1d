// The public side of the rate assertions. What checks them loads on first need.
import { raise } from "../failure.js";
import { checkAdmission, type Decision, type AdmissionOptions } from "./admission.js";
import { checkBackoff, type BackoffPlan } from "./backoff.js";
import { checkConcurrency, type Spans, type ConcurrencyBound } from "./concurrency.js";
import type { Events, TimedEvent } from "./events.js";
import { checkNoNeedlessWait, type WaitLimit } from "./needless-wait.js";
import { checkRate, type RateOptions } from "./rate.js";
import { checkSpacing, type SpacingOptions } from "./spacing.js";
import { checkTokenBucket, type TokenBucketOptions } from "./token-bucket.js";

/**
 * Asserts that a limiter that says yes or no let in nothing over the limit, and refused nothing
 * that fitted. Decisions of one instant count in the order given.
 *
 * @example
 * assertAdmission([{ time: 0, allowed: true }, { time: 5, allowed: false }], { spacing: 10 });
 */
export function assertAdmission<D extends Decision>(
  decisions: readonly D[],
  limit: AdmissionOptions<D>,
): void {
  raise(checkAdmission(decisions, limit, arguments[2]), assertAdmission);
}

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

/**
 * Asserts that at most `max` calls or subscriptions overlap. One that ends as another starts does
 * not overlap it.
 *
 * @example
 * assertConcurrency(download, { max: 3 });
 */
export function assertConcurrency(spans: Spans, options: ConcurrencyBound): void {
  raise(checkConcurrency(spans, options, arguments[2]), assertConcurrency);
}

/**
 * Asserts that a limiter lost nothing, and held nothing longer than the limit requires. The first
 * request is paired with the first release, and so on. It does not check the limit itself.
 *
 * @example
 * assertNoNeedlessWait(requests, post, { limit: 2, per: 1000 });
 */
export function assertNoNeedlessWait<E extends TimedEvent>(
  requested: Events,
  released: Events<E>,
  options: WaitLimit<E>,
): void {
  raise(checkNoNeedlessWait(requested, released, options, arguments[3]), assertNoNeedlessWait);
}

/**
 * Asserts that no window of `per` milliseconds holds more than `limit` events.
 *
 * @example
 * assertRate(post, { limit: 2, per: 1000 });
 */
export function assertRate<E extends TimedEvent>(events: Events<E>, options: RateOptions<E>): void {
  raise(checkRate(events, options, arguments[2]), assertRate);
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

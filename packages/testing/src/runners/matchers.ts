import type { Failure } from "../assert/failure.js";
import { checkMessages } from "../assert/messages.js";
import { checkAdmission, type AdmissionOptions, type Decision } from "../assert/rates/admission.js";
import { checkBackoff, type BackoffPlan } from "../assert/rates/backoff.js";
import { checkConcurrency, type ConcurrencyBound } from "../assert/rates/concurrency.js";
import type { Events, TimedEvent } from "../assert/rates/events.js";
import { checkNoNeedlessWait, type WaitLimit } from "../assert/rates/needless-wait.js";
import { checkRate, type RateOptions } from "../assert/rates/rate.js";
import { checkSpacing, type SpacingOptions } from "../assert/rates/spacing.js";
import { checkTokenBucket, type TokenBucketOptions } from "../assert/rates/token-bucket.js";
import { checkSubscriptions } from "../assert/subscriptions.js";
import { checkValues, type ValuesOptions } from "../assert/values.js";
import { withCurrentNotes } from "../liveness/doubts.js";
import type { Recorded, SubscriptionLog } from "../records/records.js";

/** The items of what was passed to `expect`. */
type ItemOf<Received> = [Awaited<Received>] extends [Events<infer Item>] ? Item : TimedEvent;
type ValueOf<Item> = [Item] extends [Recorded<infer Value>] ? Value : unknown;

/** The values of the stream that was passed to `expect`. */
export type ValueReceived<Received> = ValueOf<ItemOf<Received>>;

/** The matchers, for `expect(received)` of type `Received`. */
export interface TickwiseMatchers<Result, Received> {
  /** `assertMessages`, on an observer or records. */
  toHaveMessages(expected: readonly Recorded<ValueReceived<Received>>[]): Result;
  /** `assertValues`, on an observer or records. */
  toHaveValues(values: readonly ValueReceived<Received>[], options?: ValuesOptions): Result;
  /** `assertSubscriptions`, on a test source or logs. */
  toHaveSubscriptions(expected: readonly SubscriptionLog[]): Result;
  /** `assertRate`, on events. */
  toHaveRate(options: RateOptions<ItemOf<Received>>): Result;
  /** `assertSpacing`, on events. */
  toHaveSpacing(options: SpacingOptions<ItemOf<Received>>): Result;
  /** `assertTokenBucket`, on events. */
  toFitTokenBucket(options: TokenBucketOptions<ItemOf<Received>>): Result;
  /** `assertBackoff`, on events. */
  toHaveBackoff(options: BackoffPlan<ItemOf<Received>>): Result;
  /** `assertConcurrency`, on a spy, a test source or spans. */
  toHaveConcurrency(options: ConcurrencyBound): Result;
  /** `assertNoNeedlessWait`, on the released events. */
  toHaveNoNeedlessWait(requested: Events, options: WaitLimit<ItemOf<Received>>): Result;
  /** `assertAdmission`, on decisions. */
  toAdmit(limit: AdmissionOptions<ItemOf<Received> & Decision>): Result;
}

type Matcher = (
  this: { isNot?: boolean },
  received: unknown,
  ...args: unknown[]
) => { pass: boolean; message(): string };

/** The one implementation behind the matchers of every runner. */
export const matchers = {
  toHaveMessages: toMatcher(checkMessages, "the messages to differ, but they are the same"),
  toHaveValues: toMatcher(checkValues, "the values or the ending to differ, but they are the same"),
  toHaveSubscriptions: toMatcher(
    checkSubscriptions,
    "the subscriptions to differ, but they are the same",
  ),
  toHaveRate: toMatcher(checkRate, "the rate to be exceeded, but every window is within the limit"),
  toHaveSpacing: toMatcher(checkSpacing, "a gap out of bounds, but every gap is within them"),
  toFitTokenBucket: toMatcher(checkTokenBucket, "the token bucket to run dry, but it never does"),
  toHaveBackoff: toMatcher(
    checkBackoff,
    "a gap off the back-off schedule, but every gap follows it",
  ),
  toHaveConcurrency: toMatcher(
    checkConcurrency,
    "concurrency to exceed the limit, but it never does",
  ),
  toHaveNoNeedlessWait: toMatcher(
    (released: unknown, requested: unknown, options: WaitLimit<never>, extra: unknown) =>
      checkNoNeedlessWait(requested, released, options, extra),
    "a lost request or a needless wait, but there is none",
  ),
  toAdmit: toMatcher(checkAdmission, "a wrong decision, but every one follows the limit"),
} satisfies Record<keyof TickwiseMatchers<void, unknown>, Matcher>;

/** @param negated What `.not` expected, and what it found. */
function toMatcher(
  check: (received: unknown, ...args: never[]) => Failure | undefined,
  negated: string,
): Matcher {
  return function (received, ...args) {
    const failure = check(received, ...(args as never[]));
    return {
      pass: failure?.vacuous ? Boolean(this.isNot) : failure === undefined,
      message: () => withCurrentNotes(failure?.message ?? `Expected ${negated}.`),
    };
  };
}

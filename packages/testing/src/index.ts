export { AssertionError } from "./assert/failure.js";
export { assertNoLeaks } from "./scenario/leaks.js";
export { assertMessages, type Messages } from "./assert/messages.js";
export { assertAdmission, type AdmissionOptions, type Decision } from "./assert/rates/admission.js";
export { assertBackoff, type BackoffOptions } from "./assert/rates/backoff.js";
export {
  assertConcurrency,
  type ConcurrencyOptions,
  type Spans,
} from "./assert/rates/concurrency.js";
export type { Events, TimedEvent } from "./assert/rates/events.js";
export type { Limit } from "./limits/limit.js";
export { assertNoNeedlessWait, type NeedlessWaitOptions } from "./assert/rates/needless-wait.js";
export { assertRate, type RateOptions } from "./assert/rates/rate.js";
export { assertSpacing, type SpacingOptions } from "./assert/rates/spacing.js";
export { assertTokenBucket, type TokenBucketOptions } from "./assert/rates/token-bucket.js";
export { ReactiveAssert } from "./assert/reactive-assert.js";
export { assertSubscriptions, type Subscriptions } from "./assert/subscriptions.js";
export { assertValues, type Ending, type ValuesOptions } from "./assert/values.js";
export { atRealPace } from "./at-real-pace.js";
export { FakeTimeProvider, type FakeTimeOptions } from "./clocks/fake-time-provider.js";
export { TestClock } from "./clocks/test-clock.js";
export { TestTimer, type TestElapsedEvent, type TestTimerOptions } from "./clocks/test-timer.js";
export { matching } from "./compare/matching.js";
export type { ObserverOptions, TestObserver } from "./doubles/observer.js";
export type { Probe } from "./doubles/probe.js";
export type { TestPromise } from "./doubles/promise.js";
export type { Service, ServiceOptions } from "./doubles/service.js";
export type { TestObservable } from "./doubles/source.js";
export type { Spy } from "./doubles/spy.js";
export { fromMarbles, subscriptionFromMarbles, type MarbleOptions } from "./records/marbles.js";
export {
  onCompleted,
  onEach,
  onError,
  onNext,
  ReactiveTest,
  subscribe,
  type CompletedRecord,
  type EachOptions,
  type ErrorRecord,
  type NextRecord,
  type Recorded,
  type SpyCall,
  type SubscriptionLog,
} from "./records/records.js";
export type { TimelineOptions } from "./report/timeline/axis.js";
export type { Lanes } from "./report/timeline/lanes.js";
export { timelineSvg } from "./report/timeline/svg.js";
export { formatTimeline } from "./report/timeline/text.js";
export type { StreamInput, WebObservable } from "./scenario/inputs.js";
export type { Reader, ReadOptions } from "./reader/read.js";
export type { RecordOptions, SubscribersOptions } from "./scenario/record-options.js";
export type { StartOptions } from "./scenario/scenario.js";
export {
  TestScheduler,
  type Installation,
  type InstallOptions,
  type TestSchedulerOptions,
} from "./test-scheduler.js";

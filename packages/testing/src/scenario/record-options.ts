import {
  checkClockTime,
  checkNotBelow,
  checkNumber,
  checkOptions,
  checkSpelling,
  mustBe,
  numbers,
  type Clocks,
} from "@tickwise/scheduler/internal/helpers";
import {
  checkObserverOptions,
  OBSERVER_OPTIONS,
  type ObserverOptions,
} from "../doubles/observer.js";
import { checkItems, isSubscriptionLog, LOG_FIELDS } from "../records/read.js";
import type { SubscriptionLog } from "../records/records.js";

/** Options of `record`, for one subscriber. */
export interface RecordOptions<T = unknown> extends ObserverOptions<T> {
  /** The time on the clock at which the stream is subscribed to. Default: now. */
  subscribed?: number;
  /**
   * The time on the clock at which the subscription ends. An endless stream, such as an `interval`,
   * needs it. Default: never.
   */
  disposed?: number;
}

/** Options of `record`, for several subscribers. */
export interface SubscribersOptions<
  T = unknown,
  Logs = readonly SubscriptionLog[],
> extends ObserverOptions<T> {
  /**
   * Records several subscribers, in place of `subscribed` and `disposed`. Each entry is a span such
   * as `subscribe(0, 100)`, and the result is an array with an observer for each. Default: one
   * subscriber.
   */
  subscribers: Logs;
}

const OPTIONS = ["subscribed", "disposed", "subscribers", ...OBSERVER_OPTIONS];

/** Checks the options of `record`, and gives the span of each subscriber. */
export function readSpans<T>(
  options: RecordOptions<T> & Partial<SubscribersOptions<T>>,
  clocks: Clocks,
): readonly SubscriptionLog[] {
  checkOptions(options, OPTIONS);
  checkObserverOptions(options);
  const { subscribed = clocks.clock, disposed = Infinity, subscribers } = options;

  function checkSpan(span: SubscriptionLog, start: string, end: string): SubscriptionLog {
    checkClockTime(start, checkNumber(start, span.subscribed, numbers.time), clocks);
    checkClockTime(end, checkNumber(end, span.unsubscribed, numbers.timeOrNever), clocks);
    checkNotBelow(start, span.subscribed, "the current clock", clocks.clock);
    checkNotBelow(end, span.unsubscribed, start, span.subscribed);
    return span;
  }

  if (subscribers === undefined)
    return [checkSpan({ subscribed, unsubscribed: disposed }, "subscribed", "disposed")];
  for (const name of ["subscribed", "disposed"] as const) {
    if (options[name] !== undefined)
      throw new TypeError(mustBe(name, "left out beside subscribers", options[name]));
  }
  if (!Array.isArray(subscribers) || subscribers.length === 0)
    throw new TypeError(mustBe("subscribers", "an array of one or more logs", subscribers));
  checkItems("subscribers", subscribers, "a log made by subscribe", isSubscriptionLog);
  return subscribers.map((span: SubscriptionLog, index) => {
    const name = `subscribers[${index}]`;
    checkSpelling(name, span, LOG_FIELDS);
    return checkSpan(span, `${name}.subscribed`, `${name}.unsubscribed`);
  });
}

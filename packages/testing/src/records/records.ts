import {
  checkNotBelow,
  checkNumber,
  checkOptions,
  mustBe,
  numbers,
} from "@tickwise/scheduler/internal/helpers";

/** A value at a time. */
export interface NextRecord<T> {
  /** When the value came, in milliseconds on the clock. */
  readonly time: number;
  /** Marks a value (`next`). */
  readonly kind: "N";
  /** The value. */
  readonly value: T;
}

/** An error at a time. */
export interface ErrorRecord {
  /** When the stream failed, in milliseconds on the clock. */
  readonly time: number;
  /** Marks an error. */
  readonly kind: "E";
  /** What it failed with. */
  readonly error: unknown;
}

/** Completion at a time. */
export interface CompletedRecord {
  /** When the stream completed, in milliseconds on the clock. */
  readonly time: number;
  /** Marks completion. */
  readonly kind: "C";
}

/** One thing that a stream did, and when. Plain data, so any deep equality works on it. */
export type Recorded<T> = NextRecord<T> | ErrorRecord | CompletedRecord;

/** The type of the values in a union of records. */
export type ValueIn<Record> = Record extends NextRecord<infer T> ? T : never;

/** The span of one subscription. `unsubscribed` is `Infinity` while it is open. */
export interface SubscriptionLog {
  /** When it began, in milliseconds on the clock. */
  readonly subscribed: number;
  /** When it ended. */
  readonly unsubscribed: number;
}

/** One call of a spy. */
export interface SpyCall<Args extends readonly unknown[] = unknown[]> {
  /** When it was made, in milliseconds on the clock. */
  readonly time: number;
  /** Its arguments. */
  readonly args: Args;
  /** When it returned or threw, or when its promise settled. `Infinity` until then. */
  readonly end: number;
}

/** Whether the value can be a record's time. Inline, because a test may make a million records. */
export function isTime(value: unknown): boolean {
  return typeof value === "number" && value >= 0 && value < Infinity;
}

function checkTime(time: number): number {
  return isTime(time) ? time : checkNumber("time", time, numbers.time);
}

/** The record of an event with no value, for a stream of `void`. */
export function onNext(time: number): NextRecord<undefined>;
/**
 * The record of `value` at `time`.
 *
 * @example
 * scheduler.createHotObservable(onNext(210, "a"), onCompleted(300));
 */
export function onNext<T>(time: number, value: T): NextRecord<T>;
export function onNext(time: number, value?: unknown): NextRecord<unknown> {
  return { time: checkTime(time), kind: "N", value };
}

/** When the records of {@link onEach} come. */
export interface EachOptions {
  /** The time of the first value. Default: 0. */
  from?: number;
  /** The milliseconds from each value to the next. With 0, all come at once. */
  every: number;
}

/**
 * The records of values that come at a steady pace.
 *
 * @example
 * onEach(["r", "rx"], { from: 10, every: 40 }); // onNext(10, "r"), onNext(50, "rx")
 */
export function onEach<T>(values: readonly T[], options: EachOptions): NextRecord<T>[] {
  if (!Array.isArray(values)) throw new TypeError(mustBe("values", "an array", values));
  checkOptions(options, ["from", "every"]);
  const { from = 0, every } = options;
  checkNumber("from", from, numbers.time);
  checkNumber("every", every, numbers.time);
  return Array.from(values, (value: T, index) => onNext(from + index * every, value));
}

/** The record of `error` at `time`. */
export function onError(time: number, error: unknown): ErrorRecord {
  return { time: checkTime(time), kind: "E", error };
}

/** The record of completion at `time`. */
export function onCompleted(time: number): CompletedRecord {
  return { time: checkTime(time), kind: "C" };
}

/** The log of a subscription from `subscribed` to `unsubscribed`, or one that is still open. */
export function subscribe(subscribed: number, unsubscribed = Infinity): SubscriptionLog {
  checkNumber("subscribed", subscribed, numbers.time);
  checkNumber("unsubscribed", unsubscribed, numbers.timeOrNever);
  checkNotBelow("unsubscribed", unsubscribed, "subscribed", subscribed);
  return { subscribed, unsubscribed };
}

/** The record makers and the default times of `startScheduler`, as RxJS 4 and Rx.NET group them. */
export const ReactiveTest = Object.freeze({
  onNext,
  onError,
  onCompleted,
  subscribe,
  created: 100,
  subscribed: 200,
  disposed: 1000,
});

import {
  checkNumber,
  checkOptions,
  countOf,
  formatCount,
  mustBe,
  numbers,
} from "@tickwise/scheduler/internal/helpers";
import {
  checkItems,
  inTimeOrder,
  isSpyCall,
  isSubscriptionLog,
  listOf,
  spanOf,
  type Span,
} from "../../records/read.js";
import type { SubscriptionLog } from "../../records/records.js";
import { spyNotes } from "../../records/run-notes.js";
import { raise, type Failure } from "../failure.js";
import type { Subscriptions } from "../subscriptions.js";
import { checkCount, checkNoMoreOptions, COUNT_OPTIONS, type CountOptions } from "./guards.js";
import { slotModel } from "../../limits/slots.js";

/** A spy, a test source, or an array of calls, `{ time, end }` spans or subscription logs. */
export type Spans = Subscriptions | { readonly calls: readonly Span[] } | readonly Span[];

/** Options of {@link assertConcurrency}. */
export interface ConcurrencyOptions extends CountOptions {
  /** The most calls or subscriptions that may be in progress at once. */
  max: number;
}

/** {@link ConcurrencyOptions}, or the same with `max` named as a `Limit` has it. */
export type ConcurrencyBound =
  | ConcurrencyOptions
  | (CountOptions & {
      /** Another name for `max`, so that a `Limit` can be passed as it is. Give one of the two. */
      concurrency: number;
    });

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

export function checkConcurrency(
  input: unknown,
  options: ConcurrencyBound,
  extra?: unknown,
): Failure | undefined {
  checkOptions(options, ["max", "concurrency", ...COUNT_OPTIONS]);
  checkNoMoreOptions(extra);
  const max = readMax(options);
  const items = readSpans(input);
  const miscount = checkCount(items.length, options, "calls or subscriptions");
  if (miscount) return miscount;

  const spans = inTimeOrder(items.map(spanOf));
  const times = new Float64Array(spans.map(({ time }) => time));
  const ends = new Float64Array(spans.map(({ end }) => end));
  const noun = isSubscriptionLog(items[0]) ? "subscription" : "call";
  const breach = slotModel(max, { times, ends, wallStart: 0 }, noun).breach();
  if (breach) return breach.explain("");
  const unseen = spans.every(({ time, end }) => end === time) && spyNotes.get(items);
  return unseen && unseen.mostUnsettled > max
    ? instantOverlap(unseen.mostUnsettled, max)
    : undefined;
}

function readMax(options: { max?: number; concurrency?: number }): number {
  const name = options.concurrency === undefined ? "max" : "concurrency";
  if (name === "concurrency" && options.max !== undefined) {
    throw new TypeError(mustBe("options", "an object with max or concurrency, not both", options));
  }
  return checkNumber(name, options[name], numbers.count);
}

function readSpans(input: unknown): readonly (Span | SubscriptionLog)[] {
  const list = listOf("spans", input, "a spy, a test source or an array of spans", [
    "calls",
    "subscriptions",
  ]);
  if (spyNotes.get(list)?.returnedObservable) {
    throw new TypeError(
      "spans is a spy that returned an observable, and a call ends as soon as it returns one. " +
        "Return a cold test source from the spy, and pass that source.",
    );
  }
  const isSpan = (item: unknown): item is Span | SubscriptionLog =>
    isSpyCall(item) || isSubscriptionLog(item);
  return checkItems("spans", list, "a call, { time, end } or a subscription log", isSpan);
}

/** Calls that take no virtual time overlap on no timeline, but their promises still can. */
function instantOverlap(count: number, max: number): Failure {
  const message =
    `Concurrency exceeded: the promises of ${countOf(count, "call")} were unsettled at once, ` +
    `${formatCount(count - max)} over the limit of ${formatCount(max)}. No call took any virtual ` +
    "time: let the spied function sleep to see them on a timeline.";
  return { message, actual: count, expected: max };
}

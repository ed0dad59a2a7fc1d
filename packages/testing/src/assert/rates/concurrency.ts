import {
  bulletList,
  checkNumber,
  checkOptions,
  countOf,
  formatCount,
  formatMs,
  numbers,
} from "@tickwise/scheduler/internal/helpers";
import { returnedObservables } from "../../records/run-notes.js";
import { noiseAt } from "../../records/noise.js";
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
import { readLane, spanLane } from "../../report/timeline/lanes.js";
import { drawLanes } from "../../report/timeline/text.js";
import { raise, type Failure } from "../failure.js";
import type { Subscriptions } from "../subscriptions.js";
import { checkNotEmpty, type EmptyOptions } from "./events.js";

/** A spy, a test source, or an array of calls, `{ time, end }` spans or subscription logs. */
export type Spans = Subscriptions | { readonly calls: readonly Span[] } | readonly Span[];

/** Options of {@link assertConcurrency}. */
export interface ConcurrencyOptions extends EmptyOptions {
  /** The most calls or subscriptions that may be in progress at once. */
  max: number;
}

/**
 * Asserts that at most `max` calls or subscriptions overlap. One that ends as another starts does
 * not overlap it.
 *
 * @example
 * assertConcurrency(download, { max: 3 });
 */
export function assertConcurrency(spans: Spans, options: ConcurrencyOptions): void {
  raise(checkConcurrency(spans, options), assertConcurrency);
}

export function checkConcurrency(input: unknown, options: ConcurrencyOptions): Failure | undefined {
  checkOptions(options, ["max", "allowEmpty"]);
  const max = checkNumber("max", options.max, numbers.count);
  const items = readSpans(input);
  const empty = checkNotEmpty(items.length, options, "calls or subscriptions");
  if (empty) return empty;

  const spans = inTimeOrder(items.map(spanOf));
  const { time, count } = busiest(spans);
  if (count <= max) return undefined;
  const open = spans.filter((span) => span.time <= time && span.end > time + noiseAt(time));
  const until = open.reduce((soonest, { end }) => Math.min(soonest, end), Infinity);
  const noun = isSubscriptionLog(items[0]) ? "subscription" : "call";
  const message =
    `Concurrency exceeded: ${countOf(count, noun)} in progress ${describe({ time, end: until })}, ` +
    `${formatCount(count - max)} over the limit of ${formatCount(max)}.\n\n` +
    `${bulletList(open, describe)}\n\n` +
    drawLanes([(noun === "call" ? readLane : spanLane)(`${noun}s`, open)]);
  return { message, actual: count, expected: max };
}

function readSpans(input: unknown): readonly (Span | SubscriptionLog)[] {
  const list = listOf("spans", input, "a spy, a test source or an array of spans", [
    "calls",
    "subscriptions",
  ]);
  if (returnedObservables.has(list)) {
    throw new TypeError(
      "spans is a spy that returned an observable, and a call ends as soon as it returns one. " +
        "Return a cold test source from the spy, and pass that source.",
    );
  }
  const isSpan = (item: unknown): item is Span | SubscriptionLog =>
    isSpyCall(item) || isSubscriptionLog(item);
  return checkItems("spans", list, "a call, { time, end } or a subscription log", isSpan);
}

/** The first instant at which the most spans are open. */
function busiest(spans: readonly Span[]): { time: number; count: number } {
  const ends = Float64Array.from(spans, ({ end }) => end).sort();
  let most = { time: 0, count: 0 };
  let ended = 0;
  spans.forEach(({ time }, index) => {
    while (ended < ends.length && ends[ended]! <= time + noiseAt(time)) ended++;
    if (index + 1 - ended > most.count) most = { time, count: index + 1 - ended };
  });
  return most;
}

function describe({ time, end }: Span): string {
  return `from ${formatMs(time)} ${end === Infinity ? "on" : `to ${formatMs(end)}`}`;
}

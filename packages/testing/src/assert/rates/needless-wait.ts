import {
  checkNumber,
  checkOptions,
  countOf,
  formatCount,
  formatMs,
  numbers,
} from "@tickwise/scheduler/internal/helpers";
import { driftAt } from "../../records/noise.js";
import { drawStretch, listTimes } from "../../report/stretch.js";
import { raise, type Failure } from "../failure.js";
import {
  checkNotEmpty,
  readEvents,
  sortedTimes,
  type EmptyOptions,
  type Events,
} from "./events.js";

/** Options of {@link assertNoNeedlessWait}. */
export interface NeedlessWaitOptions extends EmptyOptions {
  /** The limiter may release `limit` requests in any sliding window of `per` milliseconds. */
  limit: number;
  per: number;
  /** How many milliseconds longer than necessary a request may wait. Default: 0. */
  tolerance?: number;
}

interface Series extends Record<string, Float64Array> {
  readonly requested: Float64Array;
  readonly released: Float64Array;
}

/**
 * Asserts that a limiter lost nothing, and held nothing longer than the limit requires. The first
 * request is paired with the first release, and so on. It does not check the limit itself.
 *
 * @example
 * assertNoNeedlessWait(requests, post, { limit: 2, per: 1000 });
 */
export function assertNoNeedlessWait(
  requested: Events,
  released: Events,
  options: NeedlessWaitOptions,
): void {
  raise(checkNoNeedlessWait(requested, released, options), assertNoNeedlessWait);
}

export function checkNoNeedlessWait(
  requests: unknown,
  releases: unknown,
  options: NeedlessWaitOptions,
): Failure | undefined {
  checkOptions(options, ["limit", "per", "tolerance", "allowEmpty"]);
  const { limit, per, tolerance = 0 } = options;
  checkNumber("limit", limit, numbers.count);
  checkNumber("per", per, numbers.positive);
  checkNumber("tolerance", tolerance, numbers.time);
  const requested = sortedTimes(readEvents("requested", requests));
  const released = sortedTimes(readEvents("released", releases));
  const series = { requested, released };
  return (
    checkNotEmpty(requested.length + released.length, options) ??
    checkAllAsked(series, per) ??
    checkNoneLost(series, per) ??
    checkWaits(series, { limit, per, tolerance })
  );
}

function checkAllAsked(series: Series, per: number): Failure | undefined {
  const { requested, released } = series;
  const index = released.findIndex(
    (time, i) => time + driftAt(time, i + 1, per) < (requested[i] ?? Infinity),
  );
  if (index < 0) return undefined;
  const time = released[index]!;
  const message =
    `Release ${formatCount(index + 1)} at ${formatMs(time)} has no request: only ${formatCount(index)} ` +
    "had been made by then. Are requested and released the right way round?\n\n" +
    drawStretch(series, "too early", { time, end: requested[index] ?? time + per });
  return { message, actual: index + 1, expected: index };
}

function checkNoneLost(series: Series, per: number): Failure | undefined {
  const { requested, released } = series;
  const lost = requested.subarray(released.length);
  if (lost.length === 0) return undefined;
  const message =
    `Requests lost: ${formatCount(lost.length)} of ${countOf(requested.length, "request")} ` +
    "never came out. If the limiter still holds them, drive the scheduler further.\n\n" +
    `Left over, taken in order: ${listTimes(lost)}\n\n` +
    drawStretch(series, "waiting", { time: lost[0]!, end: Math.max(lost.at(-1)!, lost[0]! + per) });
  return { message, actual: released.length, expected: requested.length };
}

function checkWaits(
  series: Series,
  { limit, per, tolerance }: { limit: number; per: number; tolerance: number },
): Failure | undefined {
  const { requested, released } = series;
  const earliest = (index: number): number =>
    Math.max(requested[index]!, (released[index - limit] ?? -Infinity) + per);
  let worst = { index: -1, wait: 0 };
  released.forEach((time, index) => {
    const wait = time - earliest(index);
    if (wait > tolerance + driftAt(time, index + 1, per) && wait > worst.wait)
      worst = { index, wait };
  });
  if (worst.index < 0) return undefined;

  const { index, wait } = worst;
  const [time, end] = [earliest(index), released[index]!];
  const message =
    `Needless wait: request ${formatCount(index + 1)} of ${formatCount(requested.length)}, made at ` +
    `${formatMs(requested[index]!)}, was released at ${formatMs(end)}, ${formatMs(wait)} ms later than ` +
    `the limit of ${formatCount(limit)} per ${formatMs(per)} ms requires` +
    `${tolerance === 0 ? "" : ` (tolerance ${formatMs(tolerance)} ms)`}.\n\n` +
    drawStretch(series, "needless", { time, end });
  return { message, actual: end, expected: time };
}

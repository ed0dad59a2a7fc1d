import {
  checkNumber,
  countOf,
  formatCount,
  formatMs,
  numbers,
} from "@tickwise/scheduler/internal/helpers";
import { toleranceInWords } from "../../limits/gaps.js";
import {
  limitInWords,
  periodOf,
  RATE_KINDS,
  readLimit,
  type CheckedLimit,
  type RateLimit,
  type WindowLimit,
} from "../../limits/limit.js";
import { modelOf } from "../../limits/model-of.js";
import type { Admitted, Model, TimeLanes } from "../../limits/model.js";
import { driftAt } from "../../records/rounding.js";
import { runNotes, spyNotes } from "../../records/run-notes.js";
import { drawStretch, listTimes } from "../../report/stretch.js";
import { raise, type Failure } from "../failure.js";
import {
  onClock,
  readEvents,
  seriesOf,
  type Events,
  type Reading,
  type TimedEvent,
} from "./events.js";
import type { WeightOptions } from "./groups.js";
import {
  checkCount,
  checkNoCrash,
  checkNoMoreOptions,
  COUNT_OPTIONS,
  withDoubts,
  withUnits,
  type CountOptions,
} from "./guards.js";
import type { UnitOptions } from "./units.js";

/** What {@link assertNoNeedlessWait} takes beside the limit. `count` is that of the requests. */
export interface WaitOptions extends CountOptions, UnitOptions {
  /** How many milliseconds longer than necessary a request may wait. Default: 0. */
  tolerance?: number;
}

/** Options of {@link assertNoNeedlessWait}, for a window. */
export interface NeedlessWaitOptions extends WindowLimit, WaitOptions {}

/** Options of {@link assertNoNeedlessWait}, for any limit but concurrency. Releases are weighed. */
export type WaitLimit<E = TimedEvent> = RateLimit & WaitOptions & WeightOptions<E>;

interface Sides extends TimeLanes {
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
export function assertNoNeedlessWait<E extends TimedEvent>(
  requested: Events,
  released: Events<E>,
  options: WaitLimit<E>,
): void {
  raise(checkNoNeedlessWait(requested, released, options, arguments[3]), assertNoNeedlessWait);
}

export function checkNoNeedlessWait(
  requests: unknown,
  releases: unknown,
  options: WaitLimit<never>,
  extra?: unknown,
): Failure | undefined {
  const limit = readLimit("options", options, RATE_KINDS, [
    "weight",
    "tolerance",
    "unit",
    ...COUNT_OPTIONS,
  ]);
  checkNoMoreOptions(extra);
  const { tolerance = 0 } = options;
  checkNumber("tolerance", tolerance, numbers.time);
  const asked = readEvents("requested", requests, undefined, options);
  const given = readEvents("released", releases, options.weight, options);
  const wallStart = given.wallStart || asked.wallStart;
  const admitted = seriesOf(onClock(given, wallStart));
  const sides = { requested: seriesOf(onClock(asked, wallStart)).times, released: admitted.times };
  const miscount = checkCount(asked.times.length || given.times.length, options);
  const unfit =
    checkNoCrash(asked) ?? checkNoCrash(given) ?? miscount ?? checkTwoSides(asked, given);
  if (unfit) return unfit;
  const failure =
    checkAllAsked(sides, periodOf(limit)) ??
    checkNoneLost(sides, periodOf(limit)) ??
    checkWaits(sides, admitted, limit, tolerance);
  return withDoubts(withUnits(failure, given), [...sides.requested, ...sides.released]);
}

function checkTwoSides({ list }: Reading, released: Reading): Failure | undefined {
  if (list !== released.list || !(spyNotes.get(list) ?? runNotes.get(list))) return undefined;
  const message =
    "requested and released are the same spy or observer, so no wait could show. Record the " +
    "requests before the limiter, and the releases after it.";
  return { message, actual: "one list", expected: "two lists", vacuous: true };
}

function checkAllAsked(series: Sides, per: number): Failure | undefined {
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
  const swapped =
    released.length === requested.length && released.every((at, i) => at <= requested[i]!);
  return { message, actual: index + 1, expected: index, vacuous: swapped };
}

function checkNoneLost(series: Sides, per: number): Failure | undefined {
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
  sides: Sides,
  admitted: Admitted,
  limit: CheckedLimit,
  tolerance: number,
): Failure | undefined {
  const { requested, released } = sides;
  const allowance = (due: number, index: number): number =>
    due + tolerance + driftAt(released[index]!, index + 1, periodOf(limit));
  const worst = longestWait(modelOf(limit, admitted), requested, admitted, allowance);
  if (!worst) return undefined;

  const { index, due } = worst;
  const end = released[index]!;
  const message =
    `Needless wait: request ${formatCount(index + 1)} of ${formatCount(requested.length)}, made at ` +
    `${formatMs(requested[index]!)}, was released at ${formatMs(end)}, ${formatMs(end - due)} ms later than ` +
    `${limitInWords(limit)} requires${toleranceInWords(tolerance)}.\n\n` +
    drawStretch(sides, "needless", { time: due, end });
  return { message, actual: end, expected: due };
}

/**
 * The release that came longest after it was `due`, of those that came too late. It is due once
 * it is requested, the one before it is due, and it fits after the releases that really happened.
 *
 * @param latest The last time at which a release is not too late.
 */
export function longestWait(
  model: Pick<Model, "freeAt">,
  requested: Float64Array,
  { times, weights }: Admitted,
  latest: (due: number, index: number) => number,
): { index: number; due: number } | undefined {
  let worst: { index: number; due: number } | undefined;
  let [due, longest] = [-Infinity, 0];
  times.forEach((time, index) => {
    const free = model.freeAt(index, weights?.[index] ?? 1);
    // What is too heavy ever to fit was not kept waiting, and excuses no later wait.
    if (free === Infinity) return;
    due = Math.max(due, requested[index]!, free);
    if (time > latest(due, index) && time - due > longest) {
      [worst, longest] = [{ index, due }, time - due];
    }
  });
  return worst;
}

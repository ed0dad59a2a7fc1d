import { countOf, formatMs } from "@tickwise/scheduler/internal/helpers";
import { driftAt } from "../../records/rounding.js";
import { drawStretch, listTimes } from "../../report/stretch.js";
import type { Bounds } from "../../limits/gaps.js";
import type { Breach } from "../../limits/model.js";

/** The gaps of a back-off that promises jitter, all of which are within their bounds. */
export interface Jittered {
  readonly times: Float64Array;
  readonly gaps: Float64Array;
  readonly planned: (index: number) => number;
  readonly boundsOf: (index: number) => Bounds;
  readonly max: number;
  readonly tolerance: number;
}

/** Fewer gaps than this may all sit on the plan by chance. */
const GAPS_THAT_SHOW_JITTER = 3;
/** What random gaps do more seldom than this is taken to be no chance. */
const LEAST_CHANCE = 1e-9;
/** Timers round a delay, and wait 1 ms for none. */
const ROUNDING = 1;

/** The breach of gaps that no client with jitter would make. */
export function noJitter(series: Jittered): Breach | undefined {
  const { times, gaps } = series;
  if (gaps.length < GAPS_THAT_SHOW_JITTER) return undefined;
  const onPlan = isOnPlan(series);
  if (!onPlan && !isStuck(series)) return undefined;
  const words = () =>
    onPlan
      ? `sit exactly on the plan (${listTimes(gaps)} ms)`
      : `are ${formatMs(gaps[0]!)} ms, though the range that they should come from changes`;
  return {
    excess: 0,
    explain: (whose) => ({
      message:
        `Back-off has no jitter${whose}: all ${countOf(gaps.length, "gap")} ${words()}, so ` +
        "clients that fail together would retry together.\n\n" +
        drawStretch({ events: times }, onPlan ? "on plan" : "all equal", {
          time: times[0]!,
          end: times.at(-1)!,
        }),
      actual: Array.from(gaps),
      expected: "gaps that vary",
    }),
  };
}

/** The same small delay on each gap is no jitter either. */
function isOnPlan({ times, gaps, planned, tolerance }: Jittered): boolean {
  const delay = Math.max(-tolerance, Math.min(gaps[0]! - planned(0), tolerance));
  return gaps.every(
    (gap, index) =>
      Math.abs(gap - delay - planned(index)) <= driftAt(times[index + 1]!, 1, planned(index)),
  );
}

/** Whether all gaps are equal, and neither the cap, chance nor a mocked `Math.random` explains it. */
function isStuck({ times, gaps, boundsOf, max, tolerance }: Jittered): boolean {
  const [first, blur] = [gaps[0]!, ROUNDING + tolerance];
  const isSame = (gap: number, index: number) =>
    Math.abs(gap - first) <= driftAt(times[index + 1]!, 2, first);
  if (!gaps.every(isSame) || Math.abs(first - max) <= blur) return false;

  // The constants that a random source could have given for every gap so far.
  let [least, most, chance] = [-Infinity, Infinity, 1];
  for (const index of gaps.keys()) {
    const bounds = boundsOf(index);
    const width = bounds.max - bounds.min;
    if (width <= 0) continue;
    least = Math.max(least, (first - blur - bounds.min) / width);
    most = Math.min(most, (first + blur - bounds.min) / width);
    if (index > 0) chance *= Math.min(1, (2 * ROUNDING) / width);
  }
  return least > most && chance < LEAST_CHANCE;
}

import { formatCount, formatMs } from "@tickwise/scheduler/internal/helpers";
import { driftAt } from "../records/rounding.js";
import { drawStretch } from "../report/stretch.js";
import type { Admitted, Breach, Model } from "./model.js";

/** The shortest and the longest that a gap may be. */
export interface Bounds {
  readonly min: number;
  readonly max: number;
}

/** What the gaps of a series should be. */
export interface GapRule {
  /** Begins the message: `Spacing broken`. */
  readonly title: string;
  /** The bounds of the gap that follows the event at `index`. */
  boundsOf(index: number): Bounds;
  /** Where that gap starts, if not at the event's own time. */
  readonly starts?: readonly number[] | undefined;
  /** How many milliseconds a gap may lie outside its bounds. */
  readonly tolerance: number;
}

/** The rule that every gap is within the same bounds. */
export function spacingRule(bounds: Bounds, tolerance: number): GapRule {
  return { title: "Spacing broken", boundsOf: () => bounds, tolerance };
}

/** The model of a least gap. */
export function spacingModel(spacing: number, { times }: Admitted): Model {
  return {
    breach: () => worstGap(times, spacingRule({ min: spacing, max: Infinity }, 0)),
    roomAfter: () => 0,
    freeAt: (count) => (times[count - 1] ?? -Infinity) + spacing,
  };
}

/** The gap that lies furthest outside its bounds, if any does. */
export function worstGap(times: Float64Array, rule: GapRule): Breach | undefined {
  const startOf = (index: number): number => (rule.starts ?? times)[index]!;
  let [worst, excess, broken] = [-1, 0, 0];
  for (let index = 0; index + 1 < times.length; index++) {
    const { min, max } = rule.boundsOf(index);
    const gap = times[index + 1]! - startOf(index);
    const off = Math.max(min - gap, gap - max);
    if (off <= rule.tolerance + driftAt(times[index + 1]!, 1, min || max)) continue;
    broken++;
    if (off > excess) [worst, excess] = [index, off];
  }
  if (worst < 0) return undefined;

  const bounds = rule.boundsOf(worst);
  const [time, end] = [startOf(worst), times[worst + 1]!];
  const others = broken === 1 ? "" : ` It is the worst of ${formatCount(broken)} such gaps.`;
  return {
    excess,
    explain: (whose, lanes = { events: times }) => ({
      message:
        `${rule.title}${whose}: gap ${formatCount(worst + 1)} of ${formatCount(times.length - 1)}, ` +
        `from ${formatMs(time)} to ${formatMs(end)}, is ${formatMs(end - time)} ms, ` +
        `${formatMs(excess)} ms too ${end - time < bounds.min ? "short" : "long"}. ` +
        `It should be ${inWords(bounds)} ms${toleranceInWords(rule.tolerance)}.${others}\n\n` +
        drawStretch(lanes, "gap", { time: Math.min(time, end), end }),
      actual: end - time,
      expected: bounds,
    }),
  };
}

function inWords({ min, max }: Bounds): string {
  if (min === max) return formatMs(min);
  if (max === Infinity) return `at least ${formatMs(min)}`;
  return min === 0 ? `at most ${formatMs(max)}` : `from ${formatMs(min)} to ${formatMs(max)}`;
}

/** What a sentence ends with to name a tolerance, if there is one. */
export function toleranceInWords(tolerance: number): string {
  return tolerance === 0 ? "" : ` (tolerance ${formatMs(tolerance)} ms)`;
}

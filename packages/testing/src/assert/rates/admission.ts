import type { Instant } from "@tickwise/scheduler";
import { checkNumber, formatCount, formatMs, numbers } from "@tickwise/scheduler/internal/helpers";
import { roundingErrorAt } from "../../records/rounding.js";
import { checkItems, listOf } from "../../records/read.js";
import { drawStretch } from "../../report/stretch.js";
import { raise, type Failure } from "../failure.js";
import type { Series } from "./events.js";
import { checkGroups, GROUP_OPTIONS, type GroupOptions, type WeightOptions } from "./groups.js";
import { checkNoMoreOptions } from "./guards.js";
import {
  formatAmount,
  limitInWords,
  periodOf,
  RATE_KINDS,
  readLimit,
  type CheckedLimit,
  type RateLimit,
} from "../../limits/limit.js";
import { toleranceInWords } from "../../limits/gaps.js";
import { modelOf } from "../../limits/model-of.js";
import type { Breach, Model } from "../../limits/model.js";

/** A limiter's answer to one request. */
export interface Decision {
  readonly time: Instant;
  readonly allowed: boolean;
}

/** The limit of {@link assertAdmission}, with its options. */
export type AdmissionOptions<D = Decision> = RateLimit &
  GroupOptions<D> &
  WeightOptions<D> & {
    /** Excuses a refusal unless the request had fitted for this many milliseconds. Default: 0. */
    tolerance?: number;
  };

/** A request that was turned away. */
export interface Refusal {
  readonly time: number;
  readonly weight: number;
  /** How many events had been let through before it. */
  readonly after: number;
}

/**
 * Asserts that a limiter that says yes or no let in nothing over the limit, and refused nothing
 * that fitted. Decisions of one instant count in the order given.
 *
 * @example
 * assertAdmission([{ time: 0, allowed: true }, { time: 5, allowed: false }], { spacing: 10 });
 */
export function assertAdmission<D extends Decision>(
  decisions: readonly D[],
  limit: AdmissionOptions<D>,
): void {
  raise(checkAdmission(decisions, limit, arguments[2]), assertAdmission);
}

export function checkAdmission(
  input: unknown,
  options: AdmissionOptions<never>,
  extra?: unknown,
): Failure | undefined {
  const limit = readLimit("limit", options, RATE_KINDS, ["weight", "tolerance", ...GROUP_OPTIONS]);
  checkNoMoreOptions(extra);
  const { tolerance = 0 } = options;
  checkNumber("tolerance", tolerance, numbers.timeOrNever);
  const decisions = listOf("decisions", input, "an array of { time, allowed }", []);
  checkItems("decisions", decisions, "{ time, allowed: true or false }", isDecision);
  const findBreach = (series: Series) => wrongDecision(series, limit, tolerance);
  return checkGroups("decisions", decisions, options, findBreach, { needsKeys: true });
}

function isDecision(item: unknown): item is Decision {
  const { time, allowed } = Object(item) as Partial<Decision>;
  return time !== undefined && typeof allowed === "boolean";
}

function wrongDecision(series: Series, limit: CheckedLimit, tolerance: number): Breach | undefined {
  const isAllowed = (_: number, index: number) => (series.events[index] as Decision).allowed;
  const [allowed, weights] = [series.times.filter(isAllowed), series.weights?.filter(isAllowed)];
  const refusals: Refusal[] = [];
  series.times.forEach((time, index) => {
    if (isAllowed(time, index)) return;
    refusals.push({ time, weight: series.weights?.[index] ?? 1, after: index - refusals.length });
  });
  const lanes = () => ({ allowed, refused: Float64Array.from(refusals, ({ time }) => time) });

  const model = modelOf(limit, { times: allowed, weights, wallStart: series.wallStart });
  const over = model.breach();
  if (over) return { excess: over.excess, explain: (whose) => over.explain(whose, lanes()) };
  // No tolerance excuses a limiter that let nothing in at all.
  const wrong = firstWrongRefusal(model, allowed, refusals, allowed.length > 0 ? tolerance : 0);
  if (!wrong) return undefined;

  const { time, weight, after } = wrong;
  const from = Math.max(series.times[0]!, time - periodOf(limit));
  const number = after + refusals.indexOf(wrong) + 1;
  return {
    excess: 0,
    explain: (whose) => ({
      message:
        `Refused what fitted${whose}: request ${formatCount(number)} of ` +
        `${formatCount(series.times.length)}${weights ? `, of weight ${formatAmount(weight)},` : ""} ` +
        `was refused at ${formatMs(time)}, though ${limitInWords(limit)} had room for it` +
        `${toleranceInWords(tolerance)}.\n\n` +
        drawStretch(lanes(), "before it", { time: from, end: time }),
      actual: false,
      expected: true,
    }),
  };
}

/**
 * The first refusal of what had fitted throughout the last `tolerance`. Nothing has fitted
 * for an infinite time.
 *
 * @param times Of the events that the model was made from.
 */
export function firstWrongRefusal<R extends Refusal>(
  model: Model,
  times: Float64Array,
  refusals: readonly R[],
  tolerance: number,
): R | undefined {
  if (tolerance === Infinity) return undefined;
  // Room is least at the start of that time or just after an event in it. Of those events, `tight`
  // holds from `head` on each that left less room than all later ones.
  const tight: number[] = [];
  let [head, seen, earlier] = [0, 0, 0];
  for (const refusal of refusals) {
    const { time, weight, after } = refusal;
    for (; seen < after; seen++) {
      const room = model.roomAfter(seen);
      while (tight.length > head && model.roomAfter(tight.at(-1)!) >= room) tight.pop();
      tight.push(seen);
    }
    const from = time - tolerance;
    while (earlier < after && times[earlier]! <= from) earlier++;
    while (head < tight.length && tight[head]! < earlier) head++;
    if (head < tight.length && model.roomAfter(tight[head]!) < weight) continue;
    if (model.freeAt(earlier, weight) <= from + roundingErrorAt(time)) return refusal;
  }
  return undefined;
}

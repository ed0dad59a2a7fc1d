import type { Instant } from "@tickwise/scheduler";
import { checkNumber, formatCount, formatMs, numbers } from "@tickwise/scheduler/internal/helpers";
import { checkItems, listOf } from "../../records/read.js";
import { drawStretch } from "../../report/stretch.js";
import { raise, type Failure } from "../failure.js";
import type { Series } from "./events.js";
import { checkGroups, GROUP_OPTIONS, type GroupOptions, type WeightOptions } from "./groups.js";
import { checkNoMoreOptions } from "./guards.js";
import {
  formatAmount,
  limitInWords,
  PENALTY_FIELDS,
  periodOf,
  RATE_KINDS,
  readLimit,
  type CheckedLimit,
  type PenaltyLimit,
  type RateLimit,
} from "../../limits/limit.js";
import { toleranceInWords } from "../../limits/gaps.js";
import type { Breach } from "../../limits/model.js";
import type { Refusal } from "../../limits/penalties.js";
import { wrongAdmission, wrongRefusals } from "../../limits/decisions.js";

/** A limiter's answer to one request. */
export interface Decision {
  /** When the request was made. */
  readonly time: Instant;
  /** Whether the limiter let it in. */
  readonly allowed: boolean;
}

/** The limit of {@link assertAdmission}, with its options. */
export type AdmissionOptions<D = Decision> = (RateLimit | PenaltyLimit) &
  GroupOptions<D> &
  WeightOptions<D> & {
    /** For how many milliseconds after there is room a request may still be refused. Default: 0. */
    tolerance?: number;
  };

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
  const others = ["weight", "tolerance", ...GROUP_OPTIONS, ...PENALTY_FIELDS];
  const limit = readLimit("limit", options, RATE_KINDS, others);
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

  const admitted = { times: allowed, weights, wallStart: series.wallStart };
  const over = wrongAdmission(limit, { admitted, refusals, tolerance });
  if (over) return { excess: over.excess, explain: (whose) => over.explain(whose, lanes()) };
  // No tolerance excuses a limiter that let nothing in at all.
  const excused = allowed.length > 0 ? tolerance : 0;
  const [wrong] = wrongRefusals(limit, { admitted, refusals, tolerance: excused });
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

import {
  checkBoolean,
  checkChoice,
  checkNumber,
  checkOptions,
  formatCount,
  mustBe,
  numbers,
} from "@tickwise/scheduler/internal/helpers";
import { hasPenalty, isWeighed, limitInWords, type Limit } from "../../limits/limit.js";
import type { VerifyOptions } from "../laws.js";
import { LARGEST_SIZE, readLimits, scaleOf, type Contract, type LimiterLaw } from "./contract.js";

/** How exact the timing of a limiter, a throttle or a debounce has to be. */
export interface TimingOptions {
  /**
   * For how many milliseconds after it could have gone ahead a request may still be held or
   * refused. `Infinity` checks neither. Going over the limit is never tolerated. Default: 0.
   */
  tolerance?: number;
  /**
   * The most milliseconds from when a request is counted to when its call is made, as with a round
   * trip to a store. Calls may be that much closer together than the limit allows. Default: 0.
   */
  slack?: number;
}

/** What a limiter has to cope with, in a process or behind HTTP. */
export interface TrafficOptions {
  /**
   * How many keys the requests are spread over: `key-1`, `key-2` and so on. The limits, the order
   * and the queue hold for each key. Default: no keys.
   */
  keys?: number;
  /**
   * The weights that a request may have. It uses that much of a window or bucket, and counts as 1
   * for a spacing or a concurrency. Default: 1 each.
   */
  weights?: readonly number[];
  /**
   * Whether services made with `createService` vary their latency and fail, as under `explore`.
   * With `timerLateness`, the limiter's own timers may also run so many milliseconds late.
   * Default: they do not, with a warning if there are any.
   */
  vary?: boolean | { timerLateness?: number };
}

/** Options of `verifyLimiter`. */
export interface VerifyLimiterOptions
  extends VerifyOptions<LimiterLaw>, TimingOptions, TrafficOptions {
  /**
   * Whether a request over the limit waits its turn or is refused. A refusal may throw, reject or
   * just return. Default: `"queued"`.
   */
  excess?: "queued" | "refused";
  /** Whether queued requests must reach `call` in the order they were made. Default: `true`. */
  inOrder?: boolean;
  /**
   * The length of the queue: a request must be refused exactly when so many of its key are waiting.
   * 0 is the same as `excess: "refused"`. Default: no bound.
   */
  maxQueue?: number;
  /**
   * Whether the search may abort a request's signal while it waits. That request then need not
   * reach `call`. If it does not, it must use no room, and its caller's promise must settle.
   * Default: `false`.
   */
  aborts?: boolean;
  /**
   * Whether the search may make `call` reject. A call that fails uses as much room as any other.
   * Default: `false`.
   */
  failures?: boolean;
}

export const TIMING_OPTIONS = ["tolerance", "slack"];
export const TRAFFIC_OPTIONS = ["keys", "weights", "vary"];

/** Each key is really used, and each is judged apart. */
const MOST_KEYS = 10_000;

export function readTiming({ tolerance = 0, slack = 0 }: TimingOptions): Required<TimingOptions> {
  return {
    tolerance: checkNumber("tolerance", tolerance, numbers.timeOrNever),
    slack: checkNumber("slack", slack, numbers.time),
  };
}

/** Checks limits and options, each alone and then together. */
export function readContract(
  limits: Limit | readonly Limit[],
  options: Omit<VerifyLimiterOptions, "except">,
): Contract {
  const { excess = "queued", inOrder = true, aborts = false, failures = false } = options;
  const { keys, maxQueue } = options;
  checkChoice("excess", excess, ["queued", "refused"]);
  if (keys !== undefined) checkAtMost("keys", checkNumber("keys", keys, numbers.count), MOST_KEYS);
  if (maxQueue !== undefined)
    checkAtMost("maxQueue", checkNumber("maxQueue", maxQueue, numbers.whole), LARGEST_SIZE);
  if (maxQueue && excess === "refused") {
    const wanted = 'left out with { excess: "refused" }, under which no request waits';
    throw new TypeError(mustBe("maxQueue", wanted, maxQueue));
  }
  const contract: Contract = {
    limits: readLimits(limits),
    excess: maxQueue === 0 ? "refused" : excess,
    maxQueue: maxQueue || undefined,
    inOrder: checkBoolean("inOrder", inOrder),
    ...readTiming(options),
    keys,
    weights: readWeights(options.weights),
    aborts: checkBoolean("aborts", aborts),
    failures: checkBoolean("failures", failures),
    vary: readVary(options.vary),
  };
  if (contract.excess === "queued" && contract.limits.some(hasPenalty)) {
    const wanted = '"refused" for a limit with blockFor or refusalsCount';
    throw new TypeError(mustBe("excess", wanted, excess));
  }
  checkWeightsFit(contract, options.weights);
  checkSlackShows(contract);
  return contract;
}

function checkAtMost(name: string, value: number, most: number): void {
  if (value > most) throw new RangeError(mustBe(name, `at most ${formatCount(most)}`, value));
}

function readWeights(weights: unknown): number[] | undefined {
  if (weights === undefined) return undefined;
  if (!Array.isArray(weights) || weights.length === 0)
    throw new TypeError(mustBe("weights", "an array of at least one number", weights));
  const checked = Array.from(weights, (weight, index) =>
    checkNumber(`weights[${index}]`, weight, numbers.positive),
  );
  return [...new Set(checked)].sort((a, b) => a - b);
}

function readVary(vary: TrafficOptions["vary"]): Contract["vary"] {
  if (vary === undefined || vary === false) return vary;
  if (vary === true) return { timerLateness: 0 };
  if (typeof vary !== "object")
    throw new TypeError(mustBe("vary", "true, false or { timerLateness }", vary));
  checkOptions(vary, ["timerLateness"], "vary");
  const { timerLateness = 0 } = vary;
  return { timerLateness: checkNumber("timerLateness", timerLateness, numbers.time) };
}

function checkWeightsFit({ limits, weights }: Contract, given: unknown): void {
  if (!weights) return;
  const weighed = limits.filter(isWeighed);
  if (weighed.length === 0)
    throw new TypeError(mustBe("weights", "left out unless a limit is a window or bucket", given));
  for (const limit of weighed) {
    const size = limit.kind === "bucket" ? limit.capacity : scaleOf(limit).size;
    if (weights.at(-1)! > size)
      throw new RangeError(mustBe("weights", `light enough for ${limitInWords(limit)}`, given));
    if (size / weights[0]! > LARGEST_SIZE) {
      const wanted = `heavy enough for 100,000 requests to fill ${limitInWords(limit)}`;
      throw new RangeError(mustBe("weights", wanted, given));
    }
  }
}

/** How many requests at once pass a limit, however early each is counted. */
export function burstBeyondSlack({ size, span }: { size: number; span: number }, slack: number) {
  return (size + 1) * (Math.ceil(slack / span) + 1);
}

/** Refuses a slack that would excuse any traffic that can be made. */
function checkSlackShows({ limits, slack }: Contract): void {
  for (const limit of limits) {
    if (burstBeyondSlack(scaleOf(limit), slack) <= 4 * LARGEST_SIZE) continue;
    const wanted = `short enough for a burst to pass ${limitInWords(limit)}`;
    throw new RangeError(mustBe("slack", wanted, slack));
  }
}

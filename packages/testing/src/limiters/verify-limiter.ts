import { readConfigureGlobal } from "fast-check";
import {
  checkBoolean,
  checkChoice,
  checkFunction,
  checkNumber,
  checkOptions,
  numbers,
} from "@tickwise/scheduler/internal/helpers";
import { TestScheduler, type Limit, type TestSchedulerOptions } from "@tickwise/testing";
import { CallSite } from "@tickwise/testing/internal/search";
import { readLimits } from "./contract.js";
import { explain } from "./limiter-error.js";
import { play, type CreateLimiter } from "./play.js";
import { search } from "./search.js";
import { usualStart } from "./start.js";

/** Options of {@link verifyLimiter}. */
export interface VerifyLimiterOptions {
  /** What becomes of requests over the limit. Default: `queued`. */
  excess?: "queued" | "refused";
  /**
   * For how many milliseconds after there is room a request may still be held or refused. The
   * limit itself has no tolerance. Default: 0.
   */
  tolerance?: number;
  /** Whether queued requests must reach `call` in the order they were made. Default: `true`. */
  inOrder?: boolean;
  /** How many patterns of traffic to try. Default: 100. */
  runs?: number;
  /** The same seed gives the same runs on any machine. Default: fast-check's, or new each time. */
  seed?: number;
  /**
   * The options of each run's scheduler. By default it starts in 2025: inside a fixed window with a
   * date as `origin`, and on an edge of any other.
   */
  scheduler?: TestSchedulerOptions;
}

/**
 * Sends traffic that is aimed at the edges of `limits` through new limiters, in virtual time.
 * Rejects with the fewest requests that make one pass a limit, or lose, double, reorder, hold or
 * refuse a request without need.
 *
 * @param create Gives the limited function, which is invoked with an id to pass on to `call`.
 * @example
 * await verifyLimiter((call) => throttle(call, 2, 1000), { limit: 2, per: 1000 });
 */
export async function verifyLimiter(
  create: CreateLimiter,
  limits: Limit | readonly Limit[],
  options: VerifyLimiterOptions = {},
): Promise<void> {
  checkFunction("create", create);
  checkOptions(options, ["excess", "tolerance", "inOrder", "runs", "seed", "scheduler"]);
  const { excess = "queued", tolerance = 0, inOrder = true, runs = 100, scheduler } = options;
  const { seed = readConfigureGlobal().seed ?? Math.floor(Math.random() * 2 ** 31) } = options;
  const contract = { limits: readLimits(limits), excess, tolerance, inOrder };
  checkChoice("excess", excess, ["queued", "refused"]);
  checkNumber("tolerance", tolerance, numbers.timeOrNever);
  checkBoolean("inOrder", inOrder);
  checkNumber("runs", runs, numbers.count);
  checkNumber("seed", seed, numbers.integer);

  // Bad options are refused as they were given.
  new TestScheduler(scheduler);
  const schedulerOptions = { ...scheduler, start: scheduler?.start ?? usualStart(contract) };
  const site = new CallSite(verifyLimiter);
  const finding = await search({
    contract,
    runs,
    seed,
    wallStart: new TestScheduler(schedulerOptions).now(),
    play: (traffic) => play(create, traffic, contract, schedulerOptions),
  });
  if (finding) throw site.pointedAtBy(explain(finding, seed));
}

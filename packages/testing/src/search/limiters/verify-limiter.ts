import { Origin } from "@tickwise/scheduler/internal/engine";
import {
  checkBoolean,
  checkChoice,
  checkFunction,
  checkNumber,
  checkOptions,
  numbers,
} from "@tickwise/scheduler/internal/helpers";
import { Environment } from "../../environment.js";
import type { Limit } from "../../limits/limit.js";
import { warnIfClockJumped } from "../../liveness/doubts.js";
import { environmentOf, TestScheduler, type TestSchedulerOptions } from "../../test-scheduler.js";
import { readSearchOptions } from "../options.js";
import { readLimits } from "./contract.js";
import { explain } from "./limiter-error.js";
import { play, type CreateLimiter, type Log } from "./play.js";
import { searchTraffic } from "./search.js";
import { usualStart } from "./start.js";
import type { Traffic } from "./traffic.js";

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
  /** The same seed gives the same runs on any machine, in one version of the kit. Default: new each time. */
  seed?: number;
  /**
   * The options of each run's scheduler. By default it starts in 2025: inside a fixed window with a
   * date as `origin`, and on an edge of any other.
   */
  scheduler?: TestSchedulerOptions;
}

const ELSEWHERE =
  "Each run has a clock of its own, which an atRealPace around this call does not reach. If the " +
  "limiter keeps its time in another process, give it a store in this one, such as ioredis-mock.";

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
  const { excess = "queued", tolerance = 0, inOrder = true } = options;
  const contract = { limits: readLimits(limits), excess, tolerance, inOrder };
  checkChoice("excess", excess, ["queued", "refused"]);
  checkNumber("tolerance", tolerance, numbers.timeOrNever);
  checkBoolean("inOrder", inOrder);
  const settings = readSearchOptions(options, { runs: 100 });

  const { scheduler } = settings;
  const schedulerOptions = { ...scheduler, start: scheduler.start ?? usualStart(contract) };
  const site = Origin.ofCallTo(verifyLimiter);
  /** The last run whose clock had to guess. What another process keeps outlives each run. */
  let guessed: Environment | undefined;
  async function playAfresh(traffic: Traffic): Promise<Log> {
    const fresh = new TestScheduler(schedulerOptions);
    const log = await play(create, traffic, contract, fresh);
    const environment = environmentOf(fresh);
    if (environment.notes.has("jumped") || (!guessed && environment.notes.all.length > 0))
      guessed = environment;
    return log;
  }

  const wallStart = new TestScheduler(schedulerOptions).now();
  const verdict = await searchTraffic({ contract, wallStart, play: playAfresh }, settings);
  if (verdict) {
    const error = explain(
      verdict,
      settings.seed,
      guessed?.notes.has("jumped") ? ELSEWHERE : undefined,
    );
    throw site.pointedAtBy(guessed?.notes.addTo(error) ?? error);
  }
  if (guessed) warnIfClockJumped(guessed, site, ELSEWHERE);
}

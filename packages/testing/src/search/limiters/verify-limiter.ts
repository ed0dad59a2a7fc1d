import { Origin } from "@tickwise/scheduler/internal/engine";
import { checkFunction, checkOptions } from "@tickwise/scheduler/internal/helpers";
import type { Limit } from "../../limits/limit.js";
import { awaitedByTest } from "../awaited.js";
import { VERIFY_OPTIONS } from "../laws.js";
import { LIMITER_LAWS } from "./contract.js";
import { checksOf } from "./judge/judge.js";
import {
  readContract,
  TIMING_OPTIONS,
  TRAFFIC_OPTIONS,
  type VerifyLimiterOptions,
} from "./options.js";
import { aimedTraffic } from "./plans.js";
import type { CreateLimiter } from "./play.js";
import { verify } from "./search.js";

export type { VerifyLimiterOptions };

const OPTIONS = [
  "excess",
  "inOrder",
  "maxQueue",
  "aborts",
  "failures",
  ...TRAFFIC_OPTIONS,
  ...TIMING_OPTIONS,
  ...VERIFY_OPTIONS,
];

/**
 * Sends traffic that is aimed at the edges of `limits` through new limiters, in virtual time.
 * Rejects with the fewest requests that make one pass a limit, or lose, double, reorder, hold or
 * refuse a request without need.
 *
 * @param create Gives the limited function, which is invoked with an id to pass on to `call`. An
 * array of functions stands for instances that share the limits.
 * @example
 * await verifyLimiter((call) => throttle(call, 2, 1000), { limit: 2, per: 1000 });
 */
export function verifyLimiter(
  create: CreateLimiter,
  limits: Limit | readonly Limit[],
  options?: VerifyLimiterOptions,
): Promise<void>;
/** The same, for a limited function whose optional second parameter is one of its own. */
export function verifyLimiter(
  create: CreateLimiter<(id: number) => unknown>,
  limits: Limit | readonly Limit[],
  options?: VerifyLimiterOptions,
): Promise<void>;
export async function verifyLimiter(
  create: CreateLimiter,
  limits: Limit | readonly Limit[],
  options: VerifyLimiterOptions = {},
): Promise<void> {
  checkFunction("create", create);
  checkOptions(options, OPTIONS);
  const contract = readContract(limits, options);
  const task = {
    noun: "limiter",
    create,
    contract,
    laws: LIMITER_LAWS,
    checks: checksOf(contract),
    lawIfNoCall: contract.excess === "queued" ? ("lost" as const) : ("refusal" as const),
    site: Origin.ofCallTo(verifyLimiter),
    traffic: (wallStart: number) => aimedTraffic(contract, wallStart),
  };
  await awaitedByTest("verifyLimiter", () => verify(task, options));
}

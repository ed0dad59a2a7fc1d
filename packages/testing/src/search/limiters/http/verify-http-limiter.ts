import { Origin } from "@tickwise/scheduler/internal/engine";
import { checkFunction, checkOptions, mustBe } from "@tickwise/scheduler/internal/helpers";
import type { PenaltyLimit, RateLimit } from "../../../limits/limit.js";
import { awaitedByTest } from "../../awaited.js";
import { VERIFY_OPTIONS, type VerifyOptions } from "../../laws.js";
import { largest, LIMITER_LAWS, scaleOf, type Contract, type LimiterLaw } from "../contract.js";
import { leftUnhandled } from "../judge/answers.js";
import { checksOf } from "../judge/judge.js";
import {
  readContract,
  TIMING_OPTIONS,
  TRAFFIC_OPTIONS,
  type TimingOptions,
  type TrafficOptions,
} from "../options.js";
import { aimedTraffic, type Budget, type TrafficSource } from "../plans.js";
import { verify, type Task } from "../search.js";
import { tidy, type Traffic } from "../traffic.js";
import { asLimiter, requestsOf, type CreateHttpApp, type DescribeRequest } from "./apps.js";
import { probeClaims, untrueField } from "./probes.js";
import { isRefusal, noResponse, oddResponse, wrongField } from "./replies.js";

/** A law that {@link verifyHttpLimiter} checks. */
export type HttpLimiterLaw = LimiterLaw | "headers";

/** Options of {@link verifyHttpLimiter}. */
export interface VerifyHttpLimiterOptions
  extends VerifyOptions<HttpLimiterLaw>, TimingOptions, TrafficOptions {
  /**
   * Gives the path, method and headers of the request for a key and a weight. Default: `GET /`,
   * with the key in `x-api-key`.
   */
  request?: DescribeRequest;
}

const OPTIONS = ["request", ...TRAFFIC_OPTIONS, ...TIMING_OPTIONS, ...VERIFY_OPTIONS];
/** A request through a framework costs about a hundred times as much as a plain call. */
const BUDGET: Budget = { longRun: 30, fullSize: 10 };
const LARGEST_SIZE = 2000;

/**
 * Like `verifyLimiter`, for a limiter behind HTTP. A 2xx is an admission and a 429 a refusal. It also
 * checks that `Retry-After` and the `RateLimit` and `X-RateLimit` fields are true, where they are sent.
 *
 * @param create Makes a new app for each run, or several that share the limits.
 * @example
 * await verifyHttpLimiter(() => makeApp(), { limit: 3, per: 60_000, window: "anchored" }, { keys: 2 });
 */
export async function verifyHttpLimiter(
  create: CreateHttpApp,
  limits: RateLimit | PenaltyLimit | readonly (RateLimit | PenaltyLimit)[],
  options: VerifyHttpLimiterOptions = {},
): Promise<void> {
  checkFunction("create", create);
  checkOptions(options, OPTIONS);
  const { request = () => ({}) } = options;
  checkFunction("request", request);
  const plain = readContract(limits, { ...options, excess: "refused" });
  const contract: Contract = { ...plain, overHttp: true, isRefusal };
  checkFitsHttp(contract, limits, options);
  const requestFor = requestsOf(request, contract.keys ?? 1, contract.weights ?? [1]);
  const { limit, isolation, refusal } = checksOf(contract);
  const probes = !(Array.isArray(options.except) && options.except.includes("headers"));
  const task: Task<HttpLimiterLaw> = {
    noun: "limiter",
    create: asLimiter(create, requestFor),
    contract,
    probe: probes ? (sender, plan) => probeClaims(sender, plan, contract) : undefined,
    laws: [...LIMITER_LAWS, "headers"],
    checks: {
      limit,
      lost: [noResponse],
      answer: [oddResponse, leftUnhandled],
      isolation,
      refusal,
      headers: [wrongField, untrueField],
    },
    lawIfNoCall: "refusal",
    site: Origin.ofCallTo(verifyHttpLimiter),
    traffic: (wallStart) => withoutDurations(aimedTraffic(contract, wallStart, BUDGET)),
  };
  await awaitedByTest("verifyHttpLimiter", () => verify(task, options));
}

function checkFitsHttp(contract: Contract, limits: unknown, options: VerifyHttpLimiterOptions) {
  if (contract.limits.some(({ kind }) => kind === "concurrency")) {
    const wanted = "windows, buckets or spacings, since the app decides how long a request takes";
    throw new TypeError(mustBe("limits", wanted, limits));
  }
  if (largest(contract.limits.map(scaleOf), "size") / (contract.weights?.[0] ?? 1) > LARGEST_SIZE) {
    const refusal = mustBe("limits", "for at most 2,000 requests at once over HTTP", limits);
    throw new RangeError(`${refusal} Verify the limiter with smaller numbers.`);
  }
  if ((contract.weights?.length ?? 0) > 1 && !options.request) {
    const wanted = "a function that tells the app of each request's weight";
    throw new TypeError(mustBe("request", wanted, options.request));
  }
}

/** How long a call takes means nothing here, and would only show in the examples. */
function withoutDurations({ openings, runs, draw }: TrafficSource): TrafficSource {
  const plain = (traffic: Traffic) => tidy(traffic.map((burst) => ({ ...burst, duration: 1 })));
  return {
    openings: openings.map((make) => () => plain(make())),
    runs,
    draw: (...args) => plain(draw(...args)),
  };
}

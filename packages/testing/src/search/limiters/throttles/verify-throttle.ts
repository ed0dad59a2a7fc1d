import { Origin } from "@tickwise/scheduler/internal/engine";
import {
  checkBoolean,
  checkFunction,
  checkNotBelow,
  checkNumber,
  checkOptions,
  formatCount,
  mustBe,
  numbers,
} from "@tickwise/scheduler/internal/helpers";
import type { TestScheduler } from "../../../test-scheduler.js";
import { awaitedByTest } from "../../awaited.js";
import { VERIFY_OPTIONS, type VerifyOptions } from "../../laws.js";
import type { Contract } from "../contract.js";
import { readTiming, TIMING_OPTIONS, type TimingOptions } from "../options.js";
import { verify, type Task } from "../search.js";
import { throttleChecks } from "./checks.js";
import {
  THROTTLE_LAWS,
  type DebounceContract,
  type Terms,
  type ThrottleContract,
  type ThrottleLaw,
} from "./terms.js";
import { throttleTraffic } from "./traffic.js";

/** Gives a new throttled or debounced function, which is invoked with an id to pass on to `call`. */
export type CreateThrottle = (
  call: (id: number) => Promise<void>,
  scheduler: TestScheduler,
) => ((id: number) => unknown) | PromiseLike<(id: number) => unknown>;

/** Options of {@link verifyThrottle} and {@link verifyDebounce}. */
export interface VerifyThrottleOptions extends VerifyOptions<ThrottleLaw>, TimingOptions {
  /** How many milliseconds the promise of each `call` takes. Default: 1. */
  duration?: number;
}

/** The longest wait, which is about 115 days. Traffic lasts for many, and must stay on valid dates. */
const LONGEST_WAIT = 1e10;
/** A stream of requests has to last beyond each other duration, with no pause of a whole wait. */
const MOST_WAITS = 1000;

/**
 * Sends requests through new throttles, in virtual time. Rejects with the fewest that make one call
 * too often, too late, not at all, or with an id that is not the latest.
 *
 * @example
 * await verifyThrottle((call) => throttle(call, 100), { wait: 100, leading: true, trailing: true });
 */
export async function verifyThrottle(
  create: CreateThrottle,
  contract: ThrottleContract,
  options: VerifyThrottleOptions = {},
): Promise<void> {
  checkFunction("create", create);
  checkOptions(contract, ["wait", "leading", "trailing"], "contract");
  const { wait, leading = true } = contract;
  const terms = readTerms("throttle", { ...contract, leading, maxWait: wait }, options);
  const task = taskOf(create, terms, Origin.ofCallTo(verifyThrottle));
  await awaitedByTest("verifyThrottle", () => verify(task, options));
}

/**
 * Sends requests through new debounces, in virtual time. Rejects with the fewest that make one call
 * before a quiet time, too late, not at all, or with an id that is not the latest.
 *
 * @example
 * await verifyDebounce((call) => debounce(call, 100, { maxWait: 500 }), { wait: 100, maxWait: 500 });
 */
export async function verifyDebounce(
  create: CreateThrottle,
  contract: DebounceContract,
  options: VerifyThrottleOptions = {},
): Promise<void> {
  checkFunction("create", create);
  checkOptions(contract, ["wait", "maxWait", "leading", "trailing"], "contract");
  const terms = readTerms("debounce", contract, options);
  const task = taskOf(create, terms, Origin.ofCallTo(verifyDebounce));
  await awaitedByTest("verifyDebounce", () => verify(task, options));
}

function readTerms(
  kind: Terms["kind"],
  given: DebounceContract,
  options: VerifyThrottleOptions,
): Terms {
  checkOptions(options, ["duration", ...TIMING_OPTIONS, ...VERIFY_OPTIONS]);
  const { wait, maxWait = Infinity, leading = false, trailing = true } = given;
  checkNumber("wait", wait, numbers.finite);
  // Requests come at whole milliseconds, so under a shorter one each would follow a quiet time.
  if (wait < 2 || wait > LONGEST_WAIT) throw new RangeError(mustBe("wait", "from 2 to 1e10", wait));
  checkNotBelow("maxWait", checkNumber("maxWait", maxWait, numbers.any), "wait", wait);
  checkBoolean("leading", leading);
  if (!checkBoolean("trailing", trailing) && !leading) {
    const wanted = "true if leading is false, or no request would ever be passed on";
    throw new RangeError(mustBe("trailing", wanted, trailing));
  }
  const duration = checkNumber("duration", options.duration ?? 1, numbers.count);
  const timing = { ...readTiming(options), duration };
  for (const [name, value] of Object.entries({ maxWait, ...timing })) {
    if (value <= MOST_WAITS * wait || value === Infinity) continue;
    throw new RangeError(mustBe(name, `at most ${formatCount(MOST_WAITS)} times wait`, value));
  }
  return { kind, wait, maxWait, leading, trailing, ...timing };
}

function taskOf(create: CreateThrottle, terms: Terms, site: Origin): Task<ThrottleLaw> {
  const { kind, wait, tolerance, slack, trailing } = terms;
  const limits = [{ kind: "spacing", spacing: wait }] as const;
  const contract: Contract = {
    limits,
    excess: "dropped",
    inOrder: false,
    tolerance,
    slack,
    vary: false,
  };
  return {
    noun: kind,
    create,
    contract,
    laws: THROTTLE_LAWS,
    checks: throttleChecks(terms),
    lawIfNoCall: trailing ? "trailing" : "leading",
    site,
    traffic: () => throttleTraffic(terms),
  };
}

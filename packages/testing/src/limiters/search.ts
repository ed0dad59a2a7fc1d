import { Arbitrary, sample, Stream, Value, type Random } from "fast-check";
import { aimsOf } from "./aim.js";
import { scaleOf, type Contract } from "./contract.js";
import { isOverload, judge, refusedAll, refusedNone, type Fault } from "./judge.js";
import type { Log } from "./play.js";
import { shrink, type Smallest } from "./shrink.js";
import { SpinError } from "./spin.js";
import { countRequests, drawTraffic, openings, type Target, type Traffic } from "./traffic.js";

/** Traffic that breaks the contract, what the limiter did with it, and which run led to it. */
export interface Finding {
  readonly traffic: Traffic;
  readonly log: Log;
  readonly fault: Fault;
  readonly run: number;
}

/** What a search needs. */
export interface Search {
  readonly contract: Contract;
  readonly runs: number;
  readonly seed: number;
  readonly wallStart: number;
  play(traffic: Traffic): Promise<Log>;
}

/** Shrinking stops after so many requests, or runs. No clock decides, so a seed has one result. */
const SHRINK_REQUESTS = 400_000;
const SHRINK_RUNS = 1500;
/** A burst takes a drive of the scheduler, which costs about as much as so many requests. */
const BURST_COST = 10;
/** How much fresh traffic with fewer requests is tried before a finding counts as the smallest. */
const RESTARTS = 60;

/** Looks for traffic that breaks the contract, and gives the smallest that it finds. */
export async function search(task: Search): Promise<Finding | undefined> {
  const { contract, runs, wallStart } = task;
  const random = seeded(task.seed);
  const target = { aims: aimsOf(contract), tolerance: contract.tolerance, wallStart };
  const first = openings(target);
  let [anyCall, anyRefusal] = [false, false];
  let overload: Finding | undefined;
  for (let run = 1; run <= runs; run++) {
    const traffic = first[run - 1]?.() ?? drawTraffic(target, random);
    const log = await task.play(traffic);
    const fault = judge(log, contract);
    if (fault) return minimize({ traffic, log, fault, run }, task, target, random);
    anyCall ||= log.calls.length > 0;
    anyRefusal ||= log.calls.length < log.requests.length;
    if (contract.excess === "refused" && !overload && isOverload(log, contract)) {
      overload = { traffic, log, fault: refusedNone(log, contract), run };
    }
  }
  if (anyCall) return anyRefusal ? undefined : overload;
  const traffic = first[0]!();
  const log = await task.play(traffic);
  return { traffic, log, fault: refusedAll(log, contract), run: 1 };
}

async function minimize(
  found: Finding,
  task: Search,
  target: Target,
  random: Random,
): Promise<Finding> {
  const { contract } = task;
  const periods = contract.limits.map((limit) => Math.ceil(scaleOf(limit).step));
  const tried = new Set<string>();
  let [best, spent] = [found, 0];
  const smallest: Smallest = {
    get traffic() {
      return best.traffic;
    },
    get isFinal() {
      // Each run that spins takes thousands of turns, and may print a warning for each.
      const spins = best.log.crash?.error instanceof SpinError;
      return spins || spent > SHRINK_REQUESTS || tried.size >= SHRINK_RUNS;
    },
    async offer(traffic) {
      const key = JSON.stringify(traffic);
      if (tried.has(key) || smallest.isFinal) return false;
      tried.add(key);
      spent += countRequests(traffic) + BURST_COST * traffic.length;
      const log = await task.play(traffic);
      const fault = judge(log, contract);
      if (fault) best = { traffic, log, fault, run: found.run };
      return fault !== undefined;
    },
  };

  await shrink(smallest, periods);
  // Small steps can end at one fault, while traffic of another shape shows a fault with less.
  for (let left = RESTARTS; left > 0 && countRequests(best.traffic) > 1; left--) {
    if (smallest.isFinal) break;
    const fewer = drawTraffic(target, random, countRequests(best.traffic) - 1);
    if (!(await smallest.offer(fewer))) continue;
    await shrink(smallest, periods);
    left = RESTARTS;
  }
  return best;
}

/** fast-check hands its generator only to an arbitrary. */
class Generators extends Arbitrary<Random> {
  generate(random: Random): Value<Random> {
    return new Value(random.clone(), undefined);
  }

  canShrinkWithoutContext(_value: unknown): _value is Random {
    return false;
  }

  shrink(): Stream<Value<Random>> {
    return Stream.nil();
  }
}

function seeded(seed: number): Random {
  // All stated, so that fast-check's global settings cannot change what a seed means.
  const settings = { seed, numRuns: 1, examples: [], path: "" };
  return sample(new Generators(), { ...settings, randomType: "xorshift128plus" })[0]!;
}

import { toReplay, type Changes } from "../../variation/changes.js";
import { Shrinker } from "../shrinker.js";
import { scaleOf, type Contract } from "./contract.js";
import type { Fault } from "./judge/fault.js";
import type { Log, Plan } from "./log.js";
import { countRequests, tidy, TRAITS, type Burst, type Traffic } from "./traffic.js";

/** A plan that breaks a law, and what the limiter did with it. */
export interface Finding {
  readonly plan: Plan;
  readonly log: Log;
  readonly fault: Fault;
}

interface Context {
  readonly contract: Contract;
  /** Draws new traffic of about so many requests at most. */
  readonly fresh: (mostRequests: number) => Traffic;
  readonly attempt: (plan: Plan) => Promise<Finding | undefined>;
}

type TrafficShrinker = Shrinker<Traffic, Finding>;

/** Shrinking stops after so many runs, or so many requests in all. */
const MOST_RUNS = 1500;
const MOST_REQUESTS = 400_000;
/** A burst takes a drive of the scheduler, which costs about as much as so many requests. */
const BURST_COST = 10;
/** So does a request over HTTP, and a new server costs as much as several of those. */
const HTTP_COST = { request: 40, server: 1000 };
/** How much fresh traffic with fewer requests is tried before a finding counts as the smallest. */
const RESTARTS = 60;
/** The ways to rearrange bursts grow with the cube of their number. */
const MOST_BURSTS_TO_REARRANGE = 4;

/** Makes a failing plan smaller: its changes to services and timers, and its traffic. */
export async function shrink(found: Finding, context: Context): Promise<Finding> {
  let best = found;
  for (const step of [dropProbes, shrinkChanges, shrinkTraffic, shrinkChanges])
    best = await step(best, context);
  return best;
}

/** Turns probes into traffic, which can shrink, unless the fault is what they themselves found. */
async function dropProbes(found: Finding, { contract, attempt }: Context): Promise<Finding> {
  const { plan, log } = found;
  if (!contract.overHttp || log.requests.length === 0) return found;
  const start = log.requests[0]!.time - plan.traffic[0]!.time;
  const probes = log.requests
    .filter(({ isProbe }) => isProbe)
    .map(({ time, key, weight }) => ({ time: time - start, count: 1, duration: 1, key, weight }));
  const plain = { ...plan, traffic: tidy([...plan.traffic, ...probes]), skipsProbes: true };
  return (await attempt(plain)) ?? found;
}

/** Each run that spins takes thousands of turns, and may print a warning for each. */
const isFinal = ({ log }: Finding): boolean => log.spins;

async function shrinkChanges(found: Finding, { contract, attempt }: Context): Promise<Finding> {
  const cost = costOf(found.plan.traffic, contract);
  const shrinker = new Shrinker<Changes, Finding>(found, {
    judge: (changes) => attempt({ ...found.plan, changes }),
    inputOf: ({ log }) => log.disturbance.changes,
    keyOf: toReplay,
    budget: { runs: MOST_RUNS / 5, cost: { total: MOST_REQUESTS / 5, of: () => cost } },
    isFinal,
  });
  if (shrinker.input.size === 0 || (await shrinker.try(new Map()))) return shrinker.best;
  await shrinker.dropChunks({
    itemsOf: (changes) => [...changes],
    withItems: (entries) => new Map(entries),
  });
  for (const key of shrinker.input.keys()) {
    const changes = shrinker.input;
    const withValue = (value: number): Changes => new Map(changes).set(key, value);
    await shrinker.lower({ value: changes.get(key) ?? 0, least: 1, withValue });
  }
  return shrinker.best;
}

/** Goes on until no step helps: fewer requests, then plainer, sooner and shorter ones. */
async function shrinkTraffic(found: Finding, context: Context): Promise<Finding> {
  const { contract, attempt, fresh } = context;
  const periods = contract.limits.map((limit) => Math.ceil(scaleOf(limit).step));
  const cost = { total: MOST_REQUESTS, of: (traffic: Traffic) => costOf(traffic, contract) };
  const shrinker: TrafficShrinker = new Shrinker(found, {
    judge: (traffic): Promise<Finding | undefined> => attempt({ ...shrinker.best.plan, traffic }),
    inputOf: ({ plan }) => plan.traffic,
    keyOf: (traffic) => JSON.stringify(traffic),
    budget: { runs: MOST_RUNS, cost },
    isFinal,
  });
  // Small steps can end at one fault, while traffic of another shape shows a fault with less.
  do await shrinker.repeat(() => takeSmallSteps(shrinker, periods));
  while (await shrinker.tryEach(freshTraffic(fresh, countRequests(shrinker.input) - 1)));
  return shrinker.best;
}

function costOf(traffic: Traffic, { overHttp }: Contract): number {
  const requests = countRequests(traffic);
  if (overHttp) return HTTP_COST.request * requests + HTTP_COST.server;
  return requests + BURST_COST * traffic.length;
}

function* freshTraffic(fresh: Context["fresh"], mostRequests: number): Generator<Traffic> {
  if (mostRequests < 1) return;
  for (let left = RESTARTS; left > 0; left--) {
    const traffic = fresh(mostRequests);
    if (countRequests(traffic) <= mostRequests) yield traffic;
  }
}

/** @param periods The lengths of time in which the limits repeat themselves. */
async function takeSmallSteps(
  shrinker: TrafficShrinker,
  periods: readonly number[],
): Promise<void> {
  const before = shrinker.best;
  await shrinker.dropLateChunks({ itemsOf: (traffic) => traffic, withItems: tidy });
  await dropTraits(shrinker);
  await joinBursts(shrinker);
  await lowerEach(shrinker, ({ count }) => count, 1, withField("count"));
  await lowerEach(shrinker, ({ duration }) => duration, 1, withField("duration"));
  await lowerEach(shrinker, ({ abortAfter = 0 }) => abortAfter, 0, withField("abortAfter"));
  for (const period of periods) await dropPeriods(shrinker, period);
  await lowerEach(shrinker, gapBefore, 0, withGap(Infinity));
  await lowerEach(shrinker, gapBefore, 0, withGap(1));
  if (shrinker.best === before) await shrinker.tryEach(rearranged(shrinker.input, periods));
}

type Change = (traffic: Traffic, index: number, value: number) => Traffic;

function withField(field: keyof Burst): Change {
  return (traffic, index, value) =>
    traffic.map((burst, place) => (place === index ? { ...burst, [field]: value } : burst));
}

function gapBefore({ time }: Burst, index: number, traffic: Traffic): number {
  return time - (traffic[index - 1]?.time ?? 0);
}

/** Closes the gap before a burst by moving `moved` bursts from there on. */
function withGap(moved: number): Change {
  return (traffic, index, gap) => {
    const shift = gapBefore(traffic[index]!, index, traffic) - gap;
    return traffic.map((burst, place) =>
      place >= index && place < index + moved ? { ...burst, time: burst.time - shift } : burst,
    );
  };
}

/** Takes each trait from all bursts, or else from one at a time. */
async function dropTraits(shrinker: TrafficShrinker): Promise<void> {
  for (const trait of TRAITS) {
    const dropFrom = async (isChosen: (place: number) => boolean): Promise<boolean> => {
      const traffic = shrinker.input;
      if (!traffic.some((burst, place) => isChosen(place) && burst[trait] !== undefined))
        return false;
      const plain = (burst: Burst): Burst => ({ ...burst, [trait]: undefined });
      return shrinker.try(tidy(traffic.map((each, at) => (isChosen(at) ? plain(each) : each))));
    };
    if (await dropFrom(() => true)) continue;
    for (let index = 0; index < shrinker.input.length && !shrinker.isDone; index++)
      if (shrinker.input[index]![trait] !== undefined) await dropFrom((place) => place === index);
  }
}

async function joinBursts(shrinker: TrafficShrinker): Promise<void> {
  for (let index = shrinker.input.length - 1; index > 0 && !shrinker.isDone; index--) {
    const traffic = shrinker.input;
    if (index >= traffic.length) continue;
    const [first, second] = [traffic[index - 1]!, traffic[index]!];
    const joined = (kept: Burst): Traffic =>
      tidy([
        ...traffic.slice(0, index - 1),
        { ...kept, count: first.count + second.count },
        ...traffic.slice(index + 1),
      ]);
    await shrinker.tryEach([joined(first), joined(second)]);
  }
}

/** Takes whole periods out of each gap, which leaves every burst where it was in its window. */
async function dropPeriods(shrinker: TrafficShrinker, period: number): Promise<void> {
  for (let index = 0; index < shrinker.input.length && !shrinker.isDone; index++) {
    const traffic = shrinker.input;
    const gap = gapBefore(traffic[index]!, index, traffic);
    const shorter = [gap % period, (gap % period) + period].filter((each) => each < gap);
    await shrinker.tryEach(shorter.map((less) => tidy(withGap(Infinity)(traffic, index, less))));
  }
}

/** Where no request can go alone, one often can if one or two others move. */
function* rearranged(traffic: Traffic, periods: readonly number[]): Generator<Traffic> {
  if (traffic.length > MOST_BURSTS_TO_REARRANGE) return;
  const edges = traffic.flatMap(({ time }) => [0, ...periods].map((period) => time + period));
  for (const dropped of traffic.keys()) {
    for (const moved of movesOf(without(traffic, dropped, 1), edges)) yield tidy(moved);
  }
}

/** The traffic with one or two requests of a burst moved by 1 ms, or to one of the edges. */
function* movesOf(traffic: Traffic, edges: readonly number[]): Generator<Traffic> {
  for (const [index, burst] of traffic.entries()) {
    for (let count = 1; count <= Math.min(2, burst.count); count++) {
      for (const time of [burst.time + 1, Math.max(0, burst.time - 1), ...edges]) {
        yield [...without(traffic, index, count), { ...burst, time, count }];
      }
    }
  }
}

function without(traffic: Traffic, index: number, count: number): Traffic {
  return withField("count")(traffic, index, traffic[index]!.count - count);
}

/** Lowers one number of each burst as far as the traffic still fails. */
async function lowerEach(
  shrinker: TrafficShrinker,
  read: (burst: Burst, index: number, traffic: Traffic) => number,
  least: number,
  change: Change,
): Promise<void> {
  for (let index = 0; index < shrinker.input.length && !shrinker.isDone; index++) {
    const traffic = shrinker.input;
    await shrinker.lower({
      value: read(traffic[index]!, index, traffic),
      least,
      withValue: (value) => tidy(change(traffic, index, value)),
    });
  }
}

import type { Random } from "../random.js";
import { Shrinker } from "../shrinker.js";
import { scaleOf, type Contract } from "./contract.js";
import type { Fault } from "./judge.js";
import type { Log } from "./play.js";
import {
  countRequests,
  drawTraffic,
  tidy,
  type Burst,
  type Target,
  type Traffic,
} from "./traffic.js";

/** Traffic that breaks the contract, and what the limiter did with it. */
export interface Finding {
  readonly traffic: Traffic;
  readonly log: Log;
  readonly fault: Fault;
}

interface Context {
  readonly contract: Contract;
  readonly target: Target;
  readonly random: Random;
  readonly attempt: (traffic: Traffic) => Promise<Finding | undefined>;
}

type TrafficShrinker = Shrinker<Traffic, Finding>;

/** Shrinking stops after so many runs, or so many requests in all. */
const MOST_RUNS = 1500;
const MOST_REQUESTS = 400_000;
/** A burst takes a drive of the scheduler, which costs about as much as so many requests. */
const BURST_COST = 10;
/** How much fresh traffic with fewer requests is tried before a finding counts as the smallest. */
const RESTARTS = 60;
/** The ways to rearrange bursts grow with the cube of their number. */
const MOST_BURSTS_TO_REARRANGE = 4;

/** Makes failing traffic smaller until no step helps: fewer requests, then sooner and shorter ones. */
export async function shrink(
  found: Finding,
  { contract, target, random, attempt }: Context,
): Promise<Finding> {
  const periods = contract.limits.map((limit) => Math.ceil(scaleOf(limit).step));
  const shrinker: TrafficShrinker = new Shrinker(found, {
    judge: attempt,
    inputOf: ({ traffic }) => traffic,
    keyOf: (traffic) => JSON.stringify(traffic),
    budget: { runs: MOST_RUNS, cost: { total: MOST_REQUESTS, of: costOf } },
    // Each run that spins takes thousands of turns, and may print a warning for each.
    isFinal: (best) => best.log.spins,
  });
  // Small steps can end at one fault, while traffic of another shape shows a fault with less.
  do await shrinker.repeat(() => takeSmallSteps(shrinker, periods));
  while (await shrinker.tryEach(freshTraffic(target, random, countRequests(shrinker.input) - 1)));
  return shrinker.best;
}

function costOf(traffic: Traffic): number {
  return countRequests(traffic) + BURST_COST * traffic.length;
}

function* freshTraffic(target: Target, random: Random, mostRequests: number): Generator<Traffic> {
  if (mostRequests < 1) return;
  for (let left = RESTARTS; left > 0; left--) yield drawTraffic(target, random, mostRequests);
}

/** @param periods The lengths of time in which the limits repeat themselves. */
async function takeSmallSteps(
  shrinker: TrafficShrinker,
  periods: readonly number[],
): Promise<void> {
  const before = shrinker.best;
  // Latest first, since what comes after the fault can always go.
  await shrinker.dropChunks({
    itemsOf: (traffic) => [...traffic].reverse(),
    withItems: (bursts) => tidy([...bursts].reverse()),
  });
  await joinBursts(shrinker);
  await lowerEach(shrinker, ({ count }) => count, 1, withField("count"));
  await lowerEach(shrinker, ({ duration }) => duration, 1, withField("duration"));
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

import type { Random } from "../random.js";
import type { Aim } from "./aim.js";
import { expectedLateness, largest } from "./contract.js";
import { firstEdge } from "./start.js";

/** Requests that are made in one go, at a whole millisecond, and how long each one's call takes. */
export interface Burst {
  readonly time: number;
  readonly count: number;
  readonly duration: number;
  /** Counts from 0, which is the default. */
  readonly key?: number | undefined;
  /** Default: the lightest. */
  readonly weight?: number | undefined;
  /** Counts from 0. By default the requests of a key go to the instances in turn. */
  readonly instance?: number | undefined;
  /** After how many milliseconds each is aborted, if it is still waiting. */
  readonly abortAfter?: number | undefined;
  /** Whether their calls reject. */
  readonly fails?: boolean | undefined;
}

/** What a burst may do without. */
export const TRAITS = ["key", "weight", "instance", "abortAfter", "fails"] as const;

/** Bursts in order of time. */
export type Traffic = readonly Burst[];

/** What traffic is made from. */
export interface Target {
  readonly aims: readonly Aim[];
  readonly tolerance: number;
  readonly wallStart: number;
  /** How many requests a run may have, however small the limits are. */
  readonly longRun: number;
}

/** Enough requests for a fault that builds up, such as drift, even where the limit is small. */
export const LONG_RUN = 300;
/** Enough milliseconds for a clean-up timer, even where the limit is brief. */
const LONG_IDLENESS = 120_000;

export function countRequests(traffic: Traffic): number {
  return traffic.reduce((sum, { count }) => sum + count, 0);
}

/** The bursts in order of time, without empty ones, and with like neighbours joined. */
export function tidy(bursts: readonly Burst[]): Traffic {
  const traffic: Burst[] = [];
  for (const burst of bursts.filter(({ count }) => count > 0).sort((a, b) => a.time - b.time)) {
    const last = traffic.at(-1);
    if (!last || !areAlike(last, burst)) traffic.push(burst);
    else traffic[traffic.length - 1] = { ...last, count: last.count + burst.count };
  }
  return traffic;
}

function areAlike(a: Burst, b: Burst): boolean {
  return a.time === b.time && a.duration === b.duration && TRAITS.every((is) => a[is] === b[is]);
}

/** The traffic that is worth trying whatever the seed, simplest first. */
export function openings({ aims, wallStart }: Target): (() => Traffic)[] {
  const lists = aims.map((aim) =>
    openingsFor(aim, wallStart).map((each) => () => paced(each, aim)),
  );
  return lists[0]!.flatMap((_, index) => lists.map((list) => list[index]!));
}

/** The traffic with its bursts spread out, where the other limits would refuse them. */
export function paced(traffic: Traffic, { limit, newPacer }: Aim): Traffic {
  if (!newPacer) return traffic;
  const pace = newPacer();
  return tidy(
    traffic.flatMap((burst) =>
      Array.from({ length: burst.count }, () => ({
        ...burst,
        time: pace(burst.time),
        count: 1,
        duration: limit.kind === "concurrency" ? burst.duration : 1,
      })),
    ),
  );
}

/** When a limit that is filled at 0 has room again, and a maker of bursts that can fill it. */
export function layoutOf({ limit, step }: Aim, wallStart: number) {
  const usual = limit.kind === "concurrency" ? step : 1;
  return {
    edge: Math.ceil(firstEdge(limit, wallStart) || step),
    at: (time: number, count: number, duration = usual): Burst => ({
      time: Math.max(0, Math.ceil(time)),
      count,
      duration: Math.ceil(duration),
    }),
  };
}

function openingsFor(aim: Aim, wallStart: number): Traffic[] {
  const { size, step, span, lead } = aim;
  const { edge, at } = layoutOf(aim, wallStart);
  const sides = [-1, 0, 1];
  return [
    [at(0, 1)],
    [at(0, size + 1)],
    ...sides.map((side) => [at(0, size), at(edge + side, size + 1)]),
    ...sides.map((side) => [at(0, 1), at(edge - 1 - lead, size - 1), at(edge + side, size + 1)]),
    [at(step / 2, size + 1), at(edge, 1), at(step / 2 + step, size)],
    [at(0, 1, 3 * span), at(0, 2 * size)],
    [at(0, 4 * size)],
    [at(10 * span, 2 * size + 1)],
    [
      at(0, size + 1),
      at(Math.max(100, Math.ceil(LONG_IDLENESS / span)) * span + step / 2, 4 * size),
    ],
  ].map(tidy);
}

/**
 * Random traffic, most of it on or beside an edge that an earlier burst or the limit itself makes.
 *
 * @param most The most requests in all. By default it follows from the limits.
 */
export function drawTraffic(target: Target, random: Random, most?: number): Traffic {
  const spread = target.aims.filter(({ newPacer }) => newPacer);
  if (spread.length === 0 || random.nextInt(1, 4) > 1) return drawBursts(target, random, most);
  const aim = random.pick(...spread);
  return paced(drawBursts({ ...target, aims: [aim] }, random, most), aim);
}

function drawBursts(
  { aims, tolerance, wallStart, longRun }: Target,
  random: Random,
  most?: number,
): Traffic {
  const { upTo, pick } = random;
  const isLong = most === undefined && upTo(8) === 1;
  const late = expectedLateness({ tolerance });
  let left = most ?? Math.max((isLong ? 6 : pick(2, 3, 5)) * largest(aims, "size"), longRun);

  function nextTime({ limit, step, span }: Aim, earlier: Traffic): number {
    const now = earlier.at(-1)?.time ?? 0;
    const mark = earlier.length > 0 ? pick(earlier.at(-1)!, pick(...earlier)) : undefined;
    const from = mark && upTo(4) > 1 ? mark.time : firstEdge(limit, wallStart);
    const period = limit.kind === "concurrency" ? (mark?.duration ?? step) : pick(step, step, span);
    const skipped = pick(0, 0, 0, 1, upTo(4));
    const edge = from + period * (Math.floor((now - from) / period) + 1 + skipped);
    const aimed = Math.ceil(edge + pick(0, 0, Math.min(late, span))) + pick(-1, 0, 1);
    const idle = Math.ceil(span * (2 + upTo(8))) + pick(0, upTo(step));
    const gap = pick(0, 1, upTo(step), upTo(step), upTo(span), idle);
    return upTo(2) === 1 ? Math.max(now, aimed) : now + gap;
  }

  const bursts: Burst[] = [];
  for (let more = isLong ? 20 + upTo(40) : 1 + upTo(6); more > 0 && left > 0; more--) {
    const aim = pick(...aims);
    const { size, step, span } = aim;
    const small = pick(1, 1, 2, upTo(size), upTo(size / 4));
    const large = pick(Math.max(1, size - 1), size, size + 1, upTo(2 * size), upTo(4 * size));
    const count = Math.min(left, pick(small, large));
    const duration = pick(1, upTo(step), Math.ceil(step), upTo(2 * span));
    bursts.push({ time: nextTime(aim, bursts), count, duration });
    left -= count;
  }
  return tidy(bursts);
}

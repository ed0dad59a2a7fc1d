// What a limit allows when each event may have been counted some time before it was seen.
import { firstIndexWhere } from "../records/bisect.js";
import type { BucketLimit, CheckedLimit, CheckedWindow } from "./limit.js";
import { modelOf } from "./model-of.js";
import { totalsOf, type Admitted, type Model } from "./model.js";
import { originOf } from "./windows.js";

/** More than any rounding error, and far less than a millisecond. */
const MOMENT = 1e-4;
/** A weight is counted in at most so many parts. */
const MOST_PARTS = 100;

/** Events of weight 1, each counted at some time between its two. Both lists are in order. */
interface Parts {
  readonly earliest: ArrayLike<number>;
  readonly latest: ArrayLike<number>;
}

/** The times, each lowered to the least of those after it, so that they are in order. */
export function neverLater(times: ArrayLike<number>): Float64Array {
  const lowered = Float64Array.from(times);
  for (let index = lowered.length - 2; index >= 0; index--)
    lowered[index] = Math.min(lowered[index]!, lowered[index + 1]!);
  return lowered;
}

/**
 * Whether the limit is kept if each event is counted at a suitable time, from its `earliest` up to
 * its own. The parts of a weight may be counted at different times, since to place whole weights is
 * a packing problem.
 */
export function fitsIfCountedEarlier(
  limit: CheckedLimit,
  admitted: Admitted,
  earliestTimes: ArrayLike<number>,
): boolean {
  const earliest = neverLater(earliestTimes);
  switch (limit.kind) {
    case "concurrency":
      return modelOf(limit, admitted).breach() === undefined;
    case "bucket":
      return fitsBucket(limit, admitted, earliest);
    case "spacing":
      return fitsInTurn({ earliest, latest: admitted.times }, 1, (time) => time + limit.spacing);
    case "window": {
      const { parts, size } = inParts(limit, admitted, earliest);
      if (limit.window === "anchored") return fitsAnchored(parts, size, limit.per);
      return fitsInTurn(parts, size, leavesAt(limit, admitted.wallStart));
    }
  }
}

/** Gives the last time at which an event that was counted at `time` can leave the window. */
function leavesAt(limit: CheckedWindow, wallStart: number): (time: number) => number {
  const { per, window } = limit;
  if (window !== "fixed") return (time) => time + per;
  const origin = originOf(limit, wallStart);
  return (time) => origin + (Math.floor((time - origin + MOMENT) / per) + 1) * per;
}

function inParts({ limit }: CheckedWindow, { times, weights }: Admitted, from: Float64Array) {
  if (!weights) return { parts: { earliest: from, latest: times }, size: limit };
  const heaviest = weights.reduce((most, weight) => Math.max(most, weight), 0);
  const isWhole = heaviest <= MOST_PARTS && weights.every(Number.isInteger);
  const partsIn = (weight: number): number =>
    Math.floor((isWhole ? weight : (weight * MOST_PARTS) / heaviest) + 1e-9);
  const [earliest, latest]: [number[], number[]] = [[], []];
  weights.forEach((weight, index) => {
    for (let left = partsIn(weight); left > 0; left--) {
      earliest.push(from[index]!);
      latest.push(times[index]!);
    }
  });
  return { parts: { earliest, latest }, size: partsIn(limit) };
}

/** Each takes the place of the one `size` before it, and it is never worse to count one sooner. */
function fitsInTurn(parts: Parts, size: number, leaves: (time: number) => number): boolean {
  const counted = Float64Array.from(parts.earliest);
  for (let index = size; index < counted.length; index++) {
    counted[index] = Math.max(counted[index]!, leaves(counted[index - size]!));
    if (counted[index]! > parts.latest[index]! + MOMENT) return false;
  }
  return true;
}

/** Here a later start can be better, as the window then takes in more. */
function fitsAnchored({ earliest, latest }: Parts, size: number, per: number): boolean {
  // The soonest that each can open a window, if it can. These never decrease.
  const opens = [earliest[0]!];
  for (let [first, last] = [0, 0]; last < latest.length; last++) {
    const reaching = earliest[last]! - per + 2 * MOMENT;
    first = Math.max(first, last - size + 1);
    while (first <= last && Math.max(opens[first]!, reaching) > latest[first]! + MOMENT) first++;
    if (first > last) return false;
    opens.push(Math.max(earliest[last + 1] ?? 0, Math.max(opens[first]!, reaching) + per));
  }
  return true;
}

function fitsBucket(limit: BucketLimit, admitted: Admitted, earliest: Float64Array): boolean {
  const step = limit.per / limit.refill;
  let fullAt = -Infinity;
  return admitted.times.every((time, index) => {
    fullAt = Math.max(fullAt, earliest[index]!) + (admitted.weights?.[index] ?? 1) * step;
    return fullAt - limit.capacity * step <= time + MOMENT;
  });
}

/**
 * Like a model's `freeAt`, but a time by which there is room however much earlier the events were
 * counted. Where an anchored window began is then unknown, so it is taken as sliding.
 */
export function surelyFreeAt(limit: CheckedLimit, admitted: Admitted): Model["freeAt"] {
  if (limit.kind !== "window" && limit.kind !== "bucket") return modelOf(limit, admitted).freeAt;
  const { times } = admitted;
  const totals = totalsOf(admitted);
  const size = limit.kind === "window" ? limit.limit : limit.capacity;
  /** The last event that, with those after it, leaves no room. -1 if there is none. */
  const lastInTheWay = (count: number, weight: number): number =>
    firstIndexWhere(count, (first) => totals.between(first, count) + weight <= size + 1e-9) - 1;

  if (limit.kind === "window") {
    const leaves = leavesAt(limit, admitted.wallStart);
    return (count, weight) => leaves(times[lastInTheWay(count, weight)] ?? -Infinity);
  }
  const step = limit.per / limit.refill;
  let most = -Infinity;
  const leads = times.map(
    (time, index) => (most = Math.max(most, time - totals.between(0, index) * step)),
  );
  return (count, weight) =>
    (leads[lastInTheWay(count, weight)] ?? -Infinity) +
    (totals.between(0, count) + weight - size) * step;
}

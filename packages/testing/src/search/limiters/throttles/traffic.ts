import type { Random } from "../../random.js";
import { expectedLateness } from "../contract.js";
import { USUAL_RUNS, type TrafficSource } from "../plans.js";
import { tidy, type Traffic } from "../traffic.js";
import type { Terms } from "./terms.js";

/** A steady stream lasts for so many waits, to show a bound that is missing or was not asked for. */
const STREAM = 40;
/** The most requests of a random run. */
const MOST_REQUESTS = 60;

/** Lone requests, pairs on and beside each edge, and streams that never pause for a whole wait. */
export function throttleTraffic(terms: Terms): TrafficSource {
  const at = (...times: number[]): Traffic =>
    tidy(times.map((time) => ({ time: Math.max(0, time), count: 1, duration: terms.duration })));
  const wait = Math.ceil(terms.wait);
  const maxWait = terms.maxWait < Infinity ? Math.ceil(terms.maxWait) : wait;
  const leeway = Math.ceil(terms.slack + expectedLateness(terms));
  const [half, nearly] = [Math.ceil(wait / 2), Math.max(1, wait - 1)];
  const stream = (gap: number, length: number): Traffic =>
    at(...Array.from({ length: Math.ceil(length / gap) + 1 }, (_, index) => index * gap));
  const long = Math.max(STREAM * wait, 3 * (maxWait + leeway));
  const openings = [
    () => at(0),
    () => at(0, 0, 0),
    () => at(0, 1, half),
    ...[-1, 0, 1].flatMap((side) => [
      () => at(0, wait + side),
      () => at(0, half, wait + side, wait + half + side),
    ]),
    () => stream(nearly, long),
    () => stream(Math.ceil(wait / 3), long),
    () => at(0, half, 100 * (maxWait + leeway), 100 * (maxWait + leeway) + half),
  ];

  function draw(random: Random, _: number, most = MOST_REQUESTS): Traffic {
    const { upTo, pick } = random;
    const times = [pick(0, upTo(wait))];
    const isDense = upTo(2) === 1;
    for (let left = upTo(pick(Math.min(6, most), most)) - 1; left > 0; left--) {
      const now = times.at(-1)!;
      const [from, period] = [pick(now, times[0]!, pick(...times)), pick(wait, wait, maxWait)];
      const edge = from + period * (Math.floor((now - from) / period) + 1);
      const aimed = edge + pick(0, 0, leeway) + pick(-1, 0, 1);
      const soon = now + pick(0, 1, nearly, upTo(nearly), upTo(nearly));
      const later = now + pick(wait + upTo(wait), maxWait + leeway + upTo(3 * maxWait));
      const next = isDense ? pick(soon, soon, soon, aimed) : pick(soon, aimed, later);
      times.push(Math.max(now, next));
    }
    return at(...times);
  }
  return { openings, runs: USUAL_RUNS, draw };
}

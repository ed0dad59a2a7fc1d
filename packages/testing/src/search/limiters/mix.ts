// Gives traffic the keys, weights, instances, aborts and failures that a contract asks for.
import { isWeighed } from "../../limits/limit.js";
import type { Random } from "../random.js";
import type { Aim } from "./aim.js";
import type { Contract } from "./contract.js";
import { burstBeyondSlack } from "./options.js";
import {
  drawTraffic,
  layoutOf,
  openings,
  paced,
  tidy,
  type Burst,
  type Target,
  type Traffic,
} from "./traffic.js";

/** So many keys of a random run have traffic of their own. */
const BUSY_KEYS = 3;

/** The aims in requests of one weight. */
function weighing(target: Target, weight: number): Target {
  const weigh = (aim: Aim): Aim => {
    if (!isWeighed(aim.limit)) return aim;
    const step = aim.limit.kind === "bucket" ? aim.step * weight : aim.step;
    return { ...aim, size: Math.max(1, Math.floor(aim.size / weight)), step };
  };
  return weight === 1 ? target : { ...target, aims: target.aims.map(weigh) };
}

/** The traffic that is worth trying whatever the seed. */
export function mixedOpenings(contract: Contract, whole: Target): (() => Traffic)[] {
  const target = weighing(whole, contract.weights?.[0] ?? 1);
  const { keys = 1 } = contract;
  const special = target.aims.flatMap((aim) =>
    openingsOfOptions(contract, aim, target.wallStart).map((each) => () => paced(tidy(each), aim)),
  );
  const usual = openings(target);
  const all = [...usual.slice(0, 2), ...special, ...usual.slice(2)];
  if (keys === 1) return all;

  // The second key does the same as the first, and is halfway through when that meets an edge.
  const lag = Math.floor(Math.min(...target.aims.map(({ step }) => step)) / 2);
  const twice = (traffic: Traffic): Traffic =>
    tidy([...traffic, ...traffic.map((burst) => ({ ...burst, key: 1, time: burst.time + lag }))]);
  const { at } = layoutOf(target.aims[0]!, target.wallStart);
  const { size } = target.aims[0]!;
  const crowd = (): Traffic => [
    at(0, size),
    ...Array.from({ length: keys - 1 }, (_, index) => ({ ...at(0, 1), key: index + 1 })),
    at(0, 1),
  ];
  const [first, ...rest] = all.map((make) => () => twice(make()));
  return [first!, crowd, ...rest];
}

function openingsOfOptions(contract: Contract, aim: Aim, wallStart: number): Traffic[] {
  const { weights = [], maxQueue, slack } = contract;
  const { size, step, span, limit } = aim;
  const { edge, at } = layoutOf(aim, wallStart);
  const heavy = (time: number, count: number) => ({ ...at(time, count), weight: weights.at(-1) });
  const leaving = (count: number, after: number) => ({
    ...at(0, count),
    abortAfter: Math.floor(after),
  });
  const lists: (Traffic[] | false | undefined)[] = [
    weights.length > 1 && [
      [heavy(0, 1), at(0, size)],
      [at(0, size - 1), heavy(0, 1), at(1, 1), heavy(edge, 2), at(edge + 1, size)],
    ],
    contract.failures && [[{ ...at(0, size + 1), fails: true }, at(0, size), at(5 * span, size)]],
    contract.aborts && [
      [at(0, size), leaving(size, step / 2), at(0, size + 1)],
      [leaving(size, 2), at(0, 3 * size + 1)],
      [at(0, size + 1), leaving(1, 0), at(1, size), at(5 * span, size + 1)],
    ],
    maxQueue !== undefined && [
      [at(0, size + maxQueue + 1), at(edge, size + 1)],
      [at(0, size), at(1, maxQueue), at(2, 1), at((maxQueue + 2) * span, size + maxQueue + 1)],
    ],
    slack > 0 && [[at(span / 2, burstBeyondSlack(aim, slack))]],
    limit.kind === "window" &&
      (limit.blockFor > 0 || limit.refusalsCount) && [
        [at(0, size + 1), at(step - 1, 1), at(step, size + 1)],
        [at(0, size), at(step / 2, size), at(step, 1), at(step / 2 + step, size)],
      ],
  ];
  return lists.flatMap((list) => list || []);
}

/** Traffic that fills the first limit, meets its edge and comes back much later. */
export function roundTrip(contract: Contract, whole: Target): Traffic {
  const aim = weighing(whole, contract.weights?.[0] ?? 1).aims[0]!;
  const { edge, at } = layoutOf(aim, whole.wallStart);
  const times = [0, edge, edge + 4 * aim.span + 4 * contract.slack];
  return paced(tidy(times.map((time) => at(time, aim.size + 1))), aim);
}

/** What random traffic is drawn for. */
export interface Mix {
  readonly contract: Contract;
  readonly target: Target;
  readonly instances: number;
}

/** Random traffic. Each busy key's is aimed at that key's own edges. */
export function drawMixed(mix: Mix, random: Random, most?: number): Traffic {
  const { keys = 1, weights } = mix.contract;
  const { upTo, pick } = random;
  const busy = Math.min(keys, BUSY_KEYS, most ?? Infinity);
  const bursts = Array.from({ length: busy > 1 ? 1 + upTo(busy - 1) : 1 }, (_, index) => {
    const key = index < 2 ? index : 1 + upTo(keys - 2);
    const weight = weights && pick(...weights);
    const aimed = weighing(mix.target, weight ?? 1);
    const target = { ...aimed, longRun: Math.ceil(aimed.longRun / busy) };
    const traffic = drawTraffic(target, random, most && Math.floor(most / busy));
    const traits = { ...(key > 0 && { key }), ...(weight && { weight }) };
    const withKey = traffic.map((burst) => ({ ...burst, ...traits }));
    return withTraits(withKey, mix, random);
  });
  return tidy(bursts.flat());
}

/** Splits some bursts, and gives each part traits of its own. It draws nothing if there are none. */
function withTraits(traffic: Traffic, { contract, target, instances }: Mix, random: Random) {
  const { weights = [], aborts, failures, maxQueue } = contract;
  if (weights.length < 2 && !aborts && !failures && !maxQueue && instances === 1) return traffic;
  const { upTo, pick } = random;
  const oneIn = pick(1, 2, 2, 4);
  const isDrawn = (applies: boolean | undefined): boolean => !!applies && upTo(oneIn) === 1;

  function drawn(burst: Burst, count: number): Burst {
    const step = Math.ceil(pick(...target.aims).step);
    return {
      ...burst,
      count,
      ...(isDrawn(weights.length > 1) && { weight: pick(...weights) }),
      ...(isDrawn(instances > 1) && { instance: upTo(instances) - 1 }),
      ...(isDrawn(aborts) && { abortAfter: pick(0, 1, upTo(step), step, upTo(3 * step)) }),
      ...(isDrawn(failures) && { fails: true }),
    };
  }
  const crowded = maxQueue ? upTo(2 * traffic.length) - 1 : -1;
  return traffic.flatMap((burst, index) => {
    const count = burst.count + (index === crowded ? maxQueue! : 0);
    const first = pick(count, upTo(count));
    return [drawn(burst, first), drawn(burst, count - first)];
  });
}

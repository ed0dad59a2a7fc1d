import type { Changes } from "../../variation/changes.js";
import type { Random } from "../random.js";
import { aimsOf } from "./aim.js";
import { largest, type Contract } from "./contract.js";
import type { Log, Plan } from "./log.js";
import { drawMixed, mixedOpenings, roundTrip } from "./mix.js";
import { LONG_RUN, type Traffic } from "./traffic.js";

/** The traffic of one search. */
export interface TrafficSource {
  /** What is worth trying whatever the seed. */
  readonly openings: readonly (() => Traffic)[];
  /** How many runs there are, unless the test says. */
  readonly runs: number;
  /** @param most The most requests, where smaller traffic is looked for. */
  readonly draw: (random: Random, instances: number, most?: number) => Traffic;
}

/** How much traffic a search can afford. */
export interface Budget {
  /** How many requests a run may have, however small the limits are. */
  readonly longRun: number;
  /** The largest limit that gets all the runs. A larger one gets fewer, for the same work. */
  readonly fullSize: number;
}

export const USUAL_RUNS = 100;
const IN_PROCESS: Budget = { longRun: LONG_RUN, fullSize: 2000 };
/** How many calls and timers are changed one at a time, before any are at random. */
const SINGLE_CHANGES = 16;

/** Traffic that is aimed at the limits of a contract. */
export function aimedTraffic(contract: Contract, wallStart: number, budget = IN_PROCESS) {
  const aims = aimsOf(contract);
  const target = { aims, tolerance: contract.tolerance, wallStart, longRun: budget.longRun };
  const openings = mixedOpenings(contract, target);
  // The first one is what single changes are made to.
  if (contract.vary) openings.unshift(() => roundTrip(contract, target));
  const { weights, maxQueue = 0, keys = 1 } = contract;
  const size = (largest(aims, "size") / (weights?.[0] ?? 1) + maxQueue) * Math.min(keys, 2);
  const least = openings.length * (contract.vary ? 2 : 1);
  const affordable = Math.floor((USUAL_RUNS * budget.fullSize) / size);
  return {
    openings,
    runs: Math.max(least, Math.min(USUAL_RUNS, affordable)),
    draw: (random, instances, most) => drawMixed({ contract, target, instances }, random, most),
  } satisfies TrafficSource;
}

/** The plans of one search. What can be varied is known only once some have been played. */
export class Plans {
  readonly openings: readonly (() => Plan)[];
  #runs = 0;
  #instances = 1;
  /** The openings that take turns with single changes, so that a short search has both. */
  readonly #unplayed: (() => Traffic)[];
  #singles: { traffic: Traffic; changes: Changes }[] = [];

  constructor(
    private readonly source: TrafficSource,
    private readonly contract: Contract,
    private readonly seed: number,
  ) {
    const first = contract.vary ? source.openings.slice(0, 1) : source.openings;
    this.openings = first.map((make) => () => this.#next({ traffic: make() }));
    this.#unplayed = source.openings.slice(first.length);
  }

  /** Takes note of the run that has just been played. */
  learn({ traffic }: Plan, { instances, disturbance }: Log): void {
    this.#instances = instances;
    if (this.#runs > 1) return;
    const singles = disturbance.singleChanges().slice(0, SINGLE_CHANGES);
    this.#singles = singles.map((changes) => ({ traffic, changes }));
  }

  traffic(random: Random, most?: number): Traffic {
    return this.source.draw(random, this.#instances, most);
  }

  draw(random: Random): Plan {
    if (!this.contract.vary) return this.#next({ traffic: this.traffic(random) });
    const isSinglesTurn = this.#runs % 2 === 1 || this.#unplayed.length === 0;
    const single = isSinglesTurn && this.#singles.shift();
    if (single) return this.#next(single);
    const opening = !isSinglesTurn && this.#unplayed.shift();
    if (opening) return this.#next({ traffic: opening() });
    const { upTo, pick } = random;
    const traffic = upTo(2) === 1 ? pick(...this.source.openings)() : this.traffic(random);
    return this.#next({ traffic, changes: upTo(8) === 1 ? undefined : "at random" });
  }

  #next(plan: Omit<Plan, "seed">): Plan {
    // Far apart for neighbouring seeds, so that two searches share no run's draws.
    return { ...plan, seed: (Math.imul(this.seed, 0x9e3779b1) + ++this.#runs) >>> 0 };
  }
}

import type { Registry } from "../../doubles/registry.js";
import type { Changes } from "../../variation/changes.js";
import { onlyDraws } from "../../variation/only-draws.js";
import { randomFrom } from "../../variation/random.js";
import type { Variation } from "../../variation/variation.js";
import { VariedRun } from "../../variation/varied-run.js";
import { atRandom } from "../races/at-random.js";
import { following, type Chooser } from "../races/chooser.js";
import { Trial } from "../races/trial.js";
import { Random } from "../random.js";
import type { Contract } from "./contract.js";
import type { Disturbance, Plan } from "./log.js";
import { CallFailure } from "./sender.js";
import { countRequests } from "./traffic.js";

/** A limiter need not handle a failure of `call`: it may have no caller to hand it to. */
class LimiterRun extends VariedRun {
  constructor(
    registry: Registry,
    variation: Variation,
    private readonly varies: boolean,
  ) {
    super(registry, variation);
  }

  override claims(error: unknown): boolean {
    return error instanceof CallFailure || (this.varies && super.claims(error));
  }
}

/** Seeds the draws of one run, and varies its services and timers as the plan says. */
export class Disturber {
  readonly run: VariedRun;
  readonly #trial: Trial | undefined;
  readonly #outages: { time: number; end: number }[] = [];
  #isActive = false;
  #lateness = 0;
  #longestDelay = 0;

  constructor(
    private readonly registry: Registry,
    { vary }: Contract,
    plan: Plan,
  ) {
    this.#trial = vary ? new Trial(chooserOf(plan), { lateness: 0, ...vary }) : undefined;
    this.run = new LimiterRun(registry, this.#variation(onlyDraws(plan.seed)), !!vary);
  }

  /** The longest that one call or timer has been made to take beyond its time. */
  get longestDelay(): number {
    return this.#longestDelay;
  }

  /** Only the limiter's work is varied, and neither its set-up nor its disposal. */
  async during(work: () => Promise<void>): Promise<void> {
    this.#isActive = true;
    try {
      await work();
    } finally {
      this.#isActive = false;
    }
  }

  #variation(plain: Variation): Variation {
    const current = (): Variation => (this.#isActive && this.#trial) || plain;
    const noteDelay = (delay: number): void => {
      this.#lateness += delay;
      this.#longestDelay = Math.max(this.#longestDelay, delay);
    };
    return {
      ...plain,
      movesTimers: this.#trial?.movesTimers ?? false,
      planCall: (call) => {
        const plan = current().planCall(call);
        noteDelay(plan.answer.due - call.time - call.least);
        if (plan.fails) this.#outages.push({ time: call.time, end: plan.answer.due });
        return plan;
      },
      planTimer: (timer) => {
        const moment = current().planTimer(timer);
        noteDelay(moment.due - timer.due);
        return moment;
      },
    };
  }

  /** What it has done so far. */
  report(): Disturbance {
    const trial = this.#trial;
    return {
      changes: new Map(trial?.changes),
      outages: [...this.#outages],
      lateness: this.#lateness,
      hasDrawn: this.run.draws.hasDrawn,
      hasServices: this.registry.countOf("service") > 0,
      singleChanges: () => (trial ? singleChanges(trial) : []),
      describe: () => trial?.describe() ?? [],
    };
  }
}

function chooserOf({ changes = new Map(), seed, traffic }: Plan): Chooser {
  if (changes !== "at random") return following(changes);
  const movables = countRequests(traffic);
  return atRandom({
    forRecords: Random.from(seed),
    draw: randomFrom(~seed),
    movables,
    lateness: 0,
  });
}

/** The first call of each service and the first timer of each delay, then the second, and so on. */
function singleChanges({ failures, leeways }: Trial): Changes[] {
  const latest = leeways.filter(({ direction, most }) => direction === 1 && most > 0);
  const numberIn = (key: string): number => Number.parseInt(key.split(".")[1]!);
  return [
    ...failures.map((key) => [key, 0] as const),
    ...latest.map(({ key, most }) => [key, most] as const),
  ]
    .sort(([a], [b]) => numberIn(a) - numberIn(b))
    .map((change) => new Map([change]));
}

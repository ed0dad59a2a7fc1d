import { toReplay, type Changes } from "../../variation/changes.js";
import { randomFrom } from "../../variation/random.js";
import type { Random } from "../random.js";
import { aimsFor, withAim } from "./aim.js";
import { atRandom } from "./at-random.js";
import { following } from "./chooser.js";
import { cornerPairs } from "./corners.js";
import { Trial, type Limits } from "./trial.js";

/** Once there are calls or timers to move, one run in so many takes a pair of them to extremes. */
const CORNERS_EVERY = 3;
/** The share of the other runs that move one event of an earlier run. */
const AIMED = 0.5;
const TRIES_FOR_A_NEW_AIM = 6;

/**
 * The trials of one search. What a run can vary is known only once it has run,
 * so a new trial draws its changes as it goes, or takes aim from one that has run.
 */
export class Trials {
  readonly asWritten: Trial;
  private last: Trial;
  private movables = 0;
  private runs = 0;
  private corners: Generator<Changes, undefined> | undefined;
  private readonly aimed = new Set<string>();

  constructor(private readonly limits: Limits) {
    this.last = this.asWritten = this.following(new Map());
  }

  following(changes: Changes): Trial {
    return new Trial(following(changes), this.limits);
  }

  /** The next trial. It draws while it runs, so it takes a stretch of `sequence` for itself. */
  draw(sequence: Random): Trial {
    const random = sequence.split();
    // Records have a stream to themselves, so that what else is drawn leaves their runs alone.
    const forRecords = random.clone();
    const draw = randomFrom(random.nextInt(0, 2 ** 31 - 1));
    this.movables = Math.max(this.movables, this.last.movables);
    const aimed = this.movables > 0 ? this.plan(draw) : undefined;
    const { limits, asWritten } = this;
    const movables = asWritten.movables || this.movables;
    this.last = aimed
      ? this.following(aimed)
      : new Trial(atRandom({ forRecords, draw, movables, lateness: limits.lateness }), limits);
    return this.last;
  }

  /** The changes of the next run, unless they are left to chance. */
  private plan(draw: () => number): Changes | undefined {
    this.corners ??= cornerPairs(this.asWritten, draw);
    const corner = ++this.runs % CORNERS_EVERY === 0 ? this.corners.next().value : undefined;
    return corner ?? (draw() < AIMED ? this.aim(draw) : undefined);
  }

  /** The changes of the first or the last run, with one event aimed as in no run before. */
  private aim(draw: () => number): Changes | undefined {
    const pick = <T>(items: readonly T[]): T | undefined =>
      items[Math.floor(draw() * items.length)];
    for (let tries = 0; tries < TRIES_FOR_A_NEW_AIM; tries++) {
      const base = draw() < 0.5 ? this.asWritten : this.last;
      const leeway = pick(base.leeways);
      const aim = leeway && pick(aimsFor(base, leeway));
      if (!aim) continue;
      const changes = withAim(base.changes, aim, draw() < 0.3);
      if (this.aimed.size < this.aimed.add(toReplay(changes)).size) return changes;
    }
    return undefined;
  }
}

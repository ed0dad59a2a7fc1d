import { Arbitrary, Stream, Value, type Random } from "fast-check";
import { randomFrom } from "@tickwise/testing/internal/search";
import { aimsFor, withAim } from "./aim.js";
import { atRandom } from "./at-random.js";
import { toReplay, type Changes } from "./changes.js";
import { following } from "./chooser.js";
import { cornerPairs } from "./corners.js";
import { Trial, type Limits } from "./trial.js";

/** Once there are calls or timers to move, one run in so many takes a pair of them to extremes. */
const CORNERS_EVERY = 3;
/** The share of the other runs that move one event of an earlier run. */
const AIMED = 0.5;
const TRIES_FOR_A_NEW_AIM = 6;

/**
 * Trials, for fast-check to generate and shrink. What a run can vary is known only once it has run,
 * so a new trial draws its changes as it goes, or takes aim from one that has run.
 */
export class Trials extends Arbitrary<Trial> {
  readonly asWritten: Trial;
  private last: Trial;
  private movables = 0;
  private runs = 0;
  private corners: Generator<Changes, undefined> | undefined;
  private readonly aimed = new Set<string>();

  constructor(private readonly limits: Limits) {
    super();
    this.last = this.asWritten = this.following(new Map());
  }

  following(changes: Changes): Trial {
    return new Trial(following(changes), this.limits);
  }

  generate(random: Random): Value<Trial> {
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
    return new Value(this.last, undefined);
  }

  canShrinkWithoutContext(value: unknown): value is Trial {
    return value instanceof Trial;
  }

  /** Only records are shrunk here, in the steps that stored seeds rely on. shrink.ts does the rest. */
  shrink({ changes, hasOnlyRecords }: Trial): Stream<Value<Trial>> {
    if (!hasOnlyRecords) return Stream.nil();
    const candidates = new Stream(simpler(changes, this.limits.lateness));
    return candidates.map((fewer) => new Value(this.following(fewer), undefined));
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

/** Fewer changes first, and then smaller ones. */
function* simpler(changes: Changes, maxLateness: number): Generator<Changes> {
  const all = [...changes];
  for (
    let size = Math.ceil(all.length / 2);
    size >= 1;
    size = size === 1 ? 0 : Math.ceil(size / 2)
  ) {
    for (let from = 0; from < all.length; from += size) {
      yield new Map(all.filter((_, index) => index < from || index >= from + size));
    }
  }
  // One larger delay can often do the work of several changes.
  if (all.length > 1 && maxLateness > 0) {
    for (const record of new Set(all.flatMap(([key]) => key.split(">"))))
      yield new Map([[record, maxLateness]]);
    for (const [dropped] of all) {
      const others = all.filter(([key]) => key !== dropped);
      yield new Map(others.map(([key, late]) => [key, late === 0 ? 0 : maxLateness]));
    }
  }
  for (const [key, late] of all) {
    const whole = Math.ceil(late);
    for (let cut = Math.floor(whole / 2); cut >= 1; cut = Math.floor(cut / 2)) {
      yield new Map(changes).set(key, whole - cut);
    }
  }
}

import { Arbitrary, Stream, Value, type Random } from "fast-check";
import type { Changes } from "./changes.js";
import { following, Trial, type Chooser } from "./trial.js";

/** In percent. Some races need one change and nothing else, and some need many at once. */
const CHANCES = [10, 25, 50, 50, 80];

/**
 * Trials, for fast-check to generate and shrink. What a run can vary is known only once it has run,
 * so a new trial draws its changes as it goes, and shrinking starts from those that took effect.
 */
export class Trials extends Arbitrary<Trial> {
  constructor(private readonly maxLateness: number) {
    super();
  }

  generate(random: Random): Value<Trial> {
    return new Value(new Trial(atRandom(random.clone(), this.maxLateness)), undefined);
  }

  canShrinkWithoutContext(value: unknown): value is Trial {
    return value instanceof Trial;
  }

  shrink({ changes }: Trial): Stream<Value<Trial>> {
    const candidates = new Stream(simpler(changes, this.maxLateness));
    return candidates.map((fewer) => new Value(new Trial(following(fewer)), undefined));
  }
}

function atRandom(random: Random, maxLateness: number): Chooser {
  const pick = (): number => CHANCES[random.nextInt(0, CHANCES.length - 1)]!;
  const happens = (chance: number): boolean => random.nextInt(1, 100) <= chance;
  const [late, overtaken] = [pick(), pick()];
  return {
    lateness() {
      if (maxLateness === 0 || !happens(late)) return 0;
      if (happens(25)) return maxLateness;
      return Math.min(maxLateness, Math.floor(random.nextDouble() * maxLateness) + 1);
    },
    overtaking: (candidates) =>
      happens(overtaken) ? random.nextInt(0, candidates.length - 1) : -1,
  };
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

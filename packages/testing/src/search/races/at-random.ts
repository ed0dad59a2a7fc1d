import type { Random } from "../random.js";
import type { Chooser } from "./chooser.js";

/** In percent. Some races need one change and nothing else, and some need many at once. */
const CHANCES = [10, 25, 50, 50, 80];

interface RandomRun {
  readonly forRecords: Random;
  /** For all but records. */
  readonly draw: () => number;
  /** About how many calls and timers a run has. */
  readonly movables: number;
  readonly lateness: number;
}

/**
 * Draws, for one run, which calls and timers are disturbed and how, and then each change as it
 * comes up. Most races need few of them disturbed, however long the run (Burckhardt and others, 2010).
 */
export function atRandom({ forRecords, draw, movables, lateness }: RandomRun): Chooser {
  const below = (count: number): number => Math.floor(draw() * count);
  const pick = <T>(items: readonly T[]): T => items[below(items.length)]!;
  const few = Math.min(0.5, pick([1, 2, 3]) / Math.max(1, movables));
  const scattered = (chance: number) => () => draw() < chance;
  // A slow spell lets one job fall behind the next, which takes several changes in a row.
  const from = pick([0, below(movables)]);
  const to = from + pick([1, 2, 2, 3, 1 + below(movables)]);
  const spell = (index: number): boolean => index >= from && index < to;
  const disturbs = pick([spell, spell, spell, scattered(few), scattered(0.5), scattered(0.9)]);
  // One that eases off turns the order of its answers round.
  const eases = disturbs === spell && draw() < 0.33;
  const chances = {
    later: pick([0.5, 1, 1, 1]),
    earlier: pick([0, 0.5, 0.5, 1]),
    place: pick([0, 0, 0.5]),
    failure: pick([0, 0.5, 1]),
    // Ends of ranges make ties, and the widest gaps.
    end: pick([0.1, 0.5, 1]),
  };
  let [index, isDisturbed] = [0, false];
  const happens = (chance: number): boolean => isDisturbed && draw() < chance;
  const oneOf = (chance: number) => (candidates: readonly string[]) =>
    happens(chance) ? below(candidates.length) : -1;
  return {
    ...recordsAtRandom(forRecords, lateness),
    shift({ most, direction }) {
      // Each call and timer is first asked how much later it is.
      if (direction === 1) isDisturbed = disturbs(index++);
      if (eases && isDisturbed && direction === 1)
        return Math.ceil((most * (to - index + 1)) / (to - from));
      if (!happens(direction === 1 ? chances.later : chances.earlier)) return 0;
      if (draw() < chances.end) return most;
      // Even over the range, or over its orders of magnitude, since a range may be wide.
      return draw() < 0.75 ? below(most) + 1 : ofAnyMagnitude(most, draw);
    },
    place: oneOf(chances.place),
    failure: oneOf(chances.failure),
    seed: () => 1 + below(999_999_999),
  };
}

/** With no `Math.pow`, whose last digits differ between machines. */
function ofAnyMagnitude(most: number, draw: () => number): number {
  const bounds = [most];
  while (bounds.at(-1)! > 2) bounds.push(bounds.at(-1)! / 2);
  return Math.floor(draw() * bounds[Math.floor(draw() * bounds.length)]!) + 1;
}

function recordsAtRandom(
  random: Random,
  maxLateness: number,
): Pick<Chooser, "lateness" | "overtaking"> {
  const happens = (chance: number): boolean => random.nextInt(1, 100) <= chance;
  const [late, overtaken] = [random.pick(...CHANCES), random.pick(...CHANCES)];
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

import type { Changes } from "../../variation/changes.js";
import type { Trial } from "./trial.js";

type Corner = readonly (readonly [key: string, amount: number])[];

/**
 * Every way to take two events of a run to the ends of their ranges, neighbours first. Chance
 * seldom does that and leaves the rest alone, and it is what opens the narrowest windows.
 */
export function* cornerPairs(trial: Trial, draw: () => number): Generator<Changes, undefined> {
  const events = cornersOf(trial);
  for (let distance = 1; distance < events.length; distance++) {
    const pairs = events
      .slice(distance)
      .flatMap((later, index) => events[index]!.flatMap((a) => later.map((b) => [...a, ...b])));
    while (pairs.length > 0) yield new Map(pairs.splice(Math.floor(draw() * pairs.length), 1)[0]);
  }
}

/** A call may be slow on its way there or on its way back, or fail. The rest can only be late. */
function cornersOf({ leeways, failures }: Trial): Corner[][] {
  const early = new Set(leeways.flatMap(({ key, direction }) => (direction < 0 ? key : [])));
  return leeways
    .filter(({ direction }) => direction > 0)
    .map(({ key, most }) => {
      const corners: Corner[] = most > 0 ? [[[key, most]]] : [];
      const work = `${key}:early`;
      if (early.has(work))
        corners.push([
          [key, most],
          [work, Infinity],
        ]);
      for (const failure of failures)
        if (failure.startsWith(`${key}:`)) corners.push([[failure, 0]]);
      return corners;
    });
}

// Which points of a test to try, and which of them together.
import type { Random } from "../../search/random.js";
import type { PointCount } from "../../variation/delayed-test.js";
import type { Point, PointKind } from "../../variation/delays.js";

/** A test with no more points than this has each one tried by itself. */
const GROUPS = 12;
const MOST_POINTS = 96;

/** The points of one sort that are to be tried. */
export interface Candidates {
  readonly groups: Point[][];
  /** Whether some points were left out. */
  readonly isSample: boolean;
}

/** Takes the first and last occurrence at every site before any other, and deals them into groups. */
export function candidatesOf(
  counts: readonly PointCount[],
  kinds: readonly PointKind[],
  random: Random,
): Candidates {
  const all = counts
    .filter(({ kind }) => kinds.includes(kind))
    .flatMap(({ kind, site, count }) =>
      Array.from({ length: count }, (_, index) => ({
        point: { kind, site, occurrence: index + 1 },
        rank: (index === 0 ? 0 : index === count - 1 ? 1 : 2) + random.nextDouble(),
      })),
    );
  const taken = all.sort((a, b) => a.rank - b.rank).slice(0, MOST_POINTS);
  const groups: Point[][] = [];
  taken.forEach(({ point }, index) => (groups[index % GROUPS] ??= []).push(point));
  return { groups, isSample: all.length > taken.length };
}

import { sameTime } from "../records/rounding.js";

/** One line of a diff. With both sides it is a match; with one, that item is missing or extra. */
export interface Row<T> {
  readonly expected?: T;
  readonly actual?: T;
}

/** Two lists that differ, and how to read their items. */
export interface Mismatch<T> {
  readonly actual: readonly T[];
  readonly expected: readonly T[];
  /** The first index at which they differ. */
  readonly index: number;
  readonly timeOf: (item: T) => number;
  readonly same: (actual: T, expected: T) => boolean;
}

/** No report shows more, and stopping here keeps the search for partners near linear. */
const MAX_DIFFERENCES = 40;

/** Lines two lists up by time, so that one missing item does not mark all later ones. */
export function align<T>(mismatch: Mismatch<T>): Row<T>[] {
  const { actual, expected, index, timeOf, same } = mismatch;
  const rows: Row<T>[] = expected
    .slice(0, index)
    .map((item, i) => ({ expected: item, actual: actual[i] }));
  let [e, a, differences] = [index, index, 0];

  const matches = (i: number, j: number): boolean =>
    i < expected.length && j < actual.length && same(actual[j]!, expected[i]!);

  /** How many items of one instant lie before the one that `isPartner` accepts. */
  function distance(list: readonly T[], from: number, isPartner: (i: number) => boolean): number {
    for (let i = from + 1; i < list.length; i++) {
      if (!sameTime(timeOf(list[i]!), timeOf(list[from]!))) break;
      if (isPartner(i)) return i - from;
    }
    return Infinity;
  }

  /** How many expected and how many actual items have no partner here. */
  function unmatched(): [number, number] {
    if (a === actual.length) return [1, 0];
    if (e === expected.length) return [0, 1];
    const [due, came] = [timeOf(expected[e]!), timeOf(actual[a]!)];
    if (!sameTime(due, came)) return due < came ? [1, 0] : [0, 1];
    if (expected.length - e === actual.length - a && matches(e + 1, a + 1)) return [1, 1];
    const missing = distance(expected, e, (i) => matches(i, a));
    const extra = distance(actual, a, (j) => matches(e, j));
    if (missing === Infinity && extra === Infinity) return [1, 1];
    return missing <= extra ? [missing, 0] : [0, extra];
  }

  while ((e < expected.length || a < actual.length) && differences < MAX_DIFFERENCES) {
    // The first pair is known to differ, whatever a predicate would say the second time.
    if (differences > 0 && matches(e, a)) {
      rows.push({ expected: expected[e++], actual: actual[a++] });
      continue;
    }
    const [missing, extra] = unmatched();
    for (let i = 0; i < missing; i++) rows.push({ expected: expected[e++] });
    for (let i = 0; i < extra; i++) rows.push({ actual: actual[a++] });
    differences += missing + extra;
  }
  return rows;
}

/** Whether the row has both sides. */
export function isMatch<T>(row: Row<T>): boolean {
  return row.expected !== undefined && row.actual !== undefined;
}

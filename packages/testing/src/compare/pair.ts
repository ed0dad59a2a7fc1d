/** Two values under comparison, and how they were reached from the pair before. */
export interface Pair {
  readonly actual: unknown;
  readonly expected: unknown;
  readonly parent?: Pair;
  /** The property that leads here, or else `access`: the step as it is written in a path. */
  readonly key?: string | symbol;
  readonly access?: string;
  /** How many getters on the way here make a new object at each call. */
  readonly derived?: number;
}

/** Where two values first differ, and how. */
export interface Difference {
  readonly at: Pair;
  /**
   * `missing` and `extra` are fields that only one side has. `member` is an entry of a set or map.
   * `identity` is for objects whose contents cannot be read.
   */
  readonly how: "value" | "class" | "size" | "missing" | "extra" | "member" | "identity";
  /** For `member`, the expected entry that has no partner. */
  readonly member?: unknown;
  /** Set if a predicate refused by throwing. */
  readonly thrown?: Thrown | undefined;
}

/** What a predicate threw, which may be any value. */
export interface Thrown {
  readonly error: unknown;
}

/** The pairs that lead to this one, from the top, this one included. */
export function trailOf(pair: Pair): Pair[] {
  const trail: Pair[] = [];
  for (let step: Pair | undefined = pair; step; step = step.parent) trail.push(step);
  return trail.reverse();
}

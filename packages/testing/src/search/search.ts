import type { SearchSettings } from "./options.js";
import { Random } from "./random.js";

/** What one kind of search brings: its inputs, and how to judge and shrink them. */
export interface Subject<Input, Finding> {
  /** The inputs of the first runs, whatever the seed. Each is made only when its run comes. */
  readonly openings: readonly (() => Input)[];
  /** The input of a later run. It may build on the runs before it, which have all ended. */
  draw(random: Random): Input;
  /** Runs an input, and gives what went wrong, if anything did. Runs count from 1. */
  judge(input: Input, run: number): Promise<Finding | undefined>;
  /** The smallest failure that a `Shrinker` reaches from this one. */
  shrink(found: Finding, random: Random): Promise<Finding>;
}

/** The first run of a search that failed, and what it shrank to. */
export interface Found<Finding> {
  readonly run: number;
  readonly first: Finding;
  readonly smallest: Finding;
}

/** Judges one input after another, until one fails or `runs` have passed. */
export async function search<Input, Finding extends object>(
  subject: Subject<Input, Finding>,
  { runs, seed }: Pick<SearchSettings, "runs" | "seed">,
): Promise<Found<Finding> | undefined> {
  const random = Random.from(seed);
  for (let run = 1; run <= runs; run++) {
    const opening = subject.openings[run - 1];
    const first = await subject.judge(opening ? opening() : subject.draw(random), run);
    if (first) return { run, first, smallest: await subject.shrink(first, random) };
  }
  return undefined;
}

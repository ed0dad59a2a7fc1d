import { asyncProperty, check } from "fast-check";
import {
  checkFunction,
  checkNumber,
  checkOptions,
  countOf,
  mustBe,
  numbers,
  type NumberRule,
} from "@tickwise/scheduler/internal/helpers";
import { TestScheduler, type TestSchedulerOptions } from "@tickwise/testing";
import { stages } from "@tickwise/testing/internal/search";
import { fromReplay } from "./changes.js";
import { explain, type Finding } from "./explore-error.js";
import { following, Trial } from "./trial.js";
import { Trials } from "./trials.js";

/** Options of {@link explore}. */
export interface ExploreOptions {
  /** How many schedules to try. The first varies nothing. Default: 200. */
  runs?: number;
  /** How many milliseconds late each record or test promise may be. Default: 0, ties only. */
  lateness?: number;
  /** The same seed gives the same runs on any machine. Default: fast-check's, new each time. */
  seed?: number;
  /** Runs only the schedule that a failure reported. */
  replay?: string;
  /** The options of each run's scheduler. */
  scheduler?: TestSchedulerOptions;
}

type Body = (scheduler: TestScheduler) => unknown;

const SEED: NumberRule = { wanted: "a whole number", allows: Number.isInteger };

/**
 * Runs `body` on fresh schedulers, varying which test source goes first at one instant and how late
 * each record arrives. Rejects with the fewest and smallest changes that make the body fail.
 *
 * @example
 * await explore((scheduler) => testTypeAhead(scheduler), { lateness: 100 });
 */
export async function explore(
  body: (scheduler: TestScheduler) => unknown,
  options: ExploreOptions = {},
): Promise<void> {
  checkFunction("body", body);
  checkOptions(options, ["runs", "lateness", "seed", "replay", "scheduler"]);
  const { runs = 200, lateness = 0, seed, replay, scheduler = {} } = options;
  checkNumber("runs", runs, numbers.count);
  checkNumber("lateness", lateness, numbers.time);
  if (seed !== undefined) checkNumber("seed", seed, SEED);
  // Bad options are refused here, and not reported as a failure of the body.
  new TestScheduler(scheduler);
  if (replay !== undefined) return repeat(body, replay, scheduler);

  // The last failure is the smallest: shrinking only ever moves on from one failure to the next.
  let finding: Finding | undefined;
  const property = asyncProperty(new Trials(lateness), async (trial) => {
    const found = await attempt(body, trial, scheduler);
    finding = found ?? finding;
    return found === undefined;
  });
  const details = await check(property, {
    numRuns: runs,
    examples: [[new Trial(following(new Map()))]],
    ...(seed !== undefined && { seed }),
    // Stated, so that fast-check's global settings cannot change what a seed means.
    randomType: "xorshift128plus",
    endOnFailure: false,
  });
  if (finding)
    throw explain(finding, ` It was found in run ${details.numRuns} of seed ${details.seed}.`);
  if (details.failed || details.numRuns < runs) {
    const done = countOf(details.numRuns, "run");
    throw new Error(
      `explore() was cut short after ${done} by a time limit in fast-check's global settings.`,
    );
  }
}

async function repeat(body: Body, replay: string, options: TestSchedulerOptions): Promise<void> {
  const changes = fromReplay(replay);
  const trial = new Trial(following(changes));
  const finding = await attempt(body, trial, options);
  if (finding) throw explain(finding, "");
  if (changes.size > 0 && trial.changes.size === 0) {
    const refusal = mustBe("replay", "a schedule of this test", replay);
    throw new RangeError(`${refusal} None of its changes applies, so it would check nothing.`);
  }
}

async function attempt(
  body: Body,
  trial: Trial,
  options: TestSchedulerOptions,
): Promise<Finding | undefined> {
  const scheduler = new TestScheduler(options);
  const stage = stages.get(scheduler)!;
  stage.variation = trial;
  try {
    // As in fast-check, returning false is a failure.
    if ((await scheduler.run(body)) === false) throw new Error("The body returned false.");
    return undefined;
  } catch (error) {
    return { trial, stage, error };
  }
}

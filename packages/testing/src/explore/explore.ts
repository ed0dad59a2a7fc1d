import { asyncProperty, check } from "fast-check";
import {
  checkBoolean,
  checkFunction,
  checkNumber,
  checkOptions,
  countOf,
  mustBe,
  numbers,
  type NumberRule,
} from "@tickwise/scheduler/internal/helpers";
import { AssertionError, TestScheduler, type TestSchedulerOptions } from "@tickwise/testing";
import {
  runVaried,
  stages,
  surroundingsOf,
  type Suspicion,
} from "@tickwise/testing/internal/search";
import { fromReplay, isTimer, type Changes } from "./changes.js";
import { following } from "./chooser.js";
import { explain, type Finding } from "./explore-error.js";
import { Shrinker } from "./shrink.js";
import { Trial } from "./trial.js";
import { Trials } from "./trials.js";

/** Options of {@link explore}. */
export interface ExploreOptions {
  /** How many schedules to try. The first varies nothing. Default: 200. */
  runs?: number;
  /** How many milliseconds late each record or test promise may be. Default: 0, ties only. */
  lateness?: number;
  /** How many milliseconds late each of the code's own timers may run. Default: 0. */
  timerLateness?: number;
  /** Whether a body with nothing to vary passes. Default: `false`. */
  allowEmpty?: boolean;
  /** The same seed gives the same runs on any machine. Default: fast-check's, new each time. */
  seed?: number;
  /** Runs only the schedule that a failure reported. */
  replay?: string;
  /** The options of each run's scheduler. */
  scheduler?: TestSchedulerOptions;
}

const SEED: NumberRule = { wanted: "a whole number", allows: Number.isInteger };
const OPTIONS = ["runs", "lateness", "timerLateness", "allowEmpty", "seed", "replay", "scheduler"];
const VARIED = ["hot source", "cold source", "promise", "service"] as const;
const NOTHING_TO_VARY =
  "explore() had nothing to vary: the body made no test source, test promise or service, and drew " +
  "no random number, so every run was the same.\n\nMake what is remote with " +
  "scheduler.createService(fn, { latency: [10, 200] }), or pass timerLateness so that mocks which " +
  "sleep may run late. If one schedule is all there is, pass allowEmpty: true.";

/**
 * Runs `body` on fresh schedulers, varying its services, test sources, timers and random draws.
 * Rejects with the fewest and smallest changes that make the body fail.
 *
 * @example
 * await explore((scheduler) => testTypeAhead(scheduler), { lateness: 100 });
 */
export async function explore(
  body: (scheduler: TestScheduler) => unknown,
  options: ExploreOptions = {},
): Promise<void> {
  checkFunction("body", body);
  checkOptions(options, OPTIONS);
  const { runs = 200, lateness = 0, timerLateness = 0, allowEmpty = false } = options;
  const { seed, replay, scheduler = {} } = options;
  checkNumber("runs", runs, numbers.count);
  checkNumber("lateness", lateness, numbers.time);
  checkNumber("timerLateness", timerLateness, numbers.time);
  checkBoolean("allowEmpty", allowEmpty);
  if (seed !== undefined) checkNumber("seed", seed, SEED);
  // Bad options are refused here, and not reported as a failure of the body.
  new TestScheduler(scheduler);
  const runner = new Runner(body, scheduler);
  if (replay !== undefined) return repeat(runner, replay);

  // The last failure is the smallest: shrinking only ever moves on from one failure to the next.
  let finding: Finding | undefined;
  const trials = new Trials({ lateness, timerLateness });
  const property = asyncProperty(trials, async (trial) => {
    const found = await runner.attempt(trial);
    finding = found ?? finding;
    return found === undefined;
  });
  const details = await check(property, {
    numRuns: runs,
    examples: [[trials.asWritten]],
    ...(seed !== undefined && { seed }),
    // Stated, so that fast-check's global settings cannot change what a seed means.
    randomType: "xorshift128plus",
    endOnFailure: false,
  });
  if (finding && !finding.trial.hasOnlyRecords) {
    const run = (changes: Changes) => runner.attempt(trials.following(changes));
    finding = await new Shrinker(finding, trials.asWritten, run).shrink();
  }
  if (finding)
    throw explain(finding, ` It was found in run ${details.numRuns} of seed ${details.seed}.`);
  if (details.failed || details.numRuns < runs) {
    const done = countOf(details.numRuns, "run");
    throw new Error(
      `explore() was cut short after ${done} by a time limit in fast-check's global settings.`,
    );
  }
  if (!runner.sawVariety && timerLateness === 0 && !allowEmpty)
    throw new AssertionError(NOTHING_TO_VARY);
}

async function repeat(runner: Runner, replay: string): Promise<void> {
  const changes = fromReplay(replay);
  // A replay needs none of the options that it was found with.
  const timerLateness = [...changes.keys()].some(isTimer) ? Infinity : 0;
  const trial = new Trial(following(changes), { lateness: 0, timerLateness });
  const finding = await runner.attempt(trial);
  if (finding) throw explain(finding, "");
  if (changes.size > 0 && trial.changes.size === 0) {
    const refusal = mustBe("replay", "a schedule of this test", replay);
    throw new RangeError(`${refusal} None of its changes applies, so it would check nothing.`);
  }
}

/** Runs one body again and again, and keeps what the runs show together. */
class Runner {
  /** Whether any run had a test source, promise or service, or drew a random number. */
  sawVariety = false;
  private readonly suspicion: Suspicion = {};

  constructor(
    private readonly body: (scheduler: TestScheduler) => unknown,
    private readonly options: TestSchedulerOptions,
  ) {}

  async attempt(trial: Trial): Promise<Finding | undefined> {
    const { body, suspicion } = this;
    const scheduler = new TestScheduler(this.options);
    const stage = stages.get(scheduler)!;
    const run = (start: () => unknown): Promise<unknown> => scheduler.run(start);
    const parts = { stage, surroundings: surroundingsOf(scheduler), run };
    try {
      const result = await runVaried(parts, () => body(scheduler), { variation: trial, suspicion });
      // As in fast-check, returning false is a failure.
      if (result === false) throw new Error("The body returned false.");
      this.sawVariety ||= trial.hasDrawn || VARIED.some((role) => stage.countOf(role) > 0);
      return undefined;
    } catch (error) {
      return { trial, stage, error };
    }
  }
}

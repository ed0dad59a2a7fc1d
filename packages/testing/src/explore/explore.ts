import { asyncProperty, check } from "fast-check";
import {
  checkBoolean,
  checkFunction,
  checkNumber,
  checkOptions,
  countOf,
  mustBe,
  numbers,
} from "@tickwise/scheduler/internal/helpers";
import { TestScheduler, type TestSchedulerOptions } from "@tickwise/testing";
import { CallSite } from "@tickwise/testing/internal/search";
import { fromReplay, isTimer } from "./changes.js";
import { following } from "./chooser.js";
import { explain, type Finding } from "./explore-error.js";
import { reduce } from "./reduce.js";
import { Runner } from "./runner.js";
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

const OPTIONS = ["runs", "lateness", "timerLateness", "allowEmpty", "seed", "replay", "scheduler"];
const NOTHING_TO_VARY =
  "explore() had nothing to vary: the body made no test source, test promise or service, and drew " +
  "no random number, so every run was the same.\n\nMake what is remote with " +
  "scheduler.createService(fn, { latency: [10, 200] }), or pass timerLateness so that mocks which " +
  "sleep may run late. If one schedule is all there is, pass allowEmpty: true.";
const UNUSED = {
  service: "The body made a service, but no run called it.",
  timers: "timerLateness is set, but no run set a timer on the scheduler that the body is given.",
};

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
  if (seed !== undefined) checkNumber("seed", seed, numbers.integer);
  // Bad options are refused here, and not reported as a failure of the body.
  new TestScheduler(scheduler);
  const runner = new Runner(body, scheduler);
  const site = new CallSite(explore);
  if (replay !== undefined) return repeat(runner, replay, site);

  // The last failure is the smallest: shrinking only ever moves on from one failure to the next.
  let finding: Finding | undefined;
  let first: Finding | undefined;
  const trials = new Trials({ lateness, timerLateness });
  const property = asyncProperty(trials, async (trial) => {
    const found = await runner.attempt(trial);
    finding = found ?? finding;
    first ??= found;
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
  if (finding && first) {
    if (!finding.trial.hasOnlyRecords) finding = await reduce(finding, runner, trials);
    const survives = finding.trial.changes.size === 0 && first.trial !== trials.asWritten;
    const search = ` It was found in run ${details.numRuns} of seed ${details.seed}.`;
    throw explain(survives ? first : finding, site, search, survives);
  }
  if (details.failed || details.numRuns < runs) {
    const done = countOf(details.numRuns, "run");
    throw site.pointedAtBy(
      new Error(
        `explore() was cut short after ${done} by a time limit in fast-check's global settings.`,
      ),
    );
  }
  if (runner.sawVariety || allowEmpty) return;
  const unused = [runner.sawService && UNUSED.service, timerLateness > 0 && UNUSED.timers];
  const reasons = unused.filter(Boolean).join(" ");
  throw site.failure(
    reasons
      ? `explore() had nothing to vary, so every run was the same. ${reasons}\n\nCheck that the ` +
          "body awaits the code under test. If one schedule is all there is, pass allowEmpty: true."
      : NOTHING_TO_VARY,
  );
}

async function repeat(runner: Runner, replay: string, site: CallSite): Promise<void> {
  const changes = fromReplay(replay);
  // A replay needs none of the options that it was found with.
  const timerLateness = [...changes.keys()].some(isTimer) ? Infinity : 0;
  const trial = new Trial(following(changes), { lateness: 0, timerLateness });
  const finding = await runner.attempt(trial);
  if (finding) throw explain(finding, site, "");
  if (changes.size > 0 && trial.changes.size === 0) {
    const refusal = mustBe("replay", "a schedule of this test", replay);
    throw new RangeError(`${refusal} None of its changes applies, so it would check nothing.`);
  }
}

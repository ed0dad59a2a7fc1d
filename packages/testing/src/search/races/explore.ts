import { Origin } from "@tickwise/scheduler/internal/engine";
import {
  checkBoolean,
  checkFunction,
  checkNumber,
  checkOptions,
  mustBe,
  numbers,
} from "@tickwise/scheduler/internal/helpers";
import { AssertionError } from "../../assert/failure.js";
import { warn } from "../../liveness/warnings.js";
import type { TestScheduler, TestSchedulerOptions } from "../../test-scheduler.js";
import { fromReplay, isTimer } from "../../variation/changes.js";
import { awaitedByTest } from "../awaited.js";
import { readSearchOptions } from "../options.js";
import { search } from "../search.js";
import { following } from "./chooser.js";
import { reduce } from "./reduce.js";
import { explain } from "./report.js";
import { Runner, type RunHooks } from "./runner.js";
import { Trial } from "./trial.js";
import { Trials } from "./trials.js";

/** Options of {@link explore}. */
export interface ExploreOptions {
  /**
   * How many times to run the body, each with other timing. The first run varies nothing.
   * Default: 200.
   */
  runs?: number;
  /**
   * The most milliseconds that a test source's record or a test promise may be late. With 0, only
   * the order of those that are due together varies. Default: 0.
   */
  lateness?: number;
  /** The most milliseconds that one of the code's own timers may be late. Default: 0. */
  timerLateness?: number;
  /**
   * Whether a body with nothing to vary passes. Otherwise that fails, since every run was the same.
   * Default: `false`.
   */
  allowEmpty?: boolean;
  /**
   * Repeats a search: the same seed gives the same runs on any machine, in one version of the kit.
   * Default: new each time.
   */
  seed?: number;
  /**
   * The text that a failure reported. The body then runs once, with just that timing.
   * Default: none.
   */
  replay?: string;
  /** The options of each run's `TestScheduler`. Default: `{}`. */
  scheduler?: TestSchedulerOptions;
}

const OPTIONS = ["runs", "lateness", "timerLateness", "allowEmpty", "seed", "replay", "scheduler"];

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
  return exploreWithHooks(body, options, { site: Origin.ofCallTo(explore) });
}

/** {@link explore} for an entry that has a `site` of its own, and hooks around each run. */
export function exploreWithHooks(...args: Parameters<typeof searchSchedules>): Promise<void> {
  return awaitedByTest("explore", () => searchSchedules(...args));
}

async function searchSchedules(
  body: (scheduler: TestScheduler) => unknown,
  options: ExploreOptions,
  { site, ...hooks }: RunHooks & { readonly site: Origin },
): Promise<void> {
  checkFunction("body", body);
  checkOptions(options, OPTIONS);
  const { lateness = 0, timerLateness = 0, allowEmpty = false, replay } = options;
  checkNumber("lateness", lateness, numbers.time);
  checkNumber("timerLateness", timerLateness, numbers.time);
  checkBoolean("allowEmpty", allowEmpty);
  const settings = readSearchOptions(options, { runs: 200 });
  const runner = new Runner(body, settings.scheduler, hooks);
  if (replay !== undefined) return repeat(runner, replay, site);

  const trials = new Trials({ lateness, timerLateness });
  const found = await search(
    {
      openings: [() => trials.asWritten],
      draw: (random) => trials.draw(random),
      judge: (trial) => runner.attempt(trial),
      shrink: (finding) => reduce(finding, runner, trials),
    },
    settings,
  );
  if (found) {
    const { run, first, smallest } = found;
    const survives = smallest.trial.changes.size === 0 && first.trial !== trials.asWritten;
    const where = ` It was found in run ${run} of seed ${settings.seed}.`;
    throw explain(survives ? first : smallest, site, where, survives);
  }
  const { coverage } = runner;
  const emptiness = !allowEmpty && coverage.emptiness(timerLateness);
  if (emptiness) throw site.pointedAtBy(new AssertionError(emptiness));
  const doubt = coverage.doubt(allowEmpty || settings.runs === 1);
  if (doubt) warn(doubt, site);
}

async function repeat(runner: Runner, replay: string, site: Origin): Promise<void> {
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

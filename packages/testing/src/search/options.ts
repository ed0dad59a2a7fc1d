import { realDateNow, realNow } from "@tickwise/scheduler/internal/engine";
import { checkNumber, numbers } from "@tickwise/scheduler/internal/helpers";
import { TestScheduler, type TestSchedulerOptions } from "../test-scheduler.js";
import { randomFrom } from "../variation/random.js";

/** The options that every search takes, checked and with their defaults. */
export interface SearchSettings {
  readonly runs: number;
  readonly seed: number;
  readonly scheduler: TestSchedulerOptions;
}

/** Refuses bad options before any run, so that they are not reported as a failure of the code. */
export function readSearchOptions(
  options: Partial<SearchSettings>,
  defaults: Pick<SearchSettings, "runs">,
): SearchSettings {
  const { runs = defaults.runs, seed = newSeed(), scheduler = {} } = options;
  checkNumber("runs", runs, numbers.count);
  checkNumber("seed", seed, numbers.integer);
  new TestScheduler(scheduler);
  return { runs, seed, scheduler };
}

/** From the real clocks, since `Math.random` may be mocked or seeded, and its draws counted. */
function newSeed(): number {
  const microseconds = Math.floor(realNow() * 1000);
  return Math.floor(randomFrom(realDateNow() ^ microseconds)() * 2 ** 31);
}

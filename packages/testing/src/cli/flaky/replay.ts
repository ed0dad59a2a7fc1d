import { formatReplay, type Replay } from "../../variation/delays.js";
import { checkTestsRan } from "../no-tests.js";
import { printProblem } from "../output.js";
import { Refusal } from "../refusal.js";
import type { Suite } from "../suite.js";
import { headingOf, plain } from "../text.js";
import { describeDelay } from "./report.js";

/** `tickwise flaky --replay`. Gives the suite's exit code. */
export async function replay(suite: Suite, given: Replay, isReal: boolean): Promise<number> {
  const { test, realMs, allowance, seed } = given;
  const delay = isReal ? { ...given.delay, ms: realMs } : given.delay;
  const time = isReal ? "real" : "virtual";
  const plans = { [test]: { delays: [delay], allowance } };
  const run = await suite.run({ time, seed, plans }, { showsOutput: true });
  if (run.unfinished.has(test)) return run.exitCode;
  checkTestsRan(run, suite.command);

  const result = run.results.get(test);
  if (!result?.place) {
    const why = result
      ? `${headingOf(result)} did not come to its call. The code may have moved`
      : "its test did not run. It may be renamed or filtered out, or this may be another folder";
    throw new Refusal(`--replay ${formatReplay(given)} no longer applies: ${why}. Search again.`);
  }
  const change = plain(describeDelay(delay, result.place));
  printProblem(`${headingOf(result)} ${result.verdict} on ${time} time, where ${change}.`);
  return run.exitCode;
}

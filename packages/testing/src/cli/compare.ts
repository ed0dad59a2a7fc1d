import { countOf } from "@tickwise/scheduler/internal/helpers";
import type { TestName } from "../runners/steering/protocol.js";
import { checkTestsRan, describeFailedRun, endOf, failedOutsideTests } from "./no-tests.js";
import { annotate, print, showProgress } from "./output.js";
import { Refusal } from "./refusal.js";
import type { Run, Suite } from "./suite.js";
import { excerpt, headingOf, indented, seconds } from "./text.js";

/** A test must get the same verdict in so many more runs on real time before the clock is blamed. */
const REPEATS = 2;
const WORDS = { passed: "passes", failed: "fails", skipped: "does not run" };

/** `tickwise compare`. Gives the exit code. */
export async function compare(suite: Suite): Promise<number> {
  showProgress("running the suite on virtual time");
  const virtual = await suite.run({ time: "virtual" });
  checkTestsRan(virtual, suite.command);
  showProgress("running the suite on real time");
  const real = await suite.run({ time: "real" });
  checkTestsRan(real, suite.command);

  const tests = [...new Map([...virtual.results, ...real.results]).values()];
  const suspects = tests.filter((test) => verdictIn(real, test) !== verdictIn(virtual, test));
  let differing = suspects;
  for (let repeat = 1; repeat <= REPEATS && differing.length > 0; repeat++) {
    showProgress(
      `repeating ${countOf(differing.length, "test")} on real time (${repeat} of ${REPEATS})`,
    );
    // All of it, since an earlier part of the command may have to pass for a later one to run.
    const again = await suite.run({ time: "real" });
    differing = differing.filter((test) => verdictIn(again, test) === verdictIn(real, test));
  }
  const varying = suspects.filter((test) => !differing.includes(test));
  // A hook or an uncaught error can fail a run and no test.
  const failsOtherwise = suspects.length === 0 && real.exitCode === 0 && virtual.exitCode !== 0;

  print(
    ...differing.map((test) => [headingOf(test), ...describe(test, real, virtual)]),
    varying.length === 0 ? [] : ["These vary on real time, so the clock is not to blame:"],
    varying.map((test) => `  ${headingOf(test)}`),
    varying.length > 0 ? [] : describeFailedRun(real, suite.command),
    failsOtherwise ? ["On virtual time only,", ...endOf(virtual, suite.command)] : [],
    [
      `The verdicts of ${tests.length - suspects.length} of ${countOf(tests.length, "test")} are the same on both clocks.`,
      `The suite took ${seconds(real.duration)} on real time and ${seconds(virtual.duration)} on virtual time` +
        (real.duration > virtual.duration
          ? `, which is ${(real.duration / virtual.duration).toFixed(1)} times as fast.`
          : "."),
    ],
  );
  for (const test of differing)
    annotate(test.file, test.titles.join(" › "), describe(test, real, virtual).join("\n"));
  if (differing.length > 0 || failsOtherwise) return 1;
  if (failedOutsideTests(real)) throw new Refusal("The suite fails outside its tests.");
  if (![...real.results.values()].some(({ verdict }) => verdict === "passed"))
    throw new Refusal("No test passes on real time, so there is nothing to compare.");
  return 0;
}

function verdictIn({ results, unfinished }: Run, { id }: TestName): string {
  return unfinished.has(id) ? "ends its process" : WORDS[results.get(id)?.verdict ?? "skipped"];
}

function describe(test: TestName, real: Run, virtual: Run): string[] {
  const [onReal, onVirtual] = [real.results.get(test.id), virtual.results.get(test.id)];
  return [
    `  ${verdictIn(real, test)} on real time, and ${verdictIn(virtual, test)} on virtual time`,
    ...excerpt(onVirtual?.message ?? onReal?.message ?? "", "  "),
    ...indented(onVirtual?.notes ?? "", "  "),
  ];
}

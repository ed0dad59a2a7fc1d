import { realNow } from "@tickwise/scheduler/internal/engine";
import { countOf } from "@tickwise/scheduler/internal/helpers";
import type { FlakyOptions } from "../arguments.js";
import { checkTestsRan, endOf } from "../no-tests.js";
import { annotate, print, showProgress } from "../output.js";
import { Refusal } from "../refusal.js";
import type { Suite } from "../suite.js";
import { seconds } from "../text.js";
import { MarginSearch } from "./margin-search.js";
import {
  bySite,
  describeFinding,
  describeGaps,
  describeSite,
  toFinding,
  type Finding,
} from "./report.js";
import { isKnown, prepareReport, readBaseline, writeReport } from "./stored-report.js";
import { plainPlans, survey, type Survey } from "./subjects.js";
import { isOverBudget, limitOf, Trials, type TrialSettings } from "./trials.js";

/** `tickwise flaky`. Gives the exit code. */
export async function findFlaky(suite: Suite, options: FlakyOptions): Promise<number> {
  const { seed, json, margin } = options;
  const baseline = options.baseline === undefined ? [] : readBaseline(options.baseline);
  if (json !== undefined) prepareReport(json);
  const started = realNow();
  const deadline = started + options.budget * 1000;
  let runs = 0;
  const announce = (doing: string): void =>
    showProgress(`run ${++runs}, after ${seconds(realNow() - started)}: ${doing}`);

  announce("the suite as it is");
  const orders = { time: "virtual", seed, countsAll: true } as const;
  const first = await suite.run(orders, { limit: deadline - realNow() });
  if (first.wasCut)
    throw new Refusal(`--budget ${options.budget} ran out before the suite had run once.`);
  checkTestsRan(first, suite.command);
  announce("the suite as it is, again");
  const plans = plainPlans(first.results.values());
  const second = await suite.run(
    { ...orders, plans },
    { limit: limitOf(deadline, first.duration) },
  );
  const surveyed = survey(first, second, isOverBudget(second, deadline));
  const { tests, subjects, gaps } = surveyed;

  const onRun = (left: number): void => announce(`${countOf(left, "test")} left to search`);
  const usual = second.duration;
  const findings = await searchAll(suite, surveyed, { margin, seed, deadline, usual, onRun });
  const isNew = ({ stored }: Finding): boolean => !isKnown(stored, baseline);
  const sites = bySite(findings.filter(isNew));
  const known = findings.length - sites.flat().length;
  const hasFailure = [...first.results.values()].some(({ verdict }) => verdict === "failed");
  const pointless = subjects.filter(({ id, points }) => !points[0] && !gaps.has(id)).length;

  print(
    ...sites.flatMap((site) => describeSite(site, suite.command)),
    ...describeGaps(tests, gaps),
    // A file that cannot be loaded, or a hook that fails, leaves tests that nobody hears of.
    hasFailure || first.exitCode === 0
      ? []
      : ["Some tests may not have run. Without any change,", ...endOf(first, suite.command)],
    [
      `A delay of up to ${margin} ms breaks ${findings.length} of ${countOf(tests.length, "test")}` +
        (options.baseline === undefined ? "." : `, and the baseline has ${known} of those.`),
      ...(pointless ? [`No timer, clock or file is used by ${countOf(pointless, "test")}.`] : []),
      `That took ${countOf(runs, "run")} and ${seconds(realNow() - started)}, with --seed ${seed}.`,
    ],
  );
  for (const finding of sites.flat()) {
    const text = describeFinding(finding, suite.command).map((line) => line.slice(2));
    const { site, from } = finding.place;
    const place = site.includes("node_modules/") ? (from ?? finding.subject.file) : site;
    annotate(place, finding.subject.titles.join(" › "), text.join("\n"));
  }
  if (subjects.length === 0) throw new Refusal("None of the tests could be searched.");
  const stored = bySite(findings).flatMap((site) => site.map((finding) => finding.stored));
  if (json !== undefined) writeReport(json, tests.length, stored);
  return sites.length > 0 ? 1 : 0;
}

/** Searches all tests side by side. It adds to the survey's gaps. */
async function searchAll(
  suite: Suite,
  { subjects, gaps }: Survey,
  settings: Omit<TrialSettings, "subjects"> & { readonly margin: number },
): Promise<Finding[]> {
  const trials = new Trials(suite, { ...settings, subjects });
  const searches = subjects.map(async (subject) => {
    const { failure, gap } = await new MarginSearch(subject, trials, settings).run();
    if (gap) gaps.set(subject.id, gap);
    else if (failure) gaps.delete(subject.id);
    return failure ? [toFinding(subject, failure, settings.seed)] : [];
  });
  const [found] = await Promise.all([Promise.all(searches), trials.serve()]);
  return found.flat();
}

import { realNow } from "@tickwise/scheduler/internal/engine";
import { countOf } from "@tickwise/scheduler/internal/helpers";
import type { FlakyOptions } from "../arguments.js";
import { checkTestsRan, describeFailedRun, failedOutsideTests } from "../no-tests.js";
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
import { plainPlans, survey, type Gap, type Survey } from "./subjects.js";
import { Trials, type TrialSettings } from "./trials.js";

/** A test with one of these has had its search. */
const SEARCHED: readonly Gap[] = ["many-points", "fake-timers", "own-clock", "retries"];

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
  const second = await suite.run({ ...orders, plans }, { limit: deadline - realNow() });
  const surveyed = survey(first, second);
  const { tests, subjects, gaps } = surveyed;

  const onRun = (left: number): void => announce(`${countOf(left, "test")} left to search`);
  const usual = second.duration;
  const findings = await searchAll(suite, surveyed, { margin, seed, deadline, usual, onRun });
  const isNew = ({ stored }: Finding): boolean => !isKnown(stored, baseline);
  const sites = bySite(findings.filter(isNew));
  const known = findings.length - sites.flat().length;
  const pointless = subjects.filter(({ id, points }) => !points[0] && !gaps.has(id)).length;

  print(
    ...sites.flatMap((site) => describeSite(site, suite.command)),
    ...describeGaps(tests, gaps),
    describeFailedRun(first, suite.command),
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
  if (findings.length === 0 && isEmpty(surveyed))
    throw new Refusal("No test that uses a timer, a clock or a file could be searched to the end.");
  const stored = bySite(findings).flatMap((site) => site.map((finding) => finding.stored));
  if (json !== undefined) writeReport(json, tests.length, stored);
  if (sites.length > 0) return 1;
  if (failedOutsideTests(first)) throw new Refusal("The suite fails outside its tests.");
  return 0;
}

/** Whether the search left out every test that might have had a finding. */
function isEmpty({ subjects, gaps }: Survey): boolean {
  const cutShort = (gap?: Gap): boolean => gap !== undefined && !SEARCHED.includes(gap);
  if (![...gaps.values()].some(cutShort)) return false;
  return subjects.every(({ id, points }) => !points[0] || cutShort(gaps.get(id)));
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

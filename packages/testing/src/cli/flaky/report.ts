// The words of `tickwise flaky`.
import { bulletList, countOf } from "@tickwise/scheduler/internal/helpers";
import type { Place, TestName } from "../../runners/steering/protocol.js";
import { formatReplay, POINTS, type Delay } from "../../variation/delays.js";
import { util } from "../node.js";
import { excerpt, headingOf, plain, quoted } from "../text.js";
import type { Confirmed } from "./margin-search.js";
import type { StoredFinding } from "./stored-report.js";
import type { Gap, Subject } from "./subjects.js";

/** A confirmed failure of a test. */
export interface Finding extends Confirmed {
  readonly subject: Subject;
  readonly stored: StoredFinding;
}

const GAPS: Record<Gap, string> = {
  fails: "Not searched, for failing without any change",
  varies: "Not searched, for a verdict that varies without any change",
  concurrent: "Not searched, for being concurrent",
  exits: "Not searched to the end, since the process exited under a delay",
  unreached: "Not searched to the end, since later runs of the command did not get there",
  budget: "Not searched to the end, since --budget ran out",
  retries: "Not reported, since a retry passes after delays have broken the first attempt",
  "fake-timers": "Not searched while under fake timers",
  "own-clock": "Not searched while on another virtual clock than that of auto",
  "many-points": "Searched at a sample of points, which another --seed changes",
};

/** Makes a finding of a failure. */
export function toFinding(subject: Subject, failure: Confirmed, seed: number): Finding {
  const { id, file, titles, allowance } = subject;
  const { delay, realMs, place, message } = failure;
  const stored = {
    test: titles.join(" "),
    file,
    kind: POINTS[delay.kind],
    margin: delay.ms,
    site: place.site,
    message: util.stripVTControlCharacters(message),
    replay: formatReplay({ test: id, delay, realMs, allowance, seed }),
  };
  return { ...failure, subject, stored };
}

/** The findings by site. The smallest margins come first, among the sites and within each. */
export function bySite(findings: readonly Finding[]): Finding[][] {
  const nameOf = ({ stored }: Finding): string => `${stored.file} ${stored.test}`;
  const ordered = [...findings].sort(
    (a, b) => a.delay.ms - b.delay.ms || (nameOf(a) < nameOf(b) ? -1 : 1),
  );
  const sites = new Set(ordered.map(({ place }) => place.site));
  return [...sites].map((site) => ordered.filter(({ place }) => place.site === site));
}

/** A delay and where it is made, to follow "if". */
export function describeDelay({ kind, ms, occurrence }: Delay, place: Place): string {
  const details = [
    occurrence > 1 && `${kind === "callback" ? "firing" : "call"} ${occurrence}`,
    place.from && `from ${place.from}`,
  ].filter(Boolean);
  const call = `the ${place.what} at ${place.site}${details[0] ? ` (${details.join(", ")})` : ""}`;
  if (kind === "early") return `${call} fires 1 ms early`;
  if (kind === "file") return `${call} starts ${ms} ms late`;
  if (kind === "queue") return `${call} starts ${ms} ms late, and file operations take 1 ms each`;
  return `the process stalls ${ms} ms before ${kind === "callback" ? "the callback of " : ""}${call}`;
}

/** The lines under a finding's heading. */
export function describeFinding(finding: Finding, command: readonly string[]): string[] {
  return [
    `  fails if ${plain(describeDelay(finding.delay, finding.place))}`,
    ...excerpt(finding.message, "  "),
    `  npx tickwise flaky --replay ${quoted([finding.stored.replay])} -- ${quoted(command)}`,
  ];
}

/** A paragraph for each finding at one site, under a heading if there are several. */
export function describeSite(findings: readonly Finding[], command: readonly string[]): string[][] {
  const heading = `${countOf(findings.length, "test")} at ${plain(findings[0]!.place.site)}:`;
  const indent = findings.length > 1 ? "  " : "";
  const paragraphs = findings.map((finding) =>
    [headingOf(finding.subject), ...describeFinding(finding, command)].map((line) => indent + line),
  );
  return findings.length > 1 ? [[heading], ...paragraphs] : paragraphs;
}

/** A paragraph for each reason why tests were not searched. */
export function describeGaps(
  tests: readonly TestName[],
  gaps: ReadonlyMap<string, Gap>,
): string[][] {
  return Object.entries(GAPS).flatMap(([gap, words]) => {
    const listed = tests.filter(({ id }) => gaps.get(id) === gap).map(headingOf);
    const heading = `${words} (${countOf(listed.length, "test")}):`;
    return listed[0] ? [[heading, bulletList(listed.sort(), String)]] : [];
  });
}

import { countOf, formatCount, formatValue } from "@tickwise/scheduler/internal/helpers";
import type { LaneInput } from "../../report/timeline/lanes.js";
import { formatTimeline } from "../../report/timeline/text.js";
import { LawError, type Broken } from "../laws.js";
import { SHARES } from "./laws/comparisons.js";
import type { OperatorLaw } from "./laws/laws.js";
import { asTest } from "./paste.js";
import type { Subject } from "./play.js";
import type { Finding } from "./shrink.js";
import { situationInWords } from "./situation.js";

/** The error for all the laws that an operator breaks. */
export function explain(
  broken: readonly Broken<OperatorLaw, Finding>[],
  subject: Pick<Subject, "scheduler" | "seed">,
  except: readonly OperatorLaw[],
): LawError<OperatorLaw> {
  const laws = broken.map(({ law }) => law);
  const isShared = broken.some(({ smallest }) => smallest.fault.byDesign === SHARES);
  const designs = new Map<string, OperatorLaw[]>();
  for (const { law, smallest } of broken) {
    // What shares its source may also keep it going for those who come later.
    const isOfSharing = isShared && (law === "teardown" || law === "firehose");
    const byDesign = isOfSharing ? SHARES : smallest.fault.byDesign;
    if (byDesign) designs.set(byDesign, [...(designs.get(byDesign) ?? []), law]);
  }
  const excepting = (more: readonly OperatorLaw[]): string =>
    formatValue([...except, ...more], Infinity);
  const message = [
    `The operator breaks ${laws.length === 1 ? "the law" : `${countOf(laws.length, "law")}:`} ${laws.join(", ")}.`,
    ...broken.map(({ law, smallest }) => sectionOf(law, smallest, subject)),
    ...[...designs].map(
      ([design, its]) =>
        `This is often by design. If the operator ${design}, pass { except: ${excepting(its)} }.`,
    ),
    `To repeat it, pass { seed: ${subject.seed} }. It was found in run ${formatCount(Math.min(...broken.map(({ run }) => run)))}.`,
  ];
  const { outcome, index = 0, expected, cause } = broken[0]!.smallest.fault;
  return new LawError(message.join("\n\n"), {
    broken: laws,
    actual: outcome.results[index],
    expected,
    ...(cause !== undefined && { cause }),
  });
}

function sectionOf(
  law: OperatorLaw,
  finding: Finding,
  subject: Pick<Subject, "scheduler">,
): string {
  const { situation, fault } = finding;
  const { doubles, results } = fault.outcome;
  const lanes = new Map<string, LaneInput>([["source", doubles.probes.source]]);
  if (doubles.innerValues.length > 0) lanes.set("inner", doubles.probes.inner);
  if (doubles.calls.length > 0)
    lanes.set(
      "callbacks",
      doubles.calls.map(({ time }) => time),
    );
  results.forEach((result, index) =>
    lanes.set(results.length === 1 ? "result" : `subscriber ${index + 1}`, result),
  );
  const secondAt = fault.spans?.[1]?.subscribed;
  const indent = (text: string): string => text.replace(/^(?=.)/gm, "  ");
  return [
    `${law}: ${situationInWords({ ...situation, secondAt }, (n) => doubles.valueOf(n))}`,
    indent(fault.words),
    indent(formatTimeline(lanes)),
    indent(
      `As a test, where make is the function that makes the operator:\n\n${indent(asTest(finding, subject))}`,
    ),
  ].join("\n\n");
}

import { formatCount, formatMs } from "@tickwise/scheduler/internal/helpers";
import { isCrash } from "../../../assert/crash.js";
import type { Failure } from "../../../assert/failure.js";
import { toleranceInWords } from "../../../limits/gaps.js";
import { limitInWords } from "../../../limits/limit.js";
import { formatTimeline } from "../../../report/timeline/text.js";
import { thrownInWords } from "../../thrown.js";
import type { Log, Request } from "../log.js";
import { originHint } from "../start.js";
import type { Evidence } from "./evidence.js";

/** Words a broken promise. Most are found while shrinking and never shown, so it is a function. */
export type Fault = () => Failure;

/** A broken law, and which run led to it. */
export interface Verdict<Law extends string = string> {
  readonly law: Law;
  readonly log: Log;
  readonly fault: Fault;
  readonly run: number;
}

/** Looks for one way in which a key's requests were handled wrongly. */
export type Check = (evidence: Evidence) => Fault | undefined;

/** A stretch of time that shows a fault, and its label on the timeline. */
interface Stretch {
  readonly label: string;
  readonly from: number;
  readonly to: number;
  /** What the limiter threw there, if it did. */
  readonly thrown?: { readonly error: unknown } | undefined;
}

/** A fault in words, above a timeline of the key's requests and calls. It leaves a crash to {@link inContext}. */
export function fault(evidence: Evidence, stretch: Stretch, words?: () => string): Fault {
  return () => {
    const { label, from, to, thrown } = stretch;
    const { requests, calls } = lanesOf(evidence);
    const isTheCrash = thrown && firstCrash(evidence)?.thrown === thrown;
    const message = [
      words?.(),
      thrown && !isTheCrash && `It threw ${thrownInWords(thrown.error)}`,
      formatTimeline({
        requests: [...requests],
        calls: [...calls],
        [label]: [{ subscribed: from, unsubscribed: to }],
      }),
    ];
    return {
      message: message.filter(Boolean).join("\n\n"),
      actual: Array.from(calls),
      expected: "calls that keep the contract",
      ...(thrown && { cause: thrown.error }),
    };
  };
}

export function lanesOf({ requests, calls }: Evidence) {
  return {
    requests: Float64Array.from(requests, ({ time }) => time),
    calls: Float64Array.from(calls, ({ time }) => time),
  };
}

/** The first request at which the JavaScript engine threw. */
export function firstCrash({ requests }: Evidence): Request | undefined {
  return requests.find(({ thrown }) => thrown && isCrash(thrown.error));
}

/** Puts a bug in the limited function before the fault that it may have led to, and hints after. */
export function inContext(evidence: Evidence, inner: Fault, isOfLimit: boolean): Fault {
  return () => {
    const { contract, log } = evidence;
    const [failure, bug] = [inner(), firstCrash(evidence)];
    const message = [
      bug && `The limited function crashed: ${name(bug)} threw ${thrownInWords(bug.thrown!.error)}`,
      failure.message,
      isOfLimit && originHint(contract, log.wallStart),
    ];
    return {
      ...failure,
      message: message.filter(Boolean).join("\n\n"),
      ...(bug && { cause: bug.thrown!.error }),
    };
  };
}

/** `request 3, made at 0,` */
export function name({ id, time }: Request): string {
  return `request ${formatCount(id)}, made at ${formatMs(time)},`;
}

/** `the limit of 2 per 1000 ms (tolerance 5 ms)` */
export function terms({ contract: { limits, tolerance } }: Evidence): string {
  return limits.map(limitInWords).join(" and ") + toleranceInWords(tolerance);
}

/** A new limiter that holds up its only request was most likely not set up as the test meant. */
export function freshStartHint(evidence: Evidence, { isSlow }: { isSlow: boolean }): string {
  const { requests, wallStart } = evidence.log;
  if (requests.length > 1 || firstCrash(evidence)) return "";
  const causes = [
    isSlow && "A limiter that always takes a moment needs a tolerance.",
    "Make the limiter inside create, so that each run has a new one.",
    wallStart === 0 &&
      'If it takes a time of 0 for long ago, pass { scheduler: { start: "2025-01-01" } }.',
  ];
  return `\n\n${causes.filter(Boolean).join(" ")}`;
}

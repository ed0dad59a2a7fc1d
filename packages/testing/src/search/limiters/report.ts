import {
  bulletList,
  countOf,
  formatCount,
  formatMs,
  formatValue,
} from "@tickwise/scheduler/internal/helpers";
import type { Contract } from "./contract.js";
import type { Verdict } from "./judge/fault.js";
import { LimiterError, type FailingRequest } from "./limiter-error.js";
import { keyName, type Log, type Request } from "./log.js";

const MAX_LISTED = 12;

interface Search {
  readonly noun: string;
  readonly contract: Contract;
  readonly seed: number;
  readonly hint: string | undefined;
}

/** @param verdicts At least one, the gravest first. */
export function explain(verdicts: readonly Verdict[], search: Search): LimiterError {
  const { noun, contract, seed, hint } = search;
  const examples = verdicts.map(({ law, log, fault }, index) => {
    const requests = log.requests.map((request) => inFull(request, log, contract));
    const [failure, changes] = [fault(), log.disturbance.describe()];
    const paragraphs = [
      index === 0
        ? `The ${noun} breaks its contract with ${describe(requests)}.`
        : `It also breaks ${formatValue(law)}, with ${describe(requests)}.`,
      changes.length > 0 && `In that run:\n${bulletList(changes, String)}`,
      failure.message,
    ];
    return { requests, failure, paragraphs };
  });
  const broken = verdicts.map(({ law }) => law);
  const names = broken.map((law) => formatValue(law)).join(", ");
  const run = Math.max(...verdicts.map((verdict) => verdict.run));
  const message = [
    ...examples.flatMap(({ paragraphs }) => paragraphs),
    broken.length === 1
      ? `The broken law is ${names}. To repeat it, pass { seed: ${seed} }. It was found in run ${formatCount(run)}.`
      : `The broken laws are ${names}. To repeat it, pass { seed: ${seed} }. All were found by run ${formatCount(run)}.`,
    hint,
  ];
  const { requests, failure } = examples[0]!;
  return new LimiterError(message.filter(Boolean).join("\n\n"), {
    ...examples.find((each) => "cause" in each.failure)?.failure,
    ...failure,
    broken,
    requests,
    arrivals: requests.map(({ time }) => time),
    durations: requests.map(({ duration }) => duration),
  });
}

function inFull(request: Request, { instances }: Log, contract: Contract): FailingRequest {
  const { time, duration, key, weight, instance, abort, fails, call } = request;
  const abortedAt = abort?.time ?? request.abortedAfterCall;
  return {
    time,
    duration,
    ...(contract.keys && { key: keyName(key) }),
    ...(contract.weights && { weight }),
    ...(instances > 1 && { instance }),
    ...(abortedAt !== undefined && { abortedAt }),
    ...(fails && call && { fails }),
  };
}

/** `3 requests: 1 at 0, 2 at 999`, with whatever else sets them apart. */
function describe(requests: readonly FailingRequest[]): string {
  if (requests.length === 0) return "no requests";
  const groups: { count: number; words: string }[] = [];
  for (const request of requests) {
    const words = inWords(request);
    if (groups.at(-1)?.words !== words) groups.push({ count: 0, words });
    groups.at(-1)!.count++;
  }
  const total = countOf(requests.length, "request");
  if (groups.length === 1) return `${total} ${groups[0]!.words}`;
  const listed = groups
    .slice(0, MAX_LISTED)
    .map(({ count, words }) => `${formatCount(count)} ${words}`);
  const rest = groups.length > MAX_LISTED ? ", and the rest in error.requests" : "";
  return `${total}: ${listed.join(", ")}${rest}`;
}

function inWords({ time, duration, key, weight, instance, abortedAt, fails }: FailingRequest) {
  const words = [
    `at ${formatMs(time)}`,
    key !== undefined && `for ${key}`,
    weight !== undefined && `of weight ${weight}`,
    instance !== undefined && `to instance ${instance}`,
    duration > 1 && `taking ${formatMs(duration)} ms`,
    abortedAt !== undefined && `aborted at ${formatMs(abortedAt)}`,
    fails && "whose call fails",
  ];
  return words.filter(Boolean).join(" ");
}

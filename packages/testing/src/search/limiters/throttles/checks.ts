import { formatCount, formatMs } from "@tickwise/scheduler/internal/helpers";
import { toleranceInWords } from "../../../limits/gaps.js";
import { firstIndexWhere } from "../../../records/bisect.js";
import { expectedLateness, ROUNDING_ERROR } from "../contract.js";
import { overLimit } from "../judge/admissions.js";
import { crashed, doubled, neverAnswered, strayCall } from "../judge/answers.js";
import { firstCalls, type Evidence } from "../judge/evidence.js";
import { fault, name, type Check, type Fault } from "../judge/fault.js";
import type { Checks } from "../judge/judge.js";
import type { Request } from "../log.js";
import type { Terms, ThrottleLaw } from "./terms.js";

const SAVED_CLOCK =
  ' If its module saves Date.now or setTimeout as it loads, load "@tickwise/testing/setup" first.';

type TermsCheck = (evidence: Evidence, terms: Terms) => Fault | undefined;

/** The checks that the contract of a throttle or a debounce calls for. */
export function throttleChecks(terms: Terms): Checks<ThrottleLaw> {
  const under = (check: TermsCheck): Check[] => [(evidence) => check(evidence, terms)];
  const { kind, leading, trailing, maxWait } = terms;
  // Without trailing calls, a throttle's `leading` says all there is to say of its longest wait.
  const isBounded = maxWait < Infinity && (trailing || kind === "debounce");
  return {
    limit: kind === "throttle" ? [overLimit] : under(calledBeforeQuiet),
    leading: under(leading ? noLeadingCall : leadingCall),
    trailing: under(trailing ? noTrailingCall : trailingCall),
    newest: under(staleCall),
    doubled: [strayCall, doubled],
    maxWait: isBounded ? under(trailing ? putOff : shutOut) : undefined,
    answer: [crashed, neverAnswered],
  };
}

/** The last time at which something that is due at `time` is not late. Timers count whole milliseconds. */
function lastFor(time: number, { tolerance, slack }: Terms): number {
  return Math.ceil(time - ROUNDING_ERROR) + tolerance + slack + ROUNDING_ERROR;
}

/** Whether a call came after `from`, and in time for a request. */
function hasCall({ calls }: Evidence, from: number, request: Request, terms: Terms): boolean {
  const next = calls[firstIndexWhere(calls.length, (index) => calls[index]!.time > from)];
  return next !== undefined && next.time <= lastFor(request.time, terms);
}

/** Whether no request came in the `span` before this one. */
function followsQuiet({ requests }: Evidence, { id, time }: Request, span: number): boolean {
  return id === 1 || time - requests[id - 2]!.time >= span - ROUNDING_ERROR;
}

/** The first call that passed on this request or a later one. `newest` judges whether it was the right one. */
function callFor({ calls }: Evidence, { id, time }: Request, { slack }: Terms) {
  const from = firstIndexWhere(calls.length, (index) => calls[index]!.requestsMade >= id);
  for (let index = from; index < calls.length; index++) {
    const call = calls[index]!;
    if ((call.request?.id ?? 0) >= id || call.time > time + slack) return call;
  }
  return undefined;
}

const noLeadingCall: TermsCheck = (evidence, terms) => {
  const { kind, wait, tolerance } = terms;
  const request = evidence.requests.find((each) =>
    kind === "throttle"
      ? !hasCall(evidence, each.time - wait - tolerance, each, terms)
      : followsQuiet(evidence, each, wait + tolerance) &&
        !hasCall(evidence, each.time - ROUNDING_ERROR, each, terms),
  );
  if (!request) return undefined;
  const words = () =>
    `No leading call: ${name(request)} was not passed on at once, though there had been no ` +
    `${kind === "throttle" ? "call" : "request"} for ${formatMs(wait)} ms` +
    `${toleranceInWords(tolerance)}. If it is meant to wait, state { leading: false }.`;
  const to = callFor(evidence, request, terms)?.time ?? request.time;
  return fault(evidence, { label: "waiting", from: request.time, to }, words);
};

/** The requests that came after a whole wait with no request, and were passed on at once. */
function leaders(evidence: Evidence, { wait }: Terms, within: number): Request[] {
  return evidence.requests.filter(
    (each) =>
      each.call && each.call.time <= each.time + within && followsQuiet(evidence, each, wait),
  );
}

const leadingCall: TermsCheck = (evidence, terms) => {
  // A timer that is late within the tolerance may still have been due for an earlier request.
  const [request] = leaders(evidence, { ...terms, wait: terms.wait + expectedLateness(terms) }, 0);
  if (!request) return undefined;
  const words = () =>
    `Leading call: ${name(request)} was passed on at once. If that is meant, state ` +
    "{ leading: true }.";
  return fault(evidence, { label: "leading", from: request.time, to: request.time }, words);
};

/** Finds a request that `applies` to, for which no call came within `bound`. */
function overdue(
  evidence: Evidence,
  terms: Terms,
  bound: number,
  applies: (is: Request) => boolean,
) {
  const request = evidence.requests.find((each) => {
    const call = applies(each) && callFor(evidence, each, terms);
    return call !== false && (!call || call.time > lastFor(each.time + bound, terms));
  });
  if (!request) return undefined;
  const to = callFor(evidence, request, terms)?.time;
  const outcome =
    to === undefined
      ? "no call came for it"
      : `its call came at ${formatMs(to)}, ${formatMs(to - request.time)} ms later`;
  const stretch = { label: "waiting", from: request.time, to: to ?? evidence.log.end };
  return { request, outcome, stretch, isNever: to === undefined };
}

/** Whether the next request, if there is one, comes only once this one's call is overdue. */
function isLast({ requests }: Evidence, { id, time }: Request, terms: Terms): boolean {
  return id === requests.length || requests[id]!.time > lastFor(time + terms.wait, terms);
}

const noTrailingCall: TermsCheck = (evidence, terms) => {
  const found = overdue(evidence, terms, terms.wait, (each) => isLast(evidence, each, terms));
  if (!found) return undefined;
  const words = () =>
    `${found.isNever ? "No" : "Late"} trailing call: ${name(found.request)} was the last for ` +
    `${formatMs(terms.wait)} ms${toleranceInWords(terms.tolerance)}, and ${found.outcome}.` +
    (found.isNever ? " If it is meant to be dropped, state { trailing: false }." : "") +
    (found.isNever && evidence.requests.length === 1 ? SAVED_CLOCK : "");
  return fault(evidence, found.stretch, words);
};

const trailingCall: TermsCheck = (evidence, terms) => {
  // Even with no bound on lateness, a call that is nearer the end of a wait is not a leading one.
  const tolerance = terms.tolerance < Infinity ? terms.tolerance : terms.wait / 2;
  const held = firstCalls(evidence).find(
    ({ time, request }) => time > lastFor(request.time, { ...terms, tolerance }),
  );
  if (!held) return undefined;
  const { request, time } = held;
  const words = () =>
    `Trailing call: ${name(request)} was held back, and passed on at ${formatMs(time)}. If that is ` +
    "meant, state { trailing: true }.";
  return fault(evidence, { label: "waiting", from: request.time, to: time }, words);
};

const putOff: TermsCheck = (evidence, terms) => {
  const { requests } = evidence;
  // One with no call at all, or with none before a pause, is a matter of `trailing`.
  const isPressed = (request: Request): boolean => {
    const deadline = lastFor(request.time + terms.maxWait, terms);
    const last = firstIndexWhere(requests.length, (index) => requests[index]!.time > deadline) - 1;
    return requests[last]!.time > request.time && requests[last]!.time + terms.wait > deadline;
  };
  const found = overdue(evidence, terms, terms.maxWait, isPressed);
  if (!found || found.isNever) return undefined;
  const words = () =>
    `Put off too long: requests kept coming after ${name(found.request)} and ${found.outcome}. It ` +
    `should take at most ${formatMs(terms.maxWait)} ms${toleranceInWords(terms.tolerance)}.`;
  return fault(evidence, found.stretch, words);
};

const shutOut: TermsCheck = (evidence, terms) => {
  const { maxWait, tolerance } = terms;
  const request = evidence.requests.find(
    (each) => !hasCall(evidence, each.time - maxWait - tolerance, each, terms),
  );
  if (!request) return undefined;
  const words = () =>
    `Put off too long: ${name(request)} was not passed on, though there had been no call for the ` +
    `maxWait of ${formatMs(maxWait)} ms${toleranceInWords(tolerance)}.`;
  const from = Math.max(0, request.time - maxWait);
  return fault(evidence, { label: "no call", from, to: request.time }, words);
};

const staleCall: TermsCheck = (evidence, { slack }) => {
  const { requests } = evidence;
  const isBefore = (request: Request | undefined, time: number): boolean =>
    request !== undefined && request.time + slack < time;
  const stale = firstCalls(evidence).find(({ request, time }) =>
    isBefore(requests[request.id], time),
  );
  if (!stale) return undefined;
  const { request, time } = stale;
  const latest = requests.filter((each) => isBefore(each, time)).at(-1)!;
  const words = () =>
    `Stale call: the call at ${formatMs(time)} carried the id ${formatCount(request.id)}, though ` +
    `${name(latest)} was the latest.`;
  return fault(evidence, { label: "stale", from: latest.time, to: time }, words);
};

const calledBeforeQuiet: TermsCheck = (evidence, terms) => {
  const { wait, maxWait, slack, leading } = terms;
  const { requests } = evidence;
  // A leading call that is not wanted is a matter of `leading`.
  const leads = new Set(leaders(evidence, terms, leading ? terms.tolerance + slack : 0));
  /** For each request, when the row began that it is in. A pause within the tolerance may go unseen. */
  const rowStarts: number[] = [];
  for (const request of requests) {
    const isFirst = followsQuiet(evidence, request, wait + terms.tolerance);
    rowStarts.push(isFirst ? request.time : rowStarts.at(-1)!);
  }
  let previous = -Infinity;
  const early = firstCalls(evidence).find(({ request, time }) => {
    const since = Math.max(rowStarts[request.id - 1]!, previous - slack);
    previous = time;
    // The last request at each moment at which the call may have been decided.
    const made = firstIndexWhere(requests.length, (index) => requests[index]!.time >= time - slack);
    const isQuiet = requests
      .slice(Math.max(request.id, made) - 1)
      .some(
        (each) =>
          Math.min(time, requests[each.id]?.time ?? time) - each.time >= wait - ROUNDING_ERROR,
      );
    return !leads.has(request) && !isQuiet && time - since < maxWait - ROUNDING_ERROR;
  });
  if (!early) return undefined;
  const last = requests[early.requestsMade - 1]!;
  const words = () =>
    `Called too soon: a call came at ${formatMs(early.time)}, ${formatMs(early.time - last.time)} ms ` +
    `after ${name(last)} and not after ${formatMs(wait)} ms of quiet` +
    `${maxWait < Infinity ? ` or at the maxWait of ${formatMs(maxWait)} ms` : ""}.`;
  return fault(evidence, { label: "too soon", from: last.time, to: early.time }, words);
};

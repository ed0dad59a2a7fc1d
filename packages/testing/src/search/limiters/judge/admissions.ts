// The laws `limit` and `refusal`, for a limiter that has no queue to refuse from.
import { formatMs } from "@tickwise/scheduler/internal/helpers";
import { wrongAdmission, wrongRefusals } from "../../../limits/decisions.js";
import { hasPenalty, isWeighed, type CheckedLimit } from "../../../limits/limit.js";
import { modelOf } from "../../../limits/model-of.js";
import type { Breach } from "../../../limits/model.js";
import {
  blocksOf,
  breachOfBlock,
  type Decisions,
  type Refusal,
} from "../../../limits/penalties.js";
import { fitsIfCountedEarlier, neverLater, surelyFreeAt } from "../../../limits/slack.js";
import { firstIndexWhere } from "../../../records/bisect.js";
import { ROUNDING_ERROR } from "../contract.js";
import type { Call, Request } from "../log.js";
import { admittedOf, decidedBy, type Evidence } from "./evidence.js";
import { fault, freshStartHint, lanesOf, name, terms, type Check } from "./fault.js";

interface Refused extends Refusal {
  readonly request: Request;
  readonly decidedBy: number;
}

/** Something that used room, or may have, by `time`. */
type Use = Pick<Call, "time" | "end" | "request">;

export const overLimit: Check = (evidence) => {
  const { contract, doubtful, isExact } = evidence;
  const calls = evidence.calls.filter(({ request }) => !request || !doubtful.has(request));
  const refusals = contract.limits.some(hasPenalty) ? refusalsAmong(evidence, calls) : [];
  const decisions = { admitted: admittedOf(evidence, calls), refusals, ...contract };
  for (const limit of contract.limits) {
    const breach = isExact
      ? wrongAdmission(limit, decisions)
      : sureBreach(evidence, limit, calls, decisions);
    if (!breach) continue;
    return () => {
      const failure = breach.explain(evidence.whose, lanesOf(evidence));
      return { ...failure, message: failure.message + slackHint(evidence, limit) };
    };
  }
  return undefined;
};

/** A breach that stays one whenever the limiter counted each call. */
function sureBreach(
  { contract, requests, doubtful }: Evidence,
  limit: CheckedLimit,
  calls: readonly Call[],
  decisions: Decisions,
): Breach | undefined {
  const over = modelOf(limit, decisions.admitted).breach();
  if (!over) return breachOfBlock(limit, decisions);
  const earliest = calls.map(({ time, request }) =>
    Math.min(time - contract.slack, contract.overHttp ? request!.time : time),
  );
  if (limit.kind === "window" && limit.window === "anchored") {
    // A request that is not among the calls may have opened the window that they are in.
    const mayOpen = limit.refusalsCount && contract.limits.length > 1;
    const openers = requests.filter((each) => doubtful.has(each) || (mayOpen && !each.call));
    let next = 0;
    earliest.forEach((time, index) => {
      while (openers[next] && decidedBy(openers[next]!, contract) <= time - limit.per) next++;
      earliest[index] = Math.min(time, openers[next]?.time ?? Infinity);
    });
  }
  const fits = fitsIfCountedEarlier(limit, decisions.admitted, earliest);
  return fits ? breachOfBlock(limit, decisions) : over;
}

function slackHint({ contract, log }: Evidence, { kind }: CheckedLimit): string {
  if (kind === "concurrency" || contract.overHttp) return "";
  if (contract.slack > 0)
    return `\n\nCounting each call up to ${formatMs(contract.slack)} ms earlier does not explain it.`;
  const isDelayed = log.disturbance.hasServices || log.disturbance.lateness > 0;
  return isDelayed
    ? "\n\nIf the limiter counts a call some time before it makes it, pass that time as slack."
    : "";
}

/** The requests that were refused, each with how many of `uses` may have come before it. */
function refusalsAmong(evidence: Evidence, uses: readonly Use[]): Refused[] {
  const { contract, log, requests, doubtful, isExact } = evidence;
  // A request comes after the calls of all earlier requests, however late those are made.
  const ids = neverLater(uses.map(({ request }) => request?.id ?? Infinity));
  const madeAt = neverLater(uses.map(({ time, request }) => request?.time ?? time));
  // Requests of one instant that take different paths may be decided in any order.
  const isUnordered = !isExact || contract.overHttp || contract.vary || log.instances > 1;
  const refusals: Refused[] = [];
  for (const request of requests) {
    // One that was let in because its store failed may have been a refusal to that store.
    if ((request.call && !doubtful.has(request)) || request.abort) continue;
    if (contract.isRefusal?.(request) === false && !doubtful.has(request)) continue;
    const { id, time, weight } = request;
    const latest = isExact ? time : decidedBy(request, contract);
    const after = firstIndexWhere(uses.length, (index) =>
      isUnordered ? madeAt[index]! > latest : ids[index]! > id,
    );
    const isDoubtful = doubtful.has(request);
    refusals.push({ request, time, weight, after, decidedBy: latest, isDoubtful });
  }
  return refusals;
}

export const refusedWhatFitted: Check = (evidence) => {
  const { limits, tolerance, overHttp } = evidence.contract;
  if (tolerance === Infinity) return undefined;
  const [first, ...others] = limits.map((limit) => refusedUnder(evidence, limit));
  const sets = others.map((list) => new Set(list));
  const request = first!.find((each) => sets.every((set) => set.has(each)));
  if (!request) return undefined;
  const { time, thrown } = request;
  const words = () =>
    `Refused what fitted${evidence.whose}: ${name(request)} ` +
    `${overHttp ? "got a 429" : "never reached call"}, though there was room under ` +
    `${terms(evidence)}.${freshStartHint(evidence, { isSlow: false })}`;
  const stretch = { label: "room", from: Math.max(0, time - tolerance), to: time, thrown };
  return fault(evidence, stretch, words);
};

/** The requests that were refused, though this limit surely had room for them. */
function refusedUnder(evidence: Evidence, limit: CheckedLimit): Request[] {
  const { contract, requests, calls, doubtful, isExact } = evidence;
  const { tolerance } = contract;
  const decisionsOn = (uses: readonly Use[]): Decisions<Refused> => ({
    admitted: admittedOf(evidence, uses),
    refusals: refusalsAmong(evidence, uses),
    tolerance,
  });
  if (isExact) return wrongRefusals(limit, decisionsOn(calls)).map(({ request }) => request);

  const refusalsCount = limit.kind === "window" && limit.refusalsCount;
  const unseen = requests
    .filter((request) => !request.call && (refusalsCount || doubtful.has(request)))
    .map((request) => ({ request, time: decidedBy(request, contract), end: Infinity }));
  const decisions = decisionsOn([...calls, ...unseen].sort((a, b) => a.time - b.time));
  const freeAt = surelyFreeAt(limit, decisions.admitted);
  const { refusals } = decisions;
  // A later request may have been decided sooner, and have shut the key.
  const mayBeShut = new Set(
    limit.kind === "window" && limit.blockFor > 0
      ? refusals.filter((each, index) => (refusals[index + 1]?.time ?? Infinity) <= each.decidedBy)
      : [],
  );
  return blocksOf(limit, decisions)
    .outside.filter((refusal) => {
      const { time, weight, after, isDoubtful } = refusal;
      if (isDoubtful || mayBeShut.has(refusal)) return false;
      // Where refusals count, its own weight is among those before it.
      const more = refusalsCount ? 0 : isWeighed(limit) ? weight : 1;
      return freeAt(after, more) <= time - tolerance + ROUNDING_ERROR;
    })
    .map(({ request }) => request);
}

// The laws `lost`, `order`, `wait` and `refusal`, for a limiter that has a queue.
import { countOf, formatCount, formatMs } from "@tickwise/scheduler/internal/helpers";
import { longestWait } from "../../../assert/rates/needless-wait.js";
import { modelOf } from "../../../limits/model-of.js";
import { surelyFreeAt } from "../../../limits/slack.js";
import { firstIndexWhere } from "../../../records/bisect.js";
import { ROUNDING_ERROR } from "../contract.js";
import type { Request } from "../log.js";
import { admittedOf, decidedBy, firstCalls, type Evidence } from "./evidence.js";
import { fault, freshStartHint, name, terms, type Check } from "./fault.js";

/** The requests that never reached `call`, and have no excuse. */
function missing({ requests, doubtful }: Evidence): Request[] {
  return requests.filter((request) => !request.call && !request.abort && !doubtful.has(request));
}

/** For how many milliseconds a request may be on its way to `call`, and not in the queue. */
function allowance({ contract, log }: Evidence): number {
  return contract.tolerance + contract.slack + log.disturbance.lateness;
}

export const lost: Check = (evidence) => {
  const { contract, log, whose } = evidence;
  // With a bounded queue, one that is turned away is a matter of `refusal`.
  const candidates = contract.maxQueue
    ? droppedWithRoom(evidence).filter(({ isPending }) => isPending)
    : missing(evidence);
  const [request] = candidates;
  if (!request) return undefined;
  const hint = ' If the limiter turns requests away on purpose, pass { excess: "refused" }.';
  const words = () =>
    `Request lost${whose}: ${name(request)} had not reached call by ${formatMs(log.end)}.` +
    (contract.maxQueue || contract.failures || contract.aborts ? "" : hint);
  const { time, thrown } = request;
  return fault(evidence, { label: "waiting", from: time, to: log.end, thrown }, words);
};

export const overtaken: Check = (evidence) => {
  // Each instance has a queue of its own. This has the latest request that each has passed on.
  const newest: Request[] = [];
  for (const { request, time } of firstCalls(evidence)) {
    const ahead = newest[request.instance];
    if (!ahead || ahead.id < request.id) {
      newest[request.instance] = request;
      continue;
    }
    const words = () =>
      `Request overtaken${evidence.whose}: ${name(ahead)} reached call at ` +
      `${formatMs(ahead.call!.time)}, before ${name(request)} did at ${formatMs(time)}. If order ` +
      "does not matter, pass { inOrder: false }.";
    return fault(evidence, { label: "waiting", from: request.time, to: time }, words);
  }
  return undefined;
};

export const heldTooLong: Check = (evidence) => {
  const { contract, doubtful, whose } = evidence;
  // It is not known how much room those used.
  if (doubtful.size > 0) return undefined;
  const calls = firstCalls(evidence);
  // A second call uses room too, but `doubled` has more to say about it.
  if (calls.length < evidence.calls.length) return undefined;
  const admitted = admittedOf(evidence, calls);
  const rules = contract.limits.map((limit) =>
    contract.slack > 0 ? surelyFreeAt(limit, admitted) : modelOf(limit, admitted).freeAt,
  );
  const freeAt = (count: number, weight: number): number =>
    rules.reduce((last, rule) => Math.max(last, rule(count, weight)), -Infinity);
  // Timers count whole milliseconds, so no limiter can do better than the next one.
  const whole = (time: number): number => Math.max(0, Math.ceil(time - ROUNDING_ERROR));
  const latest = (due: number): number => whole(due) + allowance(evidence) + ROUNDING_ERROR;
  const worst = longestWait({ freeAt }, readyTimes(evidence), admitted, latest);
  if (!worst) return undefined;
  const [due, time] = [whole(worst.due), admitted.times[worst.index]!];
  const words = () =>
    `Needless wait${whose}: call ${formatCount(worst.index + 1)} came at ${formatMs(time)}, ` +
    `${formatMs(time - due)} ms late. From ${formatMs(due)} a request was waiting, and there was ` +
    `room under ${terms(evidence)}.${freshStartHint(evidence, { isSlow: true })}`;
  return fault(evidence, { label: "needless", from: due, to: time }, words);
};

/** For each call, from when on a request was there for it. */
function readyTimes(evidence: Evidence): Float64Array {
  const { requests, contract } = evidence;
  if ((contract.weights?.length ?? 1) === 1)
    return new Float64Array(requests.filter(({ call }) => call).map(({ time }) => time));
  // Here requests cannot stand in for each other, and a heavy one holds up others until it leaves.
  const ready = new Map<Request, number>();
  let left = -Infinity;
  for (const request of requests) {
    if (request.call) ready.set(request, Math.max(request.time, left));
    else if (request.weight > contract.weights![0]!)
      left = Math.max(left, request.abort?.time ?? request.answeredAt ?? -Infinity);
  }
  return new Float64Array(firstCalls(evidence).map(({ request }) => ready.get(request)!));
}

/** The requests that never reached `call`, though the queue cannot have been full when they came. */
function droppedWithRoom(evidence: Evidence): Request[] {
  const { requests, contract, doubtful, isExact } = evidence;
  if (doubtful.size > 0) return [];
  const queued = requests.filter(({ call, abort }) => call || abort);
  const leaving = queued.map(({ call, abort }) => (call ?? abort)!);
  const leftAfter = Float64Array.from(leaving, ({ requestsMade }) => requestsMade).sort();
  const leftAt = Float64Array.from(leaving, ({ time }) => time).sort();
  const count = (test: (index: number) => boolean) => firstIndexWhere(queued.length, test);
  return missing(evidence).filter((request) => {
    const latest = decidedBy(request, contract);
    const came = count((index) =>
      isExact || latest === Infinity
        ? queued[index]!.id > request.id
        : queued[index]!.time > latest,
    );
    const gone = Math.min(
      count((index) => leftAfter[index]! >= request.id),
      // A place that was freed less than the tolerance ago may still count as taken.
      count((index) => leftAt[index]! > request.time - contract.tolerance),
    );
    return came - gone < contract.maxQueue!;
  });
}

export const refusedWithRoom: Check = (evidence) => {
  const request = droppedWithRoom(evidence).find(({ isPending }) => !isPending);
  if (!request) return undefined;
  const { time, thrown } = request;
  const words = () =>
    `Refused with room in the queue${evidence.whose}: ${name(request)} never reached call, ` +
    `though fewer than ${formatCount(evidence.contract.maxQueue!)} were waiting.`;
  return fault(evidence, { label: "room", from: time, to: time, thrown }, words);
};

export const queuedBeyondBound: Check = (evidence) => {
  const { requests, contract, log, whose } = evidence;
  const onItsWay = contract.tolerance < Infinity ? allowance(evidence) : 0;
  // Each was surely in the queue from its own time until `until`.
  const waits = requests.flatMap((request) => {
    const { time, call, abort } = request;
    const left = abort && (call || abort.wasPending) ? abort.time : (call?.time ?? time);
    return left - onItsWay > time ? [{ request, until: left - onItsWay }] : [];
  });
  const ends = Float64Array.from(waits, ({ until }) => until).sort();
  const waitingAt = (time: number, came: number): number =>
    came - firstIndexWhere(ends.length, (index) => ends[index]! > time);
  const extra = waits.find(
    ({ request }, index) => waitingAt(request.time, index) >= contract.maxQueue!,
  );
  if (!extra) return undefined;
  const { request } = extra;
  const to = request.call?.time ?? request.abort?.time ?? log.end;
  const words = () =>
    `Queue too long${whose}: ${name(request)} was kept waiting and not refused, though the queue ` +
    `already held ${countOf(contract.maxQueue!, "request")}.`;
  return fault(evidence, { label: "waiting", from: request.time, to }, words);
};

import { formatValue } from "@tickwise/scheduler/internal/helpers";
import { hasPenalty } from "../../../limits/limit.js";
import type { Admitted } from "../../../limits/model.js";
import { neverLater } from "../../../limits/slack.js";
import { firstIndexWhere } from "../../../records/bisect.js";
import type { Contract } from "../contract.js";
import { keyName, type Call, type Log, type Request } from "../log.js";

/** What a run shows of one key. */
export interface Evidence {
  readonly log: Log;
  readonly contract: Contract;
  readonly key: number;
  /** Names the key after a title, or is empty. */
  readonly whose: string;
  readonly requests: readonly Request[];
  /** A call that has no request counts for the key of the run's first request. */
  readonly calls: readonly Call[];
  /** The requests that may have met a call of a service which the kit made fail. */
  readonly doubtful: ReadonlySet<Request>;
  /** Whether it is known when the limiter decided on each request. */
  readonly isExact: boolean;
}

/** The evidence for each key that had a request. */
export function evidenceOf(log: Log, contract: Contract): Evidence[] {
  const firstKey = log.requests[0]?.key ?? 0;
  const groups = new Map<number, { requests: Request[]; calls: Call[] }>();
  groups.set(firstKey, { requests: [], calls: [] });
  for (const request of log.requests) {
    if (!groups.has(request.key)) groups.set(request.key, { requests: [], calls: [] });
    groups.get(request.key)!.requests.push(request);
  }
  for (const call of log.calls) groups.get(call.request?.key ?? firstKey)!.calls.push(call);

  const meetsOutage = outageFinder(log);
  const lagMatters = contract.vary || contract.overHttp || contract.limits.some(hasPenalty);
  return Array.from(groups, ([key, { requests, calls }]) => {
    const doubtful = new Set(
      requests.filter((request) => meetsOutage(request.time, decidedBy(request, contract))),
    );
    const lags = ({ time, call, answeredAt }: Request) => (call?.time ?? answeredAt ?? time) > time;
    const isExact =
      contract.slack === 0 && doubtful.size === 0 && !(lagMatters && requests.some(lags));
    const whose = contract.keys ? ` for ${formatValue(keyName(key))}` : "";
    return { log, contract, key, whose, requests, calls, doubtful, isExact };
  });
}

/** The last time at which the limiter may have decided on a request. */
export function decidedBy({ time, call, answeredAt, isPending }: Request, contract: Contract) {
  if (call) return call.time;
  if (answeredAt !== undefined) return Math.max(answeredAt, time + contract.slack);
  return contract.excess === "queued" && !isPending ? Infinity : time + contract.slack;
}

/** Gives a test of whether a call of a service that failed was in flight at any time in a stretch. */
export function outageFinder({ disturbance: { outages } }: Log) {
  // They are in order of their starts. This has the latest end so far.
  const ends = neverLater(outages.map(({ end }) => -end).reverse()).reverse();
  return (from: number, to: number): boolean => {
    const begun = firstIndexWhere(outages.length, (index) => outages[index]!.time > to);
    return begun > 0 && -ends[begun - 1]! >= from;
  };
}

/** The calls as the models of limits take them. */
export function admittedOf(
  { log, contract }: Evidence,
  calls: readonly Pick<Call, "time" | "end" | "request">[],
): Admitted {
  return {
    times: new Float64Array(calls.map(({ time }) => time)),
    ends: new Float64Array(calls.map(({ end }) => end)),
    weights: contract.weights && new Float64Array(calls.map(({ request }) => request?.weight ?? 1)),
    wallStart: log.wallStart,
  };
}

/** The first call of each request that has one, in the order of the calls. */
export function firstCalls({ calls }: Evidence): (Call & { readonly request: Request })[] {
  return calls.filter((call): call is Call & { request: Request } => call.request?.call === call);
}

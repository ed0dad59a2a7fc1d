// The checks that look at each response alone.
import { formatMs } from "@tickwise/scheduler/internal/helpers";
import { limitInWords, type CheckedLimit } from "../../../limits/limit.js";
import { fault, name, type Check } from "../judge/fault.js";
import type { Request } from "../log.js";
import type { Reply } from "./exchange.js";
import { claimsOf, type Claims } from "./fields.js";

const TOO_MANY_REQUESTS = 429;

export function isRefusal({ value }: Request): boolean {
  return (value as Reply | undefined)?.status === TOO_MANY_REQUESTS;
}

export const noResponse: Check = (evidence) => {
  const { requests, log, whose } = evidence;
  const request = requests.find(({ isPending }) => isPending);
  if (!request) return undefined;
  const words = () =>
    `Request lost${whose}: ${name(request)} had no response by ${formatMs(log.end)}.`;
  return fault(evidence, { label: "waiting", from: request.time, to: log.end }, words);
};

/** A service that the kit made fail excuses any status, but no error that would end the process. */
export const oddResponse: Check = (evidence) => {
  const { requests, doubtful } = evidence;
  const request = requests.find(
    (each) => each.thrown || (each.value && !each.call && !isRefusal(each) && !doubtful.has(each)),
  );
  if (!request) return undefined;
  const { time, answeredAt = time, value, thrown } = request;
  const words = () =>
    thrown
      ? `Request failed: ${name(request)} ended in an error.`
      : `Unexpected status: ${name(request)} got a ${(value as Reply).status}. Only a 2xx counts ` +
        "as let in, and only a 429 as refused. If the app needs another path, method or headers, " +
        "give them with the request option.";
  return fault(evidence, { label: "failed", from: time, to: answeredAt, thrown }, words);
};

export const wrongField: Check = (evidence) => {
  const { requests, contract, log, doubtful } = evidence;
  for (const request of requests) {
    const { time, answeredAt = time, value } = request;
    if (!value || doubtful.has(request)) continue;
    const wrong = flawIn(claimsOf(value as Reply, log.wallStart + answeredAt), contract.limits);
    if (!wrong) continue;
    const words = () => `Wrong header: the response to ${name(request)} had ${wrong}.`;
    return fault(evidence, { label: "response", from: time, to: answeredAt }, words);
  }
  return undefined;
};

function flawIn({ malformed, quota, window }: Claims, limits: readonly CheckedLimit[]) {
  const [bad] = malformed;
  if (bad) return `\`${bad.field}\`, in place of ${bad.wanted}`;
  // No draft says what the quota of a spacing is, or the window of a bucket.
  const isQuota = (value: number) => (limit: CheckedLimit) =>
    limit.kind === "window"
      ? value === limit.limit
      : limit.kind !== "bucket" || value === limit.capacity || value === limit.refill;
  const isWindow = (value: number) => (limit: CheckedLimit) =>
    limit.kind !== "window" || Math.abs(value - limit.per) < 1000;
  const wrong =
    quota.find(({ value }) => !limits.some(isQuota(value))) ??
    window.find(({ value }) => !limits.some(isWindow(value)));
  return wrong && `\`${wrong.field}\`, which is not ${limits.map(limitInWords).join(" or ")}`;
}

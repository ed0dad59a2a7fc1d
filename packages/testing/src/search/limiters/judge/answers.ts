// The laws `doubled` and `answer`, which hold whatever the limits are.
import { formatMs, formatValue } from "@tickwise/scheduler/internal/helpers";
import { outageFinder } from "./evidence.js";
import { fault, firstCrash, name, type Check } from "./fault.js";

/** The run was cut short, so it cannot show that something never happened. */
export const cutShort: Check = (evidence) => {
  const { crash, requests, end, spins } = evidence.log;
  if (!crash) return undefined;
  const run = { label: "run", from: requests[0]?.time ?? end, to: end };
  if (spins) return fault(evidence, run, () => (crash.error as Error).message);
  const words = () => `The limiter failed at ${formatMs(end)}.`;
  return fault(evidence, { ...run, thrown: crash }, words);
};

export const strayCall: Check = (evidence) => {
  const stray = evidence.calls.find(({ request }) => !request);
  if (!stray) return undefined;
  const { id, time } = stray;
  const words = () =>
    `Call without a request: call got ${formatValue(id)} at ${formatMs(time)}, which is no ` +
    "request's id. The limited function must pass its argument on to call.";
  return fault(evidence, { label: "stray", from: time, to: time }, words);
};

export const doubled: Check = (evidence) => {
  const again = evidence.calls.find((call) => call.request && call.request.call !== call);
  if (!again) return undefined;
  const [from, to] = [again.request!.call!.time, again.time];
  const words = () =>
    `Request doubled: ${name(again.request!)} reached call at ${formatMs(from)} and again at ` +
    `${formatMs(to)}.`;
  return fault(evidence, { label: "doubled", from, to }, words);
};

/** It has no words of its own, since `inContext` begins every fault with the crash. */
export const crashed: Check = (evidence) => {
  const request = firstCrash(evidence);
  if (!request) return undefined;
  const { time, answeredAt = time, thrown } = request;
  return fault(evidence, { label: "crashed", from: time, to: answeredAt, thrown });
};

export const leftUnhandled: Check = (evidence) => {
  const { unhandled, end } = evidence.log;
  if (!unhandled) return undefined;
  const words = () => "Unhandled rejection: the limiter left one, which ends a Node process.";
  return fault(evidence, { label: "run", from: 0, to: end, thrown: unhandled }, words);
};

export const failedAfterCall: Check = (evidence) => {
  const meetsOutage = outageFinder(evidence.log);
  const request = evidence.requests.find(
    ({ time, call, thrown, fails, abort, answeredAt }) =>
      call && thrown && !fails && !abort && !meetsOutage(time, answeredAt!),
  );
  if (!request) return undefined;
  const { time, call, thrown } = request;
  const words = () =>
    `Request failed: ${name(request)} reached call, which did not fail, and yet the limited ` +
    "function did.";
  return fault(evidence, { label: "failed", from: time, to: call!.end, thrown }, words);
};

export const neverAnswered: Check = (evidence) => {
  const { end } = evidence.log;
  const request = evidence.requests.find(
    ({ call, isPending }) => isPending && call && call.end <= end,
  );
  if (!request) return undefined;
  const from = request.call!.end;
  const words = () =>
    `No answer: ${name(request)} reached call, which ${request.fails ? "failed" : "ended"} at ` +
    `${formatMs(from)}, but the promise that its caller got had not settled by ${formatMs(end)}.`;
  return fault(evidence, { label: "waiting", from, to: end }, words);
};

export const abortedInVain: Check = (evidence) => {
  const { end } = evidence.log;
  const request = evidence.requests.find(
    ({ call, abort, isPending }) => isPending && abort && !call,
  );
  if (!request) return undefined;
  const from = request.abort!.time;
  const words = () =>
    `No answer: ${name(request)} was aborted at ${formatMs(from)} and never reached call, but the ` +
    `promise that its caller got had not settled by ${formatMs(end)}.`;
  return fault(evidence, { label: "waiting", from, to: end }, words);
};

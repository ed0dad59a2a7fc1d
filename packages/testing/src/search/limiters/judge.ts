import { formatCount, formatMs, formatValue, isError } from "@tickwise/scheduler/internal/helpers";
import { isCrash } from "../../assert/crash.js";
import type { Failure } from "../../assert/failure.js";
import { firstWrongRefusal } from "../../assert/rates/admission.js";
import { longestWait } from "../../assert/rates/needless-wait.js";
import { toleranceInWords } from "../../limits/gaps.js";
import { limitInWords } from "../../limits/limit.js";
import { modelOfAll } from "../../limits/model-of.js";
import { formatTimeline } from "../../report/timeline/text.js";
import { ROUNDING_ERROR, type Contract } from "./contract.js";
import type { Log } from "./play.js";
import { originHint } from "./start.js";

/** Words a broken promise. Most are found while shrinking and never shown, so it is a function. */
export type Fault = () => Failure;

/** A log with what the checks need of it. */
type Evidence = ReturnType<typeof evidenceOf>;

/** The gravest way in which the log breaks the contract, if any. */
export function judge(log: Log, contract: Contract): Fault | undefined {
  const evidence = evidenceOf(log, contract);
  const checks =
    contract.excess === "queued" ? [lost, overtaken, heldTooLong] : [refusedWhatFitted];
  for (const check of [crashed, strayCall, overLimit, failedAfterCall, ...checks]) {
    const fault = check(evidence);
    if (!fault) continue;
    const isOfLimit = [overLimit, heldTooLong, refusedWhatFitted].includes(check);
    return framed(evidence, fault, isOfLimit);
  }
  return undefined;
}

/** The fault of a limiter that made no call in any run, of which this is one. */
export function refusedAll(log: Log, contract: Contract): Fault {
  const evidence = evidenceOf(log, contract);
  const words = () => "No request of any run reached call, so nothing was checked.";
  const { time, thrown } = log.requests[0]!;
  return framed(evidence, fault(evidence, "refused", [time, log.end], words, thrown));
}

/** Whether the requests of a run could not all have been let through as they came. */
export function isOverload({ requests, wallStart }: Log, { limits }: Contract): boolean {
  const times = new Float64Array(requests.map(({ time }) => time));
  const ends = new Float64Array(requests.map(({ time, duration }) => time + duration));
  return modelOfAll(limits, { times, ends, wallStart }).breach() !== undefined;
}

/** The fault of a limiter that refused nothing in any run, of which this one is an overload. */
export function refusedNone(log: Log, contract: Contract): Fault {
  return () => {
    const evidence = evidenceOf(log, contract);
    const { id, time } = log.calls.at(-1)!;
    const index = (id as number) - 1;
    const words = () =>
      `Nothing refused: every request of every run reached call. Here ${name(evidence, index)} ` +
      `did at ${formatMs(time)}. If the limiter queues on purpose, leave out { excess: "refused" }.`;
    return fault(evidence, "waiting", [log.requests[index]!.time, time], words)();
  };
}

/** Puts a bug in the limited function before the fault that it may have led to, and a hint after. */
function framed(evidence: Evidence, inner: Fault, isOfLimit = false): Fault {
  return () => {
    const failure = inner();
    const index = evidence.requests.findIndex(({ thrown }) => isCrash(thrown?.error));
    const bug = evidence.requests[index]?.thrown;
    const message = [
      bug && `The limited function crashed: ${name(evidence, index)} threw ${reasonOf(bug.error)}`,
      failure.message,
      isOfLimit && originHint(evidence, evidence.wallStart),
    ];
    return {
      ...failure,
      message: message.filter(Boolean).join("\n\n"),
      ...(bug && { cause: bug.error }),
    };
  };
}

function reasonOf(error: unknown): string {
  return isError(error) ? `${error.name}: ${error.message}` : formatValue(error);
}

function evidenceOf(log: Log, contract: Contract) {
  const times = new Float64Array(log.calls.map(({ time }) => time));
  const ends = new Float64Array(log.calls.map(({ end }) => end));
  const admitted = { times, ends, wallStart: log.wallStart };
  const lanes = { requests: new Float64Array(log.requests.map(({ time }) => time)), calls: times };
  return { ...log, ...contract, admitted, lanes, model: modelOfAll(contract.limits, admitted) };
}

function fault(
  { lanes, requests }: Evidence,
  label: string,
  [time, end]: [number, number],
  words: () => string,
  thrown?: { readonly error: unknown },
): Fault {
  return () => {
    const { error } = thrown ?? {};
    const isTold =
      isCrash(error) && requests.find((each) => isCrash(each.thrown?.error))?.thrown === thrown;
    const message = [
      words(),
      thrown && !isTold && `It threw ${reasonOf(error)}`,
      formatTimeline({
        requests: [...lanes.requests],
        calls: [...lanes.calls],
        [label]: [{ subscribed: time, unsubscribed: end }],
      }),
    ];
    return {
      message: message.filter(Boolean).join("\n\n"),
      actual: Array.from(lanes.calls),
      expected: "calls that keep the contract",
      ...(thrown && { cause: error }),
    };
  };
}

function name({ requests }: Evidence, index: number): string {
  return `request ${formatCount(index + 1)}, made at ${formatMs(requests[index]!.time)},`;
}

function crashed(evidence: Evidence): Fault | undefined {
  const { crash, requests, end } = evidence;
  if (!crash) return undefined;
  const { error } = crash;
  const run: [number, number] = [requests[0]?.time ?? end, end];
  if (evidence.spins) return fault(evidence, "run", run, () => (error as Error).message);
  return fault(evidence, "run", run, () => `The limiter failed at ${formatMs(end)}.`, crash);
}

function strayCall(evidence: Evidence): Fault | undefined {
  const { calls, requests } = evidence;
  const firstCalls = new Map<unknown, number>();
  for (const { id, time } of calls) {
    if (typeof id !== "number" || !requests[id - 1]?.calls) {
      const words = () =>
        `Call without a request: call got ${formatValue(id)} at ${formatMs(time)}, which is no ` +
        "request's id. The limited function must pass its argument on to call.";
      return fault(evidence, "stray", [time, time], words);
    }
    const first = firstCalls.get(id);
    if (first !== undefined) {
      const words = () =>
        `Request doubled: ${name(evidence, id - 1)} reached call at ${formatMs(first)} and ` +
        `again at ${formatMs(time)}.`;
      return fault(evidence, "doubled", [first, time], words);
    }
    firstCalls.set(id, time);
  }
  return undefined;
}

function overLimit({ model, lanes }: Evidence): Fault | undefined {
  const breach = model.breach();
  return breach && (() => breach.explain("", lanes));
}

function failedAfterCall(evidence: Evidence): Fault | undefined {
  const index = evidence.requests.findIndex(({ calls, thrown }) => calls > 0 && thrown);
  if (index < 0) return undefined;
  const { time, thrown } = evidence.requests[index]!;
  const { end } = evidence.calls.find(({ id }) => id === index + 1)!;
  const words = () =>
    `Request failed: ${name(evidence, index)} reached call, which never fails, and yet the ` +
    "limited function did.";
  return fault(evidence, "failed", [time, end], words, thrown);
}

function lost(evidence: Evidence): Fault | undefined {
  const { requests, end } = evidence;
  const index = requests.findIndex(({ calls }) => calls === 0);
  if (index < 0) return undefined;
  const { time, thrown } = requests[index]!;
  const words = () =>
    `Request lost: ${name(evidence, index)} had not reached call by ${formatMs(end)}. If the ` +
    'limiter turns requests away on purpose, pass { excess: "refused" }.';
  return fault(evidence, "waiting", [time, end], words, thrown);
}

function overtaken(evidence: Evidence): Fault | undefined {
  const { calls, requests, inOrder } = evidence;
  const index = inOrder ? calls.findIndex(({ id }, place) => id !== place + 1) : -1;
  if (index < 0) return undefined;
  const { id, time } = calls[index]!;
  const { time: late } = calls.find((call) => call.id === index + 1)!;
  const words = () =>
    `Request overtaken: ${name(evidence, (id as number) - 1)} reached call at ${formatMs(time)}, ` +
    `before ${name(evidence, index)} did at ${formatMs(late)}. If order does not matter, pass ` +
    "{ inOrder: false }.";
  return fault(evidence, "waiting", [requests[index]!.time, late], words);
}

function heldTooLong(evidence: Evidence): Fault | undefined {
  const { model, lanes, admitted, tolerance } = evidence;
  // Timers count whole milliseconds, so no limiter can do better than the next one.
  const whole = (time: number): number => Math.max(0, Math.ceil(time - ROUNDING_ERROR));
  const latest = (due: number): number => whole(due) + tolerance + ROUNDING_ERROR;
  const worst = longestWait(model, lanes.requests, admitted, latest);
  if (!worst) return undefined;
  const [due, time] = [whole(worst.due), admitted.times[worst.index]!];
  const words = () =>
    `Needless wait: call ${formatCount(worst.index + 1)} came at ${formatMs(time)}, ` +
    `${formatMs(time - due)} ms late. From ${formatMs(due)} a request was waiting, and there was ` +
    `room under ${terms(evidence)}.${freshStartHint(evidence, worst.index, time - due)}`;
  return fault(evidence, "needless", [due, time], words);
}

function refusedWhatFitted(evidence: Evidence): Fault | undefined {
  const { model, requests, calls, admitted, tolerance } = evidence;
  const places = new Map(calls.map(({ id }, place) => [id, place]));
  // A request comes after the calls of all earlier requests, however late those are made.
  let after = 0;
  const refusals = requests.flatMap(({ time }, index) => {
    const place = places.get(index + 1);
    if (place !== undefined) after = Math.max(after, place + 1);
    return place === undefined ? [{ time, weight: 1, after, index }] : [];
  });
  const wrong = firstWrongRefusal(model, admitted.times, refusals, tolerance);
  if (!wrong) return undefined;
  const { time, index } = wrong;
  const words = () =>
    `Refused what fitted: ${name(evidence, index)} never reached call, though there was room ` +
    `under ${terms(evidence)}.${freshStartHint(evidence, index, Infinity)}`;
  return fault(
    evidence,
    "room",
    [Math.max(0, time - tolerance), time],
    words,
    requests[index]!.thrown,
  );
}

function terms({ limits, tolerance }: Evidence): string {
  return limits.map(limitInWords).join(" and ") + toleranceInWords(tolerance);
}

/** A new limiter that holds up its only request was most likely not set up as the test meant. */
function freshStartHint({ requests, wallStart }: Evidence, index: number, wait: number): string {
  if (index > 0 || requests.length > 1 || isCrash(requests[0]!.thrown?.error)) return "";
  const causes = [
    wait < Infinity && "A limiter that always takes a moment needs a tolerance.",
    "Make the limiter inside create, so that each run has a new one.",
    wallStart === 0 &&
      'If it takes a time of 0 for long ago, pass { scheduler: { start: "2025-01-01" } }.',
  ];
  return `\n\n${causes.filter(Boolean).join(" ")}`;
}

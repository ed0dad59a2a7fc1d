// The laws on how an output ends, and on what is left afterwards.
import { formatMs, formatValue } from "@tickwise/scheduler/internal/helpers";
import { isCrash } from "../../../assert/crash.js";
import { firstMismatch, payloadOf, sameContent, sameRecord } from "../../../compare/records.js";
import type { Recorded } from "../../../records/records.js";
import { runNotes } from "../../../records/run-notes.js";
import { thrownInWords } from "../../thrown.js";
import { ERRORS, isPutIn } from "../doubles.js";
import type { Outcome } from "../play.js";
import type { Situation } from "../situation.js";
import { isWaitingForInput, type Fault, type Trials } from "../trials.js";

export const OTHER_INPUT = "If it needs input of another kind, pass { values: (n) => … }.";
const HANDLES = "handles errors on purpose, as catchError and retry do";

/** A bug that shows on plain input, under whichever law. */
export async function crash(situation: Situation, trials: Trials): Promise<Fault | undefined> {
  const outcome = await trials.play(situation);
  const { uncaught, doubles } = outcome;
  const last = lastOf(outcome);
  const error = uncaught ? uncaught.error : last?.kind === "E" && isCrash(last.error) && last.error;
  if (doubles.ranAway || error === ERRORS.source || !(uncaught || error)) return undefined;
  const how = uncaught ? "threw an error that reached no subscriber" : "crashed";
  const advice = isCrash(error) ? `\n\n${OTHER_INPUT}` : "";
  return {
    words: `The operator ${how}. ${thrownInWords(error)}${advice}`,
    outcome,
    check: "crash",
    cause: error,
  };
}

export async function teardown(situation: Situation, trials: Trials): Promise<Fault | undefined> {
  const outcome = await trials.play(await withRejection(situation, trials));
  const { leftover, end, doubles, callsAtEnd } = outcome;
  if (!leftover || doubles.ranAway) return undefined;
  const event =
    lastOf(outcome)?.kind === "N" || !lastOf(outcome) || situation.take
      ? "the subscriber had left"
      : "the output had ended";
  return {
    words: `After ${event} at ${formatMs(end)}, ${leftover}.`,
    outcome,
    check: doubles.calls.length > callsAtEnd! ? "calls" : "leaks",
  };
}

export async function completion(situation: Situation, trials: Trials): Promise<Fault | undefined> {
  const { script } = situation;
  if (script.ending?.kind !== "C") return undefined;
  const outcome = await trials.playToTheEnd(situation);
  const last = lastOf(outcome);
  if (last?.kind === "C")
    return (await lostInner(situation, outcome, trials)) ?? lostValue(situation, outcome, trials);
  if (last?.kind === "E" || outcome.uncaught || isWaitingForInput(outcome)) return undefined;
  return {
    words: `The source and all inner streams were over, and the output ${outcome.wasCut ? "went on" : "stayed open"} for good.`,
    outcome,
    check: "complete",
    byDesign: "stays open on purpose, as a merge with an endless stream does",
  };
}

/** An inner stream that only times something may be dropped at the end. One whose value is passed on may not. */
async function lostInner(
  { script }: Situation,
  outcome: Outcome,
  trials: Trials,
): Promise<Fault | undefined> {
  const { probes, innerValues } = outcome.doubles;
  const ended = probes.source.messages.at(-1);
  if (ended?.kind !== "C" || ended.time !== outcome.end) return undefined;
  const got = valuesOf(outcome);
  const dropped = innerValues.filter(
    (value, index) =>
      probes.inner.subscriptions[index]!.unsubscribed === ended.time &&
      // One that is there from the start may be a rival of the source, as under `race`.
      probes.inner.subscriptions[index]!.subscribed > 0 &&
      value !== undefined &&
      !got.some((record) => sameContent(record, { time: 0, kind: "N", value })),
  );
  if (dropped.length === 0) return undefined;

  const open = await trials.play({ script: { ...script, ending: undefined } });
  const isPassedOn = (record: Recorded<unknown>): boolean =>
    dropped.some((value) => sameContent(record, { ...record, kind: "N", value })) &&
    open.doubles.probes.inner.messages.some((given) => sameRecord(given, record));
  const lost = valuesOf(open).slice(got.length).find(isPassedOn);
  if (!lost) return undefined;
  return {
    words: `The output completed with the source, and lost ${formatValue(payloadOf(lost), 40)}, which an inner stream was to give at ${formatMs(lost.time)}.`,
    outcome,
    expected: valuesOf(open),
    check: "values",
    byDesign: "ends its inner streams with the source on purpose",
  };
}

/** An operator that thins out a burst may drop its last value at the end. One that gives a value for each may not. */
async function lostValue(
  { script }: Situation,
  outcome: Outcome,
  trials: Trials,
): Promise<Fault | undefined> {
  const got = valuesOf(outcome);
  if (got.length >= script.values.length || outcome.hasInner) return undefined;
  const burst = { values: [0, 1, 2].map((n) => ({ time: 1, n })) };
  let expected = got;
  for (const open of [burst, { ...script, ending: undefined }]) {
    const run = await trials.play({ script: open });
    expected = valuesOf(run);
    if (run.wasCut || expected.length !== open.values.length) return undefined;
  }
  const lost = expected.at(-1)!;
  if (lost.time <= outcome.end) return undefined;
  return {
    words: `The output completed at ${formatMs(outcome.end)}, and lost ${formatValue(payloadOf(lost), 40)}, which it gives at ${formatMs(lost.time)} if the source stays open.`,
    outcome,
    expected,
    check: "values",
    byDesign: "drops what is on its way when the source completes, on purpose",
  };
}

export async function errors(situation: Situation, trials: Trials): Promise<Fault | undefined> {
  const name = situation.failingInner ? "inner" : "source";
  const hasFailed = ({ doubles }: Outcome): boolean =>
    doubles.probes[name].messages.some(({ kind }) => kind === "E");
  if (!hasFailed(await trials.play(situation))) return undefined;
  return comesThrough(situation, name, trials);
}

export async function callbackErrors(
  situation: Situation,
  trials: Trials,
): Promise<Fault | undefined> {
  const { doubles } = await trials.play({ script: situation.script });
  if (doubles.calls.length < situation.throwAt!) return undefined;
  return comesThrough(await withRejection(situation, trials), "callback", trials);
}

/** A function that gives a promise fails by rejecting it. */
async function withRejection(situation: Situation, trials: Trials) {
  if (!situation.throwAt) return situation;
  const { doubles } = await trials.play({ script: situation.script });
  return { ...situation, rejects: doubles.calls[situation.throwAt - 1]?.isAsync === true };
}

async function comesThrough(
  situation: Situation,
  from: keyof typeof ERRORS,
  trials: Trials,
): Promise<Fault | undefined> {
  const outcome = await trials.playToTheEnd(situation);
  const { uncaught } = outcome;
  const subject = `The error ${ERRORS[from].message}`;
  if (uncaught && !outcome.doubles.ranAway) {
    const words = `${subject} reached no subscriber, and ${uncaught.error === ERRORS[from] ? "was thrown as an uncaught error" : `${formatValue(uncaught.error)} was thrown`}.`;
    return { words, outcome, check: "error", cause: uncaught.error };
  }
  // A later call at the same instant may rightly take the place of one whose promise has yet to reject.
  const [thrower, next] = outcome.doubles.calls.slice(situation.throwAt! - 1);
  if (from === "callback" && thrower?.isAsync && next?.time === thrower.time) return undefined;
  const last = lastOf(outcome);
  const isOther = (error: unknown) => error !== ERRORS[from] && isPutIn(error);
  // An operator may put an error of its own in the place of one.
  if (endsInError(outcome.results[0]!, (error) => error !== undefined && !isOther(error)))
    return undefined;
  if (last?.kind === "C" && (await endsByItself(situation, outcome, trials))) return undefined;
  const instead =
    last?.kind === "E"
      ? `failed with ${formatValue(last.error, 60)}`
      : last?.kind === "C"
        ? "completed"
        : "did not end";
  return {
    words: `${subject} did not come through: the output ${instead}.`,
    outcome,
    check: "error",
    byDesign: HANDLES,
  };
}

/** Whether the stream, or an inner stream that it handed out, ends in such an error. */
function endsInError(
  records: readonly Recorded<unknown>[],
  accepts: (error: unknown) => boolean,
): boolean {
  return records.some((record) =>
    record.kind === "E"
      ? accepts(record.error)
      : record.kind === "N" && isInnerList(record.value) && endsInError(record.value, accepts),
  );
}

/** An output that has had enough, as after `take`, need not wait for an error that is on its way. */
async function endsByItself(
  { script }: Situation,
  { results }: Outcome,
  trials: Trials,
): Promise<boolean> {
  const open = await trials.play({ script: { ...script, ending: undefined } });
  return firstMismatch(results[0]!, open.results[0]!, sameRecord) < 0;
}

function isInnerList(value: unknown): value is Recorded<unknown>[] {
  return Array.isArray(value) && runNotes.get(value) !== undefined;
}

function lastOf({ results }: Outcome): Recorded<unknown> | undefined {
  return results[0]!.at(-1);
}

function valuesOf({ results }: Outcome): Recorded<unknown>[] {
  return results[0]!.filter(({ kind }) => kind === "N");
}

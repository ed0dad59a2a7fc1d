// The laws that hold one run against another.
import { formatValue } from "@tickwise/scheduler/internal/helpers";
import { firstMismatch, haveSamePlace, sameRecord } from "../../../compare/records.js";
import { subscribe, type Recorded, type SubscriptionLog } from "../../../records/records.js";
import { messageDiff } from "../../../report/message-diff.js";
import { isPutIn } from "../doubles.js";
import type { Outcome, Plan } from "../play.js";
import { endOf, type Situation } from "../situation.js";
import type { Fault, Trials } from "../trials.js";

type Records = readonly Recorded<unknown>[];
type Run = Situation & Partial<Plan>;

export const SHARES = "shares one subscription to its source on purpose, as share does";

/** Whether a new operator does the same again. What it keeps outside `make` would spoil every other comparison. */
export async function repeatability(
  situation: Situation,
  trials: Trials,
): Promise<Fault | undefined> {
  const [expected] = (await trials.play(situation)).results;
  const outcome = await trials.playAgain(situation);
  if (firstMismatch(outcome.results[0]!, expected!, sameRecord) < 0) return undefined;
  trials.noteVaryingValues();
  const diff = differenceOf(outcome.results[0]!, expected!, trials);
  const words = `A new operator, on a new source, did not do what the first one did. It keeps state outside its subscriptions.\n\n${diff}`;
  return diff ? { words, outcome, expected, check: "messages" } : undefined;
}

export async function resubscription(
  situation: Situation,
  trials: Trials,
): Promise<Fault | undefined> {
  const { script, leaveAt } = situation;
  const length = await lengthOf(situation, trials);
  const { end } = await trials.play({ script, leaveAt });
  const first = subscribe(0, leaveAt ?? end + 1);
  const second = subscribe(end + 1, end + 1 + length);
  return compareSubscribers(situation, [first, second], trials, "the first had gone");
}

export async function independence(
  situation: Situation,
  trials: Trials,
): Promise<Fault | undefined> {
  const { leaveAt, secondAt = 0 } = situation;
  const length = await lengthOf(situation, trials);
  const { end } = await trials.play({ script: situation.script, leaveAt });
  // One that comes after the first has gone is a case for the other law.
  if (secondAt >= end) return undefined;
  const spans = [subscribe(0, leaveAt ?? length), subscribe(secondAt, secondAt + length)];
  return compareSubscribers(situation, spans, trials, "the other was there");
}

async function compareSubscribers(
  { script }: Situation,
  spans: readonly SubscriptionLog[],
  trials: Trials,
  circumstance: string,
): Promise<Fault | undefined> {
  const outcome = await trials.play({ script, spans });
  for (const index of [1, 0]) {
    // A subscriber on its own would get other random numbers, so then each gets an operator of its own.
    const run: Run = outcome.hasDrawn
      ? { script, spans, apart: true }
      : { script, spans: [spans[index]!] };
    const reference = await trials.play(run);
    const expected = reference.results[outcome.hasDrawn ? index : 0]!;
    const diff = await compare(outcome, index, run, reference, trials);
    if (!diff) continue;
    const isShared = outcome.doubles.probes.source.subscriptions.length === 1;
    return {
      words: `The ${index === 0 ? "first" : "second"} subscriber did not get what it gets alone, when ${circumstance}.\n\n${diff}`,
      outcome,
      expected,
      index,
      spans,
      check: "messages",
      byDesign: isShared ? SHARES : undefined,
    };
  }
  return undefined;
}

export async function reentrancy(situation: Situation, trials: Trials): Promise<Fault | undefined> {
  const { script, feedAt } = situation;
  if (script.isSync) return undefined;
  const after = { script, feedAt, feedsAfter: true };
  const reference = await trials.play(after);
  // In the middle of a burst, what the value sets off comes before the rest of the burst, and rightly so.
  if (reference.fedAfter !== feedAt) return undefined;
  const outcome = await trials.play({ script, feedAt });
  const diff = await compare(outcome, 0, after, reference, trials);
  if (!diff) return undefined;
  const expected = reference.results[0]!;
  return {
    words: `A value that was fed back was not treated like one that comes just after.\n\n${diff}`,
    outcome,
    expected,
    check: "messages",
    byDesign:
      outcome.doubles.calls.length < reference.doubles.calls.length
        ? "ignores input while it emits on purpose, as exhaustMap does"
        : undefined,
  };
}

/** @param others The runs of the operator that it is to be like. */
export async function like(
  situation: Situation,
  trials: Trials,
  others: Trials,
): Promise<Fault | undefined> {
  if (situation.failingInner) {
    // Inner streams are numbered as they are subscribed to, so both must have them.
    const plain = { script: situation.script };
    for (const each of [trials, others])
      if (!(await each.play(plain)).doubles.hasInner) return undefined;
  }
  const reference = await others.play(situation);
  if (reference.doubles.ranAway) return undefined;
  if (reference.uncaught && !isPutIn(reference.uncaught.error)) {
    const { error } = reference.uncaught;
    throw new TypeError(
      `The operator in like threw ${formatValue(error)}, so nothing can be compared with it.`,
      { cause: error },
    );
  }
  const run = { ...situation, leaveAt: reference.wasCut ? reference.end : undefined };
  const outcome = await trials.playToTheEnd(run);
  const expected = await others.play(run);
  const diff = await compare(outcome, 0, run, expected, others);
  if (!diff) return undefined;
  const words = `It did not give the records of the operator that it should be like.\n\n${diff}`;
  return { words, outcome, expected: expected.results[0], check: "messages" };
}

/** For how long a subscriber stays, so that it sees all of an output that ends, and some of one that does not. */
async function lengthOf({ script }: Situation, trials: Trials): Promise<number> {
  const { end, wasCut } = await trials.play({ script });
  return wasCut ? end / 4 : Math.max(end, endOf(script)) + Math.max(0, ...trials.delays) + 1;
}

/** How a subscriber's records differ from those in the run that it is held against, if both can be trusted. */
async function compare(
  outcome: Outcome,
  index: number,
  run: Run,
  reference: Outcome,
  trials: Trials,
): Promise<string | undefined> {
  if (reference.uncaught || reference.doubles.ranAway || outcome.doubles.ranAway) return undefined;
  const place = Math.min(index, reference.results.length - 1);
  // Where a run was cut short, what came before that still counts.
  const end = Math.min(...[outcome, reference].map((each) => (each.wasCut ? each.end : Infinity)));
  const cut = (records: Records): Records =>
    end === Infinity ? records : records.filter(({ time }) => time < end);
  const [actual, expected] = [cut(outcome.results[index]!), cut(reference.results[place]!)];
  if (outcome.uncaught) return `The operator threw ${formatValue(outcome.uncaught.error)}.`;
  const diff = differenceOf(actual, expected, trials);
  if (!diff || trials.valuesVary) return diff;
  const again = cut((await trials.playAgain(run)).results[place]!);
  const [isSame, isAlike] = [sameRecord, haveSamePlace].map(
    (same) => firstMismatch(again, expected, same) < 0,
  );
  if (!isSame && isAlike) trials.noteVaryingValues();
  return differenceOf(actual, expected, trials);
}

function differenceOf(
  actual: Records,
  expected: Records,
  { valuesVary }: Trials,
): string | undefined {
  const index = firstMismatch(actual, expected, valuesVary ? haveSamePlace : sameRecord);
  return index < 0 ? undefined : messageDiff(actual, expected, index);
}

import { countOf } from "@tickwise/scheduler/internal/helpers";
import type { Situation } from "../situation.js";
import type { Fault, Trials } from "../trials.js";
import { independence, like, reentrancy, resubscription } from "./comparisons.js";
import { callbackErrors, completion, errors, teardown } from "./endings.js";

/** The laws of `verifyOperator`, the gravest first. */
export const OPERATOR_LAWS = [
  "teardown",
  "completion",
  "errors",
  "callbackErrors",
  "resubscription",
  "independence",
  "firehose",
  "reentrancy",
  "like",
] as const;

/** The name of a law of `verifyOperator`. */
export type OperatorLaw = (typeof OPERATOR_LAWS)[number];

/** Judges one situation. */
export type Check = (
  situation: Situation,
  trials: Trials,
  others: Trials,
) => Promise<Fault | undefined>;

interface Law {
  readonly check: Check;
  /** The situations to try for an input, each with only the twists that concern the law. */
  situationsOf(input: Situation): Situation[];
}

/** Enough for an operator that gathers some values before it emits. */
const FIREHOSE = {
  values: Array.from({ length: 300 }, (_, n) => ({ time: 0, n })),
  ending: { time: 0, kind: "C" },
  isSync: true,
} as const;

/** The source of a situation, completing in place of failing, so that no other error gets in first. */
function completing({ script }: Situation): Situation["script"] {
  return script.ending ? { ...script, ending: { ...script.ending, kind: "C" } } : script;
}

export const LAWS: Record<OperatorLaw, Law> = {
  teardown: {
    check: teardown,
    situationsOf: ({ script, leaveAt, take }) => [
      { script },
      { script, leaveAt },
      { script, take },
    ],
  },
  completion: { check: completion, situationsOf: ({ script }) => [{ script }] },
  errors: {
    check: errors,
    situationsOf: (input) => [
      { script: input.script },
      { script: completing(input), failingInner: input.failingInner },
    ],
  },
  callbackErrors: {
    check: callbackErrors,
    situationsOf: ({ script, throwAt }) => [{ script, throwAt }],
  },
  resubscription: {
    check: resubscription,
    situationsOf: ({ script, leaveAt }) => [{ script }, { script, leaveAt }],
  },
  independence: {
    check: independence,
    situationsOf: ({ script, leaveAt, secondAt = 0, take = 1 }) => [
      // In half of them, the first leaves while the second is there.
      { script, secondAt, leaveAt: take % 2 === 0 ? secondAt + leaveAt! : undefined },
    ],
  },
  firehose: {
    check: firehose,
    situationsOf: ({ take = 1 }) => [{ script: FIREHOSE, take: Math.min(take, 3) }],
  },
  reentrancy: { check: reentrancy, situationsOf: ({ script, feedAt }) => [{ script, feedAt }] },
  like: {
    check: like,
    situationsOf: ({ script, failingInner }) => [
      { script },
      { script: { ...script, ending: undefined } },
      { script: { ...script, ending: undefined }, failingInner },
    ],
  },
};

async function firehose(situation: Situation, trials: Trials): Promise<Fault | undefined> {
  const outcome = await trials.play(situation);
  const { messages } = outcome.doubles.probes.source;
  const more = messages
    .slice(outcome.pulledAtLeaving ?? Infinity)
    .filter(({ kind }) => kind === "N");
  // An inner stream that the subscriber was handed may rightly keep the source going.
  if (more.length === 0 || outcome.hasInner) return undefined;
  return {
    words:
      `After the subscriber had left, the source was pulled for ${countOf(more.length, "more value")}. ` +
      "A subscription that subscribe() returns comes too late to stop a synchronous source, so an endless one would never stop.",
    outcome,
    check: "pulls",
  };
}

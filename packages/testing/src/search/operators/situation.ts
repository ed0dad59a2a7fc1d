import { formatMs, formatValue } from "@tickwise/scheduler/internal/helpers";
import { nth } from "../../doubles/identity.js";

/** What the source does for each subscription. Times count from that. */
export interface Script {
  /** `n` is the argument of the option `values`. */
  readonly values: readonly { readonly time: number; readonly n: number }[];
  readonly ending?: { readonly time: number; readonly kind: "C" | "E" } | undefined;
  /** Whether it does all this inside the call of `subscribe`, whatever the times. */
  readonly isSync?: boolean | undefined;
}

/** What else happens in a run. Counts start at 1. */
export interface Twists {
  /** When the first subscriber leaves. */
  readonly leaveAt?: number | undefined;
  /** It leaves while it is handed this value. */
  readonly take?: number | undefined;
  /** This call of a callback throws. */
  readonly throwAt?: number | undefined;
  /** This subscription to an inner stream fails, and so does each later one to that stream. */
  readonly failingInner?: number | undefined;
  /** When a second subscriber comes. */
  readonly secondAt?: number | undefined;
  /** While it is handed this value, the subscriber feeds one back. */
  readonly feedAt?: number | undefined;
}

/** One input of the search. Each law takes the twists that concern it. */
export interface Situation extends Twists {
  readonly script: Script;
}

export const TWISTS = ["leaveAt", "take", "throwAt", "failingInner", "secondAt", "feedAt"] as const;

/** Values beyond these are only counted. */
const MOST_LISTED = 8;

/** The `n` of a value that is fed back: one that the source has not given. */
export function fedN({ values }: Script): number {
  return Math.max(-1, ...values.map(({ n }) => n)) + 1;
}

/** When the source does the last thing. */
export function endOf({ values, ending, isSync }: Script): number {
  return isSync ? 0 : (ending?.time ?? values.at(-1)?.time ?? 0);
}

/** A situation in sentences. */
export function situationInWords(situation: Situation, valueOf: (n: number) => unknown): string {
  const { script, leaveAt, take, throwAt, failingInner, secondAt, feedAt } = situation;
  const { values, ending, isSync } = script;
  const at = (time: number): string => (isSync ? "" : ` at ${formatMs(time)}`);
  const listed = values
    .slice(0, MOST_LISTED)
    .map(({ time, n }) => formatValue(valueOf(n), 40) + at(time));
  if (values.length > MOST_LISTED) listed.push(`${values.length - MOST_LISTED} more`);
  const end = ending
    ? (ending.kind === "C" ? "completes" : "fails") + at(ending.time)
    : "stays open";
  const subscriber = secondAt === undefined ? "The subscriber" : "The first subscriber";
  return [
    `The source gives ${listed.join(", ") || "nothing"} and ${end}${isSync ? ", all synchronously" : ""}.`,
    throwAt && `Of the calls of callbacks, ${nth(throwAt, "one")} throws.`,
    failingInner && `Of the inner streams, ${nth(failingInner, "one")} fails.`,
    leaveAt !== undefined && `${subscriber} leaves at ${formatMs(leaveAt)}.`,
    take && `${subscriber} leaves on ${nth(take, "value")}.`,
    secondAt !== undefined && `A second subscriber comes at ${formatMs(secondAt)}.`,
    feedAt &&
      `While it is handed ${nth(feedAt, "value")}, the subscriber feeds ${formatValue(valueOf(fedN(script)), 40)} into the source.`,
  ]
    .filter(Boolean)
    .join(" ");
}

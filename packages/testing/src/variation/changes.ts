import { formatMs, mustBe } from "@tickwise/scheduler/internal/helpers";
import { inWords } from "../doubles/identity.js";
import type { Playing } from "./variation.js";

/**
 * What one run varies. A key is a record, such as `c1.2.0` for the first record in the second
 * subscription to the first cold source, and its value is the lateness. Or a key is `a>b`, for a
 * record that goes ahead of another at one instant, and its value is 0. The keys of calls, timers
 * and the seed follow that pattern, and docs/reference/explore.md lists them.
 */
export type Changes = ReadonlyMap<string, number>;

/** The key whose value seeds `Math.random`. As written, the seed is 0. */
export const SEED = "random";

const VERSION = "v1:";
const UNVARIED = "as-written";
const RECORD = String.raw`[hcp][1-9]\d*\.[1-9]\d*\.(?:0|[1-9]\d*)`;
const CALL = String.raw`s[1-9]\d*\.[1-9]\d*`;
const TIMER = String.raw`t(?:0|[1-9]\d*)\.[1-9]\d*`;
const AMOUNT = `${RECORD}|${CALL}(?::early)?|${TIMER}|${SEED}`;
const FLAG = `${RECORD}>${RECORD}|${CALL}:(?:fails-(?:before|after)|(?:work-)?(?:first|last))|${TIMER}:first`;
const CHANGE = new RegExp(String.raw`^(?:(${AMOUNT})\+(\d+(?:\.\d+)?(?:e-\d+)?)|(${FLAG}))$`);

/** Whether a key is that of a timer. */
export const isTimer = (key: string): boolean => key.startsWith("t");

/** The key of the record that is next. */
export function keyOf({ source, play, index }: Playing): string {
  return `${source.role[0]}${source.number}.${play}.${index}`;
}

/** The record that is next, in words. They are made late, because a source is named after it is made. */
export function wordsFor({ source, play, statedTime }: Playing): () => string {
  const time = `${source.role === "cold source" ? "+" : ""}${formatMs(statedTime)}`;
  const which = play === 1 ? "" : ` (subscription ${play})`;
  return () =>
    `${inWords(source)}${source.role === "promise" ? " due" : "'s record"} at ${time}${which}`;
}

/** The value of the `replay` option that repeats these changes. */
export function toReplay(changes: Changes): string {
  const parts = [...changes].map(([key, late]) => (late === 0 ? key : `${key}+${late}`));
  return VERSION + (parts.join(",") || UNVARIED);
}

/** Reads a `replay` value, and throws if it is malformed. */
export function fromReplay(replay: unknown): Changes {
  const refusal = mustBe("replay", 'a value that explore reported, such as "v1:c1.1.0+21"', replay);
  if (typeof replay !== "string") throw new TypeError(refusal);
  const text = replay.replace(/\s/g, "");
  if (!text.startsWith(VERSION)) throw new RangeError(refusal);

  const changes = new Map<string, number>();
  if (text === VERSION + UNVARIED) return changes;
  for (const part of text.slice(VERSION.length).split(",")) {
    const [, record, late = 0, key = record] = CHANGE.exec(part) ?? [];
    const fits = record !== SEED || +late === +late >>> 0;
    const usable = record === undefined || (+late > 0 && +late < Infinity && fits);
    if (key === undefined || !usable || changes.has(key)) throw new RangeError(refusal);
    changes.set(key, +late);
  }
  if ([...changes.keys()].some((key) => changes.has(oppositeOf(key))))
    throw new RangeError(refusal);
  return changes;
}

/** The key that cannot be given together with this one, or else no key at all. */
function oppositeOf(key: string): string {
  const opposite = key.replace(/first$/, "last").replace(/before$/, "after");
  return opposite === key ? "" : opposite;
}

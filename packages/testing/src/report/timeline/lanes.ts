import {
  checkItems,
  inTimeOrder,
  isRecord,
  isSpyCall,
  isSubscriptionLog,
  listOf,
  spanOf,
  type Span,
} from "../../records/read.js";
import {
  escapeInvisible,
  formatValue,
  hasMethod,
  mustBe,
  tagOf,
  truncate,
} from "@tickwise/scheduler/internal/helpers";
import { payloadOf } from "../../compare/records.js";
import type { Recorded, SubscriptionLog } from "../../records/records.js";

type Call = Span & { readonly args?: readonly unknown[] };
type Item = Recorded<unknown> | Call | SubscriptionLog | number;

/** What a lane can show: records or plain times, an observer, a test source or promise, a spy. */
export type LaneInput =
  | readonly Item[]
  | { readonly messages: readonly Recorded<unknown>[] }
  | { readonly calls: readonly Call[] }
  | PromiseLike<unknown>;

/** Lanes by label, from the top down. A `Map` keeps its order even for labels that are numbers. */
export type Lanes = Readonly<Record<string, LaneInput>> | ReadonlyMap<string, LaneInput>;

/** One mark on a lane. */
export interface Mark {
  readonly time: number;
  readonly kind: "N" | "E" | "C";
  /** Only sparse lanes are labelled, so the text is made on demand. */
  readonly text: () => string;
  /** The value or the arguments in full, of which `text` may be only the beginning. */
  readonly whole?: () => string;
}

/** A lane, ready to draw. Marks and spans are in order of time. */
export interface Lane {
  readonly label: string;
  readonly marks: readonly Mark[];
  readonly spans: readonly Span[];
  readonly spanNoun: "subscription" | "call";
}

const MAX_LABEL = 24;
export const MAX_VALUE = 24;

/** Checks and reads what a timeline is to show. */
export function readLanes(lanes: Lanes): Lane[] {
  const isMap = tagOf(lanes) === "Map";
  const plain = tagOf(lanes) === "Object" && !hasMethod(lanes, "next") && !hasMethod(lanes, "pipe");
  const entries = isMap
    ? [...(lanes as Map<string, LaneInput>)]
    : plain
      ? Object.entries(lanes)
      : [];
  if (entries.length === 0) {
    throw new TypeError(
      mustBe("lanes", "an object that maps labels to what each lane shows", lanes),
    );
  }
  return entries.map(([label, input]) => readLane(String(label), input as LaneInput));
}

/** A lane of bare spans, which are in order of time. */
export function spanLane(label: string, spans: readonly Span[]): Lane {
  return { label, marks: [], spans, spanNoun: "subscription" };
}

export function readLane(label: string, input: LaneInput): Lane {
  const name = `lanes[${formatValue(label)}]`;
  const double = input as { played?(): Item[]; subscriptions?: Item[] } | undefined;
  const events =
    double?.played?.() ??
    listOf(name, input, "records, an observer, a test source or a spy", ["messages", "calls"]);
  const list = double?.subscriptions ? [...events, ...double.subscriptions] : events;
  const items = checkItems(name, list, "a record, subscription, call or time", isItem);

  const lasting = items.filter(
    (item) => isSubscriptionLog(item) || (isSpyCall(item) && item.end > item.time),
  );
  return {
    label: truncate(escapeInvisible(label), MAX_LABEL),
    marks: inTimeOrder(items.flatMap(toMark)),
    spans: inTimeOrder((lasting as (SubscriptionLog | Call)[]).map(spanOf)),
    spanNoun: lasting.some(isSpyCall) ? "call" : "subscription",
  };
}

function isItem(item: unknown): item is Item {
  if (isRecord(item)) return Number.isFinite(item.time);
  return Number.isFinite(item) || isSubscriptionLog(item) || isSpyCall(item);
}

function toMark(item: Item): Mark | [] {
  if (typeof item === "number") return { time: item, kind: "N", text: () => "" };
  if (isRecord(item)) {
    const { time, kind } = item;
    const text = (): string =>
      item.kind === "C" ? "complete" : formatValue(payloadOf(item), MAX_VALUE);
    if (item.kind === "C") return { time, kind, text };
    return { time, kind, text, whole: () => formatValue(payloadOf(item), Infinity) };
  }
  if (!("time" in item)) return [];
  const args = (): string => item.args!.map((arg) => formatValue(arg)).join(", ");
  const text = (): string => (item.args?.length ? `(${truncate(args(), MAX_VALUE)})` : "");
  return {
    time: item.time,
    kind: "N",
    text,
    ...(item.args?.length && { whole: () => `(${args()})` }),
  };
}

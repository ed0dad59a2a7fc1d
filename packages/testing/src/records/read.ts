import {
  checkNumber,
  checkSpelling,
  formatValue,
  isThenable,
  mustBe,
  numbers,
} from "@tickwise/scheduler/internal/helpers";
import { isTime, type Recorded, type SpyCall, type SubscriptionLog } from "./records.js";

export const RECORD_FIELDS = ["time", "kind", "value", "error"];
export const LOG_FIELDS = ["subscribed", "unsubscribed"];

/** Whether the value has the fields of a record. */
export function isRecord(value: unknown): value is Recorded<unknown> {
  if (typeof value !== "object" || value === null || !("time" in value)) return false;
  const { kind } = value as Recorded<unknown>;
  return kind === "N" ? "value" in value : kind === "E" ? "error" in value : kind === "C";
}

/** Whether the value has the fields of a subscription log. */
export function isSubscriptionLog(value: unknown): value is SubscriptionLog {
  const log = value as Partial<SubscriptionLog> | null | undefined;
  return Number.isFinite(log?.subscribed) && isEnd(log?.unsubscribed, log?.subscribed);
}

/** Whether the value has the fields of a spy's call. */
export function isSpyCall(value: unknown): value is SpyCall {
  const call = value as Partial<SpyCall> | null | undefined;
  return Number.isFinite(call?.time) && isEnd(call?.end, call?.time);
}

function isEnd(end: unknown, start: unknown): boolean {
  return typeof end === "number" && typeof start === "number" && end >= start;
}

/** A stretch of time, from `time` up to but not including `end`. */
export interface Span {
  readonly time: number;
  readonly end: number;
}

/** The span of a subscription or a call. */
export function spanOf(item: SubscriptionLog | Span): Span {
  return "subscribed" in item ? { time: item.subscribed, end: item.unsubscribed } : item;
}

/** The list itself, or the one that an observer, source or spy keeps in the first of `fields`. */
export function listOf(name: string, value: unknown, wanted: string, fields: string[]): unknown[] {
  const holder = value as Record<string, unknown> | null | undefined;
  const list = [value, ...fields.map((field) => holder?.[field])].find(Array.isArray);
  if (list !== undefined) return list as unknown[];
  const advice = isThenable(value) ? " Await it first." : "";
  throw new TypeError(mustBe(name, wanted, value) + advice);
}

/**
 * Returns `list` if it is an array of well-formed records, and throws otherwise. Those that were
 * `recorded`, and not typed by the user, may have any further fields.
 */
export function checkRecords<T>(
  name: string,
  list: unknown,
  { recorded = false } = {},
): readonly Recorded<T>[] {
  if (!Array.isArray(list)) throw new TypeError(mustBe(name, "an array of records", list));
  // Names are built only for a failure: a list may hold a million records.
  for (let index = 0; index < list.length; index++) {
    const record: unknown = list[index];
    if (!isRecord(record)) {
      const wanted = "a record made by onNext, onError or onCompleted";
      const advice =
        Array.isArray(record) && isRecord(record[0]) ? " Spread the list with `...`." : "";
      throw new TypeError(mustBe(`${name}[${index}]`, wanted, record) + advice);
    }
    if (!isTime(record.time)) {
      checkNumber(`${name}[${index}].time`, record.time, numbers.time);
    }
    if (recorded) continue;
    let fields = 0;
    for (const _ in record) fields++;
    if (fields > (record.kind === "C" ? 2 : 3)) checkOtherFields(`${name}[${index}]`, record);
  }
  return list as Recorded<T>[];
}

/** A record may carry a note. It may not carry what looks as if it counted, and does not. */
function checkOtherFields(name: string, record: Recorded<unknown>): void {
  checkSpelling(name, record, RECORD_FIELDS);
  for (const [field, kind] of Object.entries({ value: "N", error: "E" })) {
    const given: unknown = Reflect.get(record, field);
    if (record.kind === kind || given === undefined || given === null) continue;
    throw new TypeError(
      `${name} has ${field}: ${formatValue(given)}, which a record of kind "${record.kind}" does not carry.`,
    );
  }
}

/** Returns `list` if every item passes `test`, and throws otherwise. */
export function checkItems<T>(
  name: string,
  list: readonly unknown[],
  wanted: string,
  test: (item: unknown) => item is T,
): readonly T[] {
  const index = list.findIndex((item) => !test(item));
  if (index >= 0) throw new TypeError(mustBe(`${name}[${index}]`, wanted, list[index]));
  return list as readonly T[];
}

/** The list in order of time, ties as given. It is the same array if that is in order already. */
export function inTimeOrder<T extends { readonly time: number }>(list: readonly T[]): readonly T[] {
  for (let index = 1; index < list.length; index++) {
    if (list[index]!.time < list[index - 1]!.time) return [...list].sort((a, b) => a.time - b.time);
  }
  return list;
}

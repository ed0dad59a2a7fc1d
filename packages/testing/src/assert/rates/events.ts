import type { Instant } from "@tickwise/scheduler";
import {
  checkFunction,
  checkNumber,
  isDate,
  mustBe,
  numbers,
  toEpochMs,
} from "@tickwise/scheduler/internal/helpers";
import { isRecord, listOf } from "../../records/read.js";
import { isTime, type ErrorRecord } from "../../records/records.js";
import { runNotes, spyNotes, wallStarts } from "../../records/run-notes.js";
import { isCrash } from "../crash.js";
import { toMilliseconds, type UnitOptions } from "./units.js";
import type { Admitted } from "../../limits/model.js";

/** One event: a time, or anything that has one, such as a record, a spy's call or a log entry. */
export type TimedEvent = Instant | { readonly time: Instant };

/** An array of events, an observer or a spy. Of records, only the values count. */
export type Events<E extends TimedEvent = TimedEvent> =
  | readonly E[]
  | { readonly messages: readonly E[] }
  | { readonly calls: readonly E[] };

/** The events that count, in the order given, with the time and weight of each. */
export interface Reading {
  /** The array that they were read from. */
  readonly list: readonly unknown[];
  readonly events: unknown[];
  readonly times: number[];
  readonly weights: number[] | undefined;
  /** The wall clock at time 0, when the first event was recorded. */
  readonly wallStart: number;
  /** The record of a bug that ended the stream. */
  readonly crash: ErrorRecord | undefined;
  /** Whether the unit of its times is known, and not only presumed. */
  readonly hasUnit: boolean;
}

/** Events in order of time, and those of one instant in the order given. */
export interface Series extends Admitted {
  readonly events: readonly unknown[];
}

/** Checks and reads events. */
export function readEvents(
  name: string,
  input: unknown,
  weight?: unknown,
  { unit }: UnitOptions = {},
): Reading {
  const toMs = toMilliseconds({ unit });
  if (weight !== undefined) checkFunction("weight", weight);
  const weigh = weight as ((event: unknown) => number) | undefined;
  const wanted = "an array of times or records, an observer or a spy";
  const list = listOf(name, input, wanted, ["messages", "calls"]);
  const isRecorded = (runNotes.get(list) ?? spyNotes.get(list)) !== undefined;
  if (isRecorded && unit !== undefined && unit !== "ms")
    throw new RangeError(mustBe("unit", '"ms" for an observer or a spy', unit));
  const [events, times, weights]: [unknown[], number[], number[]] = [[], [], []];
  let crash: ErrorRecord | undefined;
  // Not forEach, so that a hole is refused like any other bad time. Names are built only to refuse.
  for (const [index, event] of list.entries()) {
    const field = timeFieldOf(event);
    const isNumber = Number.isFinite(field) || (unit !== undefined && typeof field === "bigint");
    const time = isNumber ? toMs(Number(field)) : readTime(`${name}[${index}]`, event);
    if (isRecord(event) && event.kind !== "N") {
      if (event.kind === "E" && isCrash(event.error)) crash ??= event;
      continue;
    }
    events.push(event);
    times.push(time);
    if (!weigh) continue;
    const cost = weigh(event);
    if (!isTime(cost)) checkNumber(`The weight of ${name}[${index}]`, cost, numbers.time);
    weights.push(cost);
  }
  const wallStart = wallStarts.get(Object(events[0])) ?? 0;
  return {
    list,
    events,
    times,
    weights: weigh && weights,
    wallStart,
    crash,
    hasUnit: isRecorded || unit !== undefined,
  };
}

function timeFieldOf(event: unknown): Instant {
  return (isEntry(event) && "time" in event ? event.time : event) as Instant;
}

function isEntry(event: unknown): event is object {
  return typeof event === "object" && event !== null && !isDate(event);
}

function readTime(name: string, event: unknown): number {
  if (isEntry(event) && !("time" in event)) {
    const refusal = mustBe(name, "a Date, milliseconds since 1970 or a date string", event);
    throw new TypeError(`${refusal} An object needs a field named time.`);
  }
  return toEpochMs(name, timeFieldOf(event));
}

/** The reading with its dates moved onto a clock whose time 0 is `wallStart`. */
export function onClock(reading: Reading, wallStart: number): Reading {
  if (wallStart === 0) return reading;
  const isClockTime = (index: number) => typeof timeFieldOf(reading.events[index]) === "number";
  const times = reading.times.map((time, index) => (isClockTime(index) ? time : time - wallStart));
  return { ...reading, times, wallStart };
}

/** The events at `indices`, or all of them, as a series. */
export function seriesOf(
  { events, times, weights, wallStart }: Reading,
  indices = times.map((_, index) => index),
): Series {
  const order = [...indices].sort((a, b) => times[a]! - times[b]!);
  const pick = <T>(list: readonly T[]): T[] => order.map((index) => list[index]!);
  return {
    events: pick(events),
    times: new Float64Array(pick(times)),
    weights: weights && new Float64Array(pick(weights)),
    wallStart,
  };
}

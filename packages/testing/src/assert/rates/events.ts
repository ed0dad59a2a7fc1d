import type { Instant } from "@tickwise/scheduler";
import {
  checkBoolean,
  checkFunction,
  formatValue,
  isDate,
  mustBe,
  toEpochMs,
} from "@tickwise/scheduler/internal/helpers";
import { isRecord, listOf } from "../../records/read.js";
import type { CompletedRecord, ErrorRecord } from "../../records/records.js";
import type { Failure } from "../failure.js";

/** One event: a time, or anything that has one, such as a record, a spy's call or a log entry. */
export type TimedEvent = Instant | { readonly time: Instant };

/** An array of events, an observer or a spy. Of records, only the values count. */
export type Events<E extends TimedEvent = TimedEvent> =
  | readonly E[]
  | { readonly messages: readonly E[] }
  | { readonly calls: readonly E[] };

/** An option of every rate assertion. */
export interface EmptyOptions {
  /** Lets no events at all pass. Default: `false`, because nothing was checked. */
  allowEmpty?: boolean;
}

/** Options of the assertions that can check each key's events apart. */
export interface GroupOptions<E = TimedEvent> extends EmptyOptions {
  /** Gives an event's key, such as a user id. */
  by?: (event: Exclude<E, ErrorRecord | CompletedRecord>) => unknown;
}

export const GROUP_OPTIONS = ["allowEmpty", "by"];

/** The worst place in one series of events. */
export interface Breach {
  /** How bad it is, to choose among keys. */
  readonly excess: number;
  /** @param whose Names the key, or is empty. */
  explain(whose: string): Failure;
}

/** The events that count, as they were given, and when each happened. */
interface Series {
  readonly events: unknown[];
  readonly times: number[];
}

/** Checks and reads events. */
export function readEvents(name: string, events: unknown): Series {
  const wanted = "an array of times or records, an observer or a spy";
  const series: Series = { events: [], times: [] };
  // Not forEach, so that a hole is refused like any other bad time.
  for (const [index, event] of listOf(name, events, wanted, ["messages", "calls"]).entries()) {
    const field = timeFieldOf(event);
    const time = Number.isFinite(field) ? +field : toEpochMs(`${name}[${index}]`, field);
    if (isRecord(event) && event.kind !== "N") continue;
    series.events.push(event);
    series.times.push(time);
  }
  return series;
}

function timeFieldOf(event: unknown): Instant {
  const holdsTime =
    typeof event === "object" && event !== null && "time" in event && !isDate(event);
  return (holdsTime ? event.time : event) as Instant;
}

/** The times of events, in order. */
export function sortedTimes({ times }: Series): Float64Array {
  return Float64Array.from(times).sort();
}

/** The failure for a list with no events, unless that is allowed. */
export function checkNotEmpty(
  count: number,
  options: EmptyOptions,
  noun = "events",
): Failure | undefined {
  const { allowEmpty = false } = options;
  if (checkBoolean("allowEmpty", allowEmpty) || count > 0) return undefined;
  const message =
    `There are no ${noun}, so nothing was checked. Drive the scheduler first, or pass ` +
    "{ allowEmpty: true } if none are expected.";
  return { message, actual: 0, expected: "at least 1", vacuous: true };
}

/** Looks for a breach in each key's events, and explains the worst. */
export function checkGroups(
  events: unknown,
  options: GroupOptions<never>,
  findBreach: (times: Float64Array, events: readonly unknown[]) => Breach | undefined,
): Failure | undefined {
  const by = options.by as ((event: unknown) => unknown) | undefined;
  if (by !== undefined) checkFunction("by", by);
  const list = readEvents("events", events);
  const empty = checkNotEmpty(list.times.length, options);
  const breachIn = (group: Series) => findBreach(sortedTimes(group), group.events);
  if (empty || !by) return empty ?? breachIn(list)?.explain("");

  let worst: { breach: Breach; key: unknown } | undefined;
  for (const [key, group] of groupBy(list, by)) {
    const breach = breachIn(group);
    if (breach && (!worst || breach.excess > worst.breach.excess)) worst = { breach, key };
  }
  return worst?.breach.explain(` for ${formatValue(worst.key, 60)}`);
}

function groupBy({ events, times }: Series, by: (event: unknown) => unknown): Map<unknown, Series> {
  const groups = new Map<unknown, Series>();
  for (const [index, event] of events.entries()) {
    const key = by(event);
    // A new object for each event would put each in a group of its own, and all would pass.
    if (Object(key) === key) {
      throw new TypeError(mustBe("The result of by()", "a string, number or other primitive", key));
    }
    if (!groups.has(key)) groups.set(key, { events: [], times: [] });
    groups.get(key)!.events.push(event);
    groups.get(key)!.times.push(times[index]!);
  }
  return groups;
}

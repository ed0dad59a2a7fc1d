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

/** The events that count, as they were given. */
export function listEvents(name: string, events: unknown): unknown[] {
  const wanted = "an array of times or records, an observer or a spy";
  const list = listOf(name, events, wanted, ["messages", "calls"]);
  // Array.from, so that a hole is refused like any other bad time.
  const all = Array.from(list);
  all.forEach((event, index) => {
    if (!Number.isFinite(timeFieldOf(event))) toEpochMs(`${name}[${index}]`, timeFieldOf(event));
  });
  return all.filter((event) => !isRecord(event) || event.kind === "N");
}

/** When an event from {@link listEvents} happened. */
function timeOf(event: unknown): number {
  const time = timeFieldOf(event);
  return typeof time === "number" ? time : toEpochMs("time", time);
}

function timeFieldOf(event: unknown): Instant {
  const holdsTime =
    typeof event === "object" && event !== null && "time" in event && !isDate(event);
  return (holdsTime ? event.time : event) as Instant;
}

/** The times of events, in order. */
export function sortedTimes(events: readonly unknown[]): Float64Array {
  return Float64Array.from(events, timeOf).sort();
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
  findBreach: (events: readonly unknown[]) => Breach | undefined,
): Failure | undefined {
  const by = options.by as ((event: unknown) => unknown) | undefined;
  if (by !== undefined) checkFunction("by", by);
  const list = listEvents("events", events);
  const empty = checkNotEmpty(list.length, options);
  if (empty || !by) return empty ?? findBreach(list)?.explain("");

  let worst: { breach: Breach; key: unknown } | undefined;
  for (const [key, group] of groupBy(list, by)) {
    const breach = findBreach(group);
    if (breach && (!worst || breach.excess > worst.breach.excess)) worst = { breach, key };
  }
  return worst?.breach.explain(` for ${formatValue(worst.key, 60)}`);
}

function groupBy(events: unknown[], by: (event: unknown) => unknown): Map<unknown, unknown[]> {
  const groups = new Map<unknown, unknown[]>();
  for (const event of events) {
    const key = by(event);
    // A new object for each event would put each in a group of its own, and all would pass.
    if (Object(key) === key) {
      throw new TypeError(mustBe("The result of by()", "a string, number or other primitive", key));
    }
    if (groups.has(key)) groups.get(key)!.push(event);
    else groups.set(key, [event]);
  }
  return groups;
}

import { checkFunction, formatValue, mustBe } from "@tickwise/scheduler/internal/helpers";
import type { Breach } from "../../limits/model.js";
import type { CompletedRecord, ErrorRecord } from "../../records/records.js";
import { runNotes } from "../../records/run-notes.js";
import { withProbes } from "../blind-spots.js";
import type { Failure } from "../failure.js";
import { readEvents, seriesOf, type Reading, type Series, type TimedEvent } from "./events.js";
import {
  checkCount,
  checkNoCrash,
  checkNotScript,
  COUNT_OPTIONS,
  withDoubts,
  withUnits,
  type CountOptions,
} from "./guards.js";
import type { UnitOptions } from "./units.js";

/** Options of the assertions that can check each key's events apart. */
export interface GroupOptions<E = TimedEvent> extends CountOptions, UnitOptions {
  /**
   * Gives an event's key, such as a user id. The events of each key are then checked by themselves.
   * Default: all events together.
   */
  by?: (event: Exclude<E, ErrorRecord | CompletedRecord>) => unknown;
}

/** An option of the assertions on windows and buckets. */
export interface WeightOptions<E = TimedEvent> {
  /** Gives how much of a window or bucket an event uses, 0 or more. Default: 1 each. */
  weight?: (event: Exclude<E, ErrorRecord | CompletedRecord>) => number;
}

export const GROUP_OPTIONS = [...COUNT_OPTIONS, "by", "unit"];

/**
 * Looks for a breach in each key's events, and explains the worst.
 *
 * @param needsKeys Set where one big group could pass what its keys would fail.
 * @param isLimit Unset for waits that the code itself keeps, whatever the time is in another process.
 */
export function checkGroups(
  name: string,
  input: unknown,
  options: GroupOptions<never> & WeightOptions<never>,
  findBreach: (series: Series) => Breach | undefined,
  { needsKeys = false, isLimit = true } = {},
): Failure | undefined {
  const by = options.by as ((event: unknown) => unknown) | undefined;
  if (by !== undefined) checkFunction("by", by);
  const reading = readEvents(name, input, options.weight, options);
  const miscount = checkCount(reading.times.length, options, name);
  const unfit = checkNoCrash(reading) ?? checkNotScript(input, reading) ?? miscount;
  if (unfit) return unfit;
  const failure = by
    ? worstGroup(name, reading, by, findBreach, needsKeys)
    : findBreach(seriesOf(reading))?.explain("");
  const checked = withUnits(failure, reading);
  if (!checked) return isLimit ? withDoubts(undefined, reading.times) : undefined;
  const message = withProbes(checked.message, runNotes.get(reading.list)?.facts);
  return withDoubts({ ...checked, message }, reading.times);
}

function worstGroup(
  name: string,
  reading: Reading,
  by: (event: unknown) => unknown,
  findBreach: (series: Series) => Breach | undefined,
  needsKeys: boolean,
): Failure | undefined {
  const groups = groupBy(reading.events, by);
  const hasNoKeys = groups.size === 1 && groups.has(undefined);
  const noKeys = `by() gave undefined for all ${name}, so they count as one group. Is a field misspelt?`;
  if (hasNoKeys && needsKeys) throw new TypeError(noKeys);

  let worst: { breach: Breach; key: unknown } | undefined;
  for (const [key, indices] of groups) {
    const breach = findBreach(seriesOf(reading, indices));
    if (breach && (!worst || breach.excess > worst.breach.excess)) worst = { breach, key };
  }
  if (!worst) return undefined;
  const breach = hasNoKeys ? withHint(worst.breach, noKeys) : worst.breach;
  return breach.explain(` for ${formatValue(worst.key, 60)}`);
}

/** For a check of a limit: points to `assertAdmission` if refused requests were counted as events. */
export function withAdmissionHint(
  breach: Breach | undefined,
  { events }: Series,
): Breach | undefined {
  const isRefusal = (event: unknown) => (event as { allowed?: unknown }).allowed === false;
  const hint =
    "Events with allowed: false were counted too. To check a limiter's decisions, use assertAdmission.";
  return breach && events.some(isRefusal) ? withHint(breach, hint) : breach;
}

function withHint(breach: Breach, hint: string): Breach {
  return {
    excess: breach.excess,
    explain(whose, lanes) {
      const failure = breach.explain(whose, lanes);
      return { ...failure, message: `${failure.message}\n\n${hint}` };
    },
  };
}

/** The indices of each key's events. */
function groupBy(events: unknown[], by: (event: unknown) => unknown): Map<unknown, number[]> {
  const groups = new Map<unknown, number[]>();
  for (const [index, event] of events.entries()) {
    const key = by(event);
    // A new object for each event would put each in a group of its own, and all would pass.
    if (Object(key) === key) {
      throw new TypeError(mustBe("The result of by()", "a string, number or other primitive", key));
    }
    if (!groups.has(key)) groups.set(key, []);
    groups.get(key)!.push(index);
  }
  return groups;
}

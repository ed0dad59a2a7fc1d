// Part of the fast-check entry, which may load as a second copy. So it imports nothing that keeps state.
import {
  array,
  constant,
  constantFrom,
  integer,
  nat,
  oneof,
  record,
  stringify,
  toStringMethod,
  tuple,
  type Arbitrary,
} from "fast-check";
import {
  checkChoice,
  checkMethods,
  checkNotBelow,
  checkNumber,
  checkOptions,
  numbers,
} from "@tickwise/scheduler/internal/helpers";
import { onCompleted, onError, onNext, type Recorded } from "../records/records.js";
import { asCall } from "../report/as-call.js";

/** Options of {@link timelines}. */
export interface TimelinesOptions {
  /**
   * The earliest time of a record. The default is just after `startScheduler` subscribes.
   * Default: 201.
   */
  from?: number;
  /**
   * The latest time of a record. The default is just before `startScheduler` unsubscribes.
   * Default: 999.
   */
  to?: number;
  /** The most records, the ending included. Default: 20. */
  maxLength?: number;
  /** How the records end. `"any"` is one of the other three. Default: `"complete"`. */
  ending?: "complete" | "error" | "never" | "any";
}

/** A time of its own, or an offset from one of the few moments around which a timeline bursts. */
type Slot = number | { readonly burst: number; readonly offset: number };

const ENDINGS = ["complete", "error", "never"] as const;
const BURSTS = 3;

/**
 * An arbitrary of well-formed records, rich in bursts and ties. A counter-example prints as
 * `onNext(…)` calls.
 *
 * @example
 * await fc.assert(fc.property(timelines(fc.integer()), (records) => records.length <= 20));
 */
export function timelines<T>(
  values: Arbitrary<T>,
  options: TimelinesOptions = {},
): Arbitrary<Recorded<T>[]> {
  checkMethods("values", values, "a fast-check arbitrary", ["generate", "shrink"]);
  checkOptions(options, ["from", "to", "maxLength", "ending"]);
  const { from = 201, to = 999, maxLength = 20, ending = "complete" } = options;
  checkNumber("from", from, numbers.whole);
  checkNotBelow("to", checkNumber("to", to, numbers.whole), "from", from);
  checkNumber("maxLength", maxLength, numbers.count);
  checkChoice("ending", ending, [...ENDINGS, "any"]);

  const time = integer({ min: from, max: to });
  const spread = Math.ceil((to - from) / 50);
  const offset = oneof(constant(0), integer({ min: -spread, max: spread }));
  const slot: Arbitrary<Slot> = oneof(time, record({ burst: nat(BURSTS - 1), offset }));
  const mostValues = ending === "never" ? maxLength : maxLength - 1;

  return tuple(
    array(tuple(slot, values), { maxLength: mostValues, size: "max" }),
    array(time, { minLength: BURSTS, maxLength: BURSTS }),
    ending === "any" ? constantFrom(...ENDINGS) : constant(ending),
    time,
  ).map(([items, bursts, end, endTime]) => {
    const timeOf = (at: Slot): number =>
      typeof at === "number" ? at : Math.min(to, Math.max(from, bursts[at.burst]! + at.offset));
    const records: Recorded<T>[] = items.map(([at, value]) => onNext(timeOf(at), value));
    records.sort((a, b) => a.time - b.time);
    const last = Math.max(endTime, records.at(-1)?.time ?? from);
    if (end === "complete") records.push(onCompleted(last));
    if (end === "error") records.push(onError(last, new Error("generated")));
    const print = (): string => `[${records.map((each) => asCall(each, stringify)).join(", ")}]`;
    return Object.defineProperty(records, toStringMethod, { value: print });
  });
}

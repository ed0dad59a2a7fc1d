// Passes of a check on records that may mean nothing, but that a right test could have too.
import { formatMs, formatValue, tagOf } from "@tickwise/scheduler/internal/helpers";
import { warn } from "../liveness/warnings.js";
import { foreignSources, scripts } from "../records/blind-spots.js";
import { isRecord, isSubscriptionLog } from "../records/read.js";
import type { Recorded } from "../records/records.js";
import { runNotes } from "../records/run-notes.js";
import {
  cutOffInWords,
  foreignSourceInWords,
  SET_BY_CALLER,
  spentSourceInWords,
} from "../report/hints.js";

/** Warns if a check that has passed may have seen less than the test thinks. */
export function warnOfDoubtfulPass(input: unknown, actual: readonly Recorded<unknown>[]): void {
  if (input !== actual && scripts.get(input as object)) {
    return warn(
      "This check passed, but it was given a test source, whose messages are the records that the " +
        "test itself wrote.\n\nCheck the result of record or startScheduler. If you do mean those " +
        "records, pass source.messages.",
    );
  }
  const notes = runNotes.get(actual);
  if (!notes) return;
  const foreign = foreignSources.get(notes.facts)?.();
  if (foreign) return warn(`This check passed, but ${foreignSourceInWords(foreign)}`);
  if (notes.callerSetRealTimer) return warn(`This check passed, but ${SET_BY_CALLER}`);
  if (notes.isUnused)
    return warn("This check passed, but its probe is in no pipe, so nothing could reach it.");
  const spent = actual.every(({ kind }) => kind !== "N") && spentSourceInWords(notes);
  if (spent) return warn(`This check passed, but ${spent} If that is meant, state { subscribed }.`);
  const { cutOff } = notes;
  if (actual.length > 0 || !cutOff || cutOff.reason === "stated") return;
  warn(
    `This check passed on a silent stream, but ${cutOffInWords(cutOff)} If silence up to ` +
      `${formatMs(cutOff.disposed)} is all that the test means, state that time as { disposed }.`,
  );
}

/** Throws at further records or logs after the expected list, which would be ignored. */
export function checkOneList(extra: unknown): void {
  const item: unknown = tagOf(extra) === "Array" ? (extra as unknown[])[0] : extra;
  if (!isRecord(item) && !isSubscriptionLog(item)) return;
  throw new TypeError(
    `Unexpected argument ${formatValue(extra)}. Put all that is expected in one array.`,
  );
}

import { formatMs, formatValue, truncate } from "@tickwise/scheduler/internal/helpers";
import { findDifference } from "../compare/find-difference.js";
import { payloadOf, sameContent, sameRecord } from "../compare/records.js";
import { sameTime } from "../records/rounding.js";
import type { Recorded } from "../records/records.js";
import { align, isMatch, type Mismatch, type Row } from "./align.js";
import { diffTable } from "./diff-table.js";
import { contrast, describeDifference, pathOf } from "./difference-words.js";
import { lateOrEarly, placeOf } from "./headline.js";

type Message = Recorded<unknown>;

const MAX_LABEL = 44;
const VERBS = { N: "next", E: "error", C: "complete" };
const SAME = { N: "same value,", E: "same error,", C: "completes" };

/** The first difference between two lists of records in words, and a table of its neighbourhood. */
export function messageDiff(
  actual: readonly Message[],
  expected: readonly Message[],
  index: number,
): string {
  const mismatch = {
    actual,
    expected,
    index,
    timeOf: (record: Message) => record.time,
    same: sameRecord,
  };
  const rows = align(mismatch);
  const headline = `Messages differ ${placeOf(mismatch, "record")}: ${describeFirst(mismatch, rows)}.`;
  return `${headline}\n\n${diffTable(mismatch, rows, { label, tellApart })}`;
}

/** The same for two lists of values, of which only the actual ones have times. */
export function valueDiff(
  actual: readonly Message[],
  expected: readonly Message[],
  index: number,
): string {
  const mismatch = { actual, expected, index, timeOf: () => 0, same: sameContent };
  const rows = align(mismatch);
  const show = (record: Message): string => formatValue(payloadOf(record), MAX_LABEL);
  const [first, second] = rows.slice(index) as [Row<Message>, ...Row<Message>[]];
  const record = (first.expected ?? first.actual)!;
  const hasMoved = rows.some(({ actual: got, expected: wanted }) =>
    first.expected ? !wanted && sameContent(got!, record) : !got && sameContent(record, wanted!),
  );
  const words = hasMoved
    ? `${show(record)} is out of order`
    : first.expected && second?.actual && !second.expected
      ? describeChange(second.actual, record)
      : `${show(record)} is ${first.expected ? "missing" : "extra"}`;
  const timed = { ...mismatch, timeOf: ({ time }: Message) => time };
  return `Values differ ${placeOf(mismatch, "value")}: ${words}.\n\n${diffTable(timed, rows, { label, tellApart })}`;
}

function describeFirst(mismatch: Mismatch<Message>, rows: readonly Row<Message>[]): string {
  const { actual, expected, index } = mismatch;
  const unmatched = rows.slice(index).filter((row) => !isMatch(row));
  const first = unmatched[0]!;
  const record = (first.expected ?? first.actual)!;
  const [wanted, got] = [expected[index], actual[index]];

  const replaced = wanted && got && first.expected === wanted && rows[index + 1] === unmatched[1];
  if (replaced && unmatched[1]?.actual === got && sameTime(got.time, wanted.time)) {
    return describeChange(got, wanted);
  }

  // A record that is missing in one place and extra in another has moved.
  const other = unmatched.find((row) =>
    first.expected
      ? row.actual && sameContent(row.actual, record)
      : row.expected && sameContent(record, row.expected),
  );
  if (!other)
    return `${label(record)} at ${formatMs(record.time)} is ${first.expected ? "missing" : "extra"}`;
  const [due, came] = [(first.expected ?? other.expected)!, (first.actual ?? other.actual)!];
  if (sameTime(came.time, due.time))
    return `${label(record)} at ${formatMs(record.time)} is out of order`;
  const subject = due === wanted && came === got ? SAME[record.kind] : `${label(record)} is`;
  return `${subject} ${lateOrEarly(came.time, due.time)}`;
}

function describeChange(actual: Message, expected: Message): string {
  if (actual.kind !== expected.kind) return `expected ${label(expected)}, but got ${label(actual)}`;
  const difference = findDifference(payloadOf(actual), payloadOf(expected));
  // A predicate may change its mind between two calls.
  if (!difference) return "a matcher refused the value once, and then accepted it";
  return describeDifference(expected.kind === "N" ? "value" : "error", difference);
}

function label(record: Message): string {
  const verb = VERBS[record.kind];
  return record.kind === "C" ? verb : `${verb}(${formatValue(payloadOf(record), MAX_LABEL)})`;
}

function tellApart(expected: Message, actual: Message): [string, string] | undefined {
  const difference = findDifference(payloadOf(actual), payloadOf(expected));
  if (!difference) return undefined;
  const path = truncate(pathOf(difference), MAX_LABEL);
  const focus = (side: string): string => `${VERBS[expected.kind]}(${path && `…${path}: `}${side})`;
  const [wanted, got] = contrast(difference);
  return [focus(wanted), focus(got)];
}

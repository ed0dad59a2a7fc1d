import { formatCount, formatMs } from "@tickwise/scheduler/internal/helpers";
import { isMatch, type Mismatch, type Row } from "./align.js";

/** How the items of a diff are written. */
export interface Labels<T> {
  readonly label: (item: T) => string;
  /** Labels for an expected and an actual item that differ, though `label` writes them alike. */
  readonly tellApart?: (expected: T, actual: T) => [string, string] | undefined;
}

interface Line {
  readonly marker: string;
  readonly time: string;
  expected: string;
  actual: string;
}

/** Matching rows shown on each side of a difference. */
const CONTEXT = 3;
const MAX_LINES = 24;

/** The rows near the differences, as a table with a line for each. */
export function diffTable<T>(
  mismatch: Mismatch<T>,
  rows: readonly Row<T>[],
  labels: Labels<T>,
): string {
  const shown = chooseRows(rows);
  const lines = shown.map((index) => toLine(rows[index]!, mismatch.timeOf, labels.label));
  tellApart(
    shown.map((index) => rows[index]!),
    lines,
    labels,
  );

  const timeWidth = Math.max(6, ...lines.map(({ time }) => time.length + 1));
  const width = Math.max(12, ...lines.map(({ expected }) => expected.length));
  const print = ({ marker, time, expected, actual }: Line): string =>
    `${marker}${time.padStart(timeWidth)}  ${expected.padEnd(width)}  ${actual}`.trimEnd();
  const note = (text: string): string => `${"…".padStart(timeWidth + 1)}  ${text}`;

  const text = [print({ marker: " ", time: "time", expected: "expected", actual: "actual" })];
  shown.forEach((index, position) => {
    const skipped = index - (shown[position - 1] ?? -1) - 1;
    if (skipped > 0) text.push(note(`${formatCount(skipped)} matching`));
    text.push(print(lines[position]!));
  });
  const rest = describeRest(mismatch, rows, shown.at(-1)! + 1);
  if (rest) text.push(note(rest));
  return text.join("\n");
}

/** The indexes of the rows to show: all of a short list, else the first differences in context. */
function chooseRows<T>(rows: readonly Row<T>[]): number[] {
  if (rows.length <= MAX_LINES) return [...rows.keys()];
  const shown: number[] = [];
  let lines = 0;
  for (let index = 0; index < rows.length && lines < MAX_LINES; index++) {
    if (rows.slice(Math.max(0, index - CONTEXT), index + CONTEXT + 1).every(isMatch)) continue;
    lines += index === (shown.at(-1) ?? -1) + 1 ? 1 : 2;
    shown.push(index);
  }
  return shown;
}

function toLine<T>(row: Row<T>, timeOf: (item: T) => number, label: (item: T) => string): Line {
  const { expected, actual } = row;
  // An expected value may have no time.
  const time = [expected, actual]
    .flatMap((item) => (item === undefined ? [] : timeOf(item)))
    .find(Number.isFinite);
  return {
    marker: isMatch(row) ? " " : expected === undefined ? "+" : "-",
    time: time === undefined ? "" : formatMs(time),
    expected: expected === undefined ? "" : label(expected),
    actual: actual === undefined ? "" : label(actual),
  };
}

function tellApart<T>(rows: readonly Row<T>[], lines: Line[], labels: Labels<T>): void {
  lines.forEach((missing, m) => {
    if (missing.marker !== "-") return;
    const e = lines.findIndex(
      ({ marker, actual }) => marker === "+" && actual === missing.expected,
    );
    const apart = e >= 0 && labels.tellApart?.(rows[m]!.expected!, rows[e]!.actual!);
    if (apart) [missing.expected, lines[e]!.actual] = apart;
  });
}

function describeRest<T>(mismatch: Mismatch<T>, rows: readonly Row<T>[], from: number): string {
  const before = rows.slice(0, from);
  const expected = mismatch.expected.length - before.filter((row) => row.expected).length;
  const actual = mismatch.actual.length - before.filter((row) => row.actual).length;
  if (expected + actual === 0) return "";
  const matching = rows.slice(from).filter(isMatch).length;
  if (matching === expected && matching === actual) return `${formatCount(matching)} matching`;
  return `${formatCount(expected)} more expected and ${formatCount(actual)} more actual, not shown`;
}

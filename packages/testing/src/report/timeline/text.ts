import { countOf, formatMs } from "@tickwise/scheduler/internal/helpers";
import { frame, shareOf, type Axis, type TimelineOptions } from "./axis.js";
import { readLanes, type Lane, type Lanes } from "./lanes.js";
import { captionsOf, countPerCell, intoRows, MAX_LABELLED, spanRows, summaryOf } from "./layout.js";

/** Columns from the first tick to the last. Most counts of ticks divide it evenly. */
const WIDTH = 60;
const BLOCKS = "▁▂▃▄▅▆▇█";
const SYMBOLS = { N: "o", E: "x", C: "|" };

type ColumnOf = (time: number) => number;

/**
 * Draws lanes on one time axis as text. `o` is a value or call, `x` an error, `|` completion, a
 * digit that many in one column, and `[===]` a subscription or a call in progress.
 *
 * @example
 * console.log(formatTimeline({ keys, result }));
 */
export function formatTimeline(lanes: Lanes, options: TimelineOptions = {}): string {
  return drawLanes(readLanes(lanes), options);
}

export function drawLanes(lanes: readonly Lane[], options: TimelineOptions = {}): string {
  const { lanes: shown, axis } = frame(lanes, options, WIDTH);
  const columnOf: ColumnOf = (time) => Math.round(shareOf(axis, time) * WIDTH);
  const gutter = Math.max(...shown.map(({ label }) => label.length)) + 2;
  const block = (label: string, rows: string[]): string[] =>
    rows.map((row, index) => `${(index === 0 ? label : "").padEnd(gutter)}${row}`.trimEnd());

  return [
    ...block("", axisRows(axis, columnOf)),
    ...shown.flatMap((lane) => block(lane.label, laneRows(lane, axis, columnOf))),
  ].join("\n");
}

function axisRows({ ticks }: Axis, columnOf: ColumnOf): string[] {
  const place = (text: (tick: number) => string) =>
    ticks.map((tick) => ({ left: columnOf(tick), text: text(tick) }));
  return [
    write(place(formatMs)),
    write(
      place(() => "+"),
      "-",
    ),
  ];
}

function laneRows(lane: Lane, axis: Axis, columnOf: ColumnOf): string[] {
  const rows = [...markRows(lane, axis, columnOf), ...subscriptionRows(lane, columnOf)];
  return rows.length === 0 ? ["(nothing)"] : rows;
}

function markRows(lane: Lane, axis: Axis, columnOf: ColumnOf): string[] {
  const { marks } = lane;
  if (marks.length === 0) return [];
  const counts = countPerCell(marks, WIDTH + 1, columnOf);
  const cells = density(counts, SYMBOLS.N);
  for (const { time, kind } of marks) {
    if (counts[columnOf(time)] === 1 && kind !== "N") cells[columnOf(time)] = SYMBOLS[kind];
  }
  if (marks.length > MAX_LABELLED) {
    return [cells.join(""), summaryOf(lane, Math.max(...counts), (axis.to - axis.from) / WIDTH)];
  }
  const captions = captionsOf(marks).map(({ mark, caption: text }) => {
    const left = columnOf(mark.time);
    return { left, right: left + text.length, text };
  });
  return [cells.join(""), ...intoRows(captions)!.map((row) => write(row))];
}

function subscriptionRows({ spans, spanNoun }: Lane, columnOf: ColumnOf): string[] {
  const rows = spanRows(spans, columnOf);
  if (!rows) {
    const counts = countPerCell(spans, WIDTH + 1, columnOf);
    const summary = `${countOf(spans.length, spanNoun)}, up to ${Math.max(...counts)} in a column`;
    return [density(counts, "=").join(""), summary];
  }
  return rows.map((row) =>
    write(
      row.map(({ left, right, end }) => {
        const close = end === Infinity ? ">" : "]";
        return { left, text: left === right ? "=" : `[${"=".repeat(right - left - 1)}${close}` };
      }),
    ),
  );
}

/** A character for each count: digits while they suffice, and bars beyond. */
function density(counts: readonly number[], one: string): string[] {
  const peak = Math.max(...counts);
  return counts.map((count) => {
    if (count === 0) return " ";
    if (peak > 9) return BLOCKS[Math.ceil((count / peak) * BLOCKS.length) - 1]!;
    return count === 1 ? one : String(count);
  });
}

function write(pieces: readonly { left: number; text: string }[], fill = " "): string {
  return pieces.reduce((row, { left, text }) => row.padEnd(left, fill) + text, "");
}

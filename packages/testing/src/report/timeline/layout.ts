import { countOf, formatMs } from "@tickwise/scheduler/internal/helpers";
import type { Span } from "../../records/read.js";
import type { Lane, Mark } from "./lanes.js";

/** A lane with more marks than this shows how many there are, not what they are. */
export const MAX_LABELLED = 16;
/** Overlapping spans get a row each, up to this many. */
const MAX_SPAN_ROWS = 4;

/** Something that takes up the positions from `left` to `right`, both included. */
export interface Placed {
  readonly left: number;
  readonly right: number;
}

/** Puts each item in the first row with room for it. Gives `undefined` if that takes over `most`. */
export function intoRows<T extends Placed>(
  items: readonly T[],
  most = Infinity,
): T[][] | undefined {
  const rows: T[][] = [];
  for (const item of items) {
    const row = rows.find((placed) => placed.at(-1)!.right < item.left);
    if (row) row.push(item);
    else if (rows.push([item]) > most) return undefined;
  }
  return rows;
}

/** A lane's spans in rows, or `undefined` if there are too many to draw one by one. */
export function spanRows(
  spans: readonly Span[],
  positionOf: (time: number) => number,
): (Span & Placed)[][] | undefined {
  if (spans.length > 4 * MAX_LABELLED) return undefined;
  const placed = spans.map((span) => ({
    ...span,
    left: positionOf(span.time),
    right: positionOf(span.end),
  }));
  return intoRows(placed, MAX_SPAN_ROWS);
}

/** How many of the marks or spans touch each of `cells` cells. */
export function countPerCell(
  items: readonly { readonly time: number; readonly end?: number }[],
  cells: number,
  cellOf: (time: number) => number,
): number[] {
  const changes = Array.from({ length: cells + 1 }, () => 0);
  for (const { time, end = time } of items) {
    changes[cellOf(time)]!++;
    changes[cellOf(end) + 1]!--;
  }
  let count = 0;
  return changes.slice(0, cells).map((change) => (count += change));
}

/** What a sparse lane says about its marks. Those that read alike share one caption: `250 ×3`. */
export function captionsOf(marks: readonly Mark[]): { mark: Mark; caption: string }[] {
  const runs: { mark: Mark; text: string; count: number }[] = [];
  for (const mark of marks) {
    const text = captionOf(mark);
    if (runs.at(-1)?.text === text) runs.at(-1)!.count++;
    else runs.push({ mark, text, count: 1 });
  }
  return runs.map(({ mark, text, count }) => ({
    mark,
    caption: count === 1 ? text : `${text} ×${count}`,
  }));
}

function captionOf({ time, text }: Mark): string {
  const value = text();
  return value === "" ? formatMs(time) : `${value}@${formatMs(time)}`;
}

/** What a dense lane says about its marks. */
export function summaryOf({ marks }: Lane, peak: number, cellMs: number): string {
  const values = marks.filter(({ kind }) => kind === "N").length;
  const ending = marks.at(-1)!.kind === "N" ? "" : `; ${captionOf(marks.at(-1)!)}`;
  const cell = formatMs(Number(cellMs.toPrecision(3)));
  return `${countOf(values, "event")}, up to ${peak} in ${cell} ms${ending}`;
}

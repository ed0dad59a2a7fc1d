import { formatCount, formatMs } from "@tickwise/scheduler/internal/helpers";
import type { Span } from "../records/read.js";
import { drawLanes } from "./timeline/text.js";
import { readLane, spanLane } from "./timeline/lanes.js";

const MAX_LISTED = 12;
/** Times from 1990 on come from a log, not from a virtual clock. */
export const LOOKS_LIKE_A_DATE = Date.UTC(1990, 0);

/** Times in a list, with the middle of a long one left out. */
export function listTimes(times: ArrayLike<number>): string {
  const all = Array.from(times);
  if (all.length <= MAX_LISTED) return all.map(formatMs).join(", ");
  const [first, last] = [all.slice(0, MAX_LISTED - 4), all.slice(-2)];
  const between = formatCount(all.length - first.length - last.length);
  return `${listTimes(first)}, … ${between} more …, ${listTimes(last)}`;
}

/** Draws series of times around a span, with the span on a lane of its own. */
export function drawStretch(
  series: Record<string, Float64Array>,
  label: string,
  span: Span,
): string {
  const margin = (span.end - span.time) / 4 || 1;
  // The axis is rounded outward, so a little more than the margin can show.
  const isNear = (time: number) => time >= span.time - 8 * margin && time <= span.end + 8 * margin;
  const lanes = Object.entries(series).map(([name, all]) =>
    readLane(name, Array.from(all.filter(isNear))),
  );
  const from = span.time < 0 ? span.time - margin : Math.max(0, span.time - margin);
  const timeline = drawLanes([...lanes, spanLane(label, [span])], { from, to: span.end + margin });
  const date = span.time >= LOOKS_LIKE_A_DATE && new Date(span.time).toJSON();
  return date ? `${timeline}\n\nAs a date, ${formatMs(span.time)} is ${date}.` : timeline;
}

// The public side of timelines. What draws them loads on first need.
import type { TimelineOptions } from "./axis.js";
import { readLanes, type Lanes } from "./lanes.js";
import { drawSvg } from "./svg.js";
import { drawLanes } from "./text.js";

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

/**
 * Draws lanes on one time axis as a standalone SVG image. Dense lanes become histograms.
 *
 * @example
 * writeFileSync("search.svg", timelineSvg({ keys, result }));
 */
export function timelineSvg(lanes: Lanes, options: TimelineOptions = {}): string {
  return drawSvg(readLanes(lanes), options);
}

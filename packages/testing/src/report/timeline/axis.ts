import {
  checkNotBelow,
  checkNumber,
  checkOptions,
  formatMs,
  numbers,
} from "@tickwise/scheduler/internal/helpers";
import { tellLabelsApart } from "./labels.js";
import type { Lane } from "./lanes.js";

/** The stretch of time that a timeline shows. By default, all that happened. */
export interface TimelineOptions {
  /** The first time to show. Default: early enough for all that happened. */
  from?: number;
  /** The last time to show. Default: late enough for all that happened. */
  to?: number;
}

/** A time axis from one round number to another. */
export interface Axis {
  readonly from: number;
  readonly to: number;
  readonly ticks: readonly number[];
}

/** The lanes cut down to the stretch that `options` ask for, and an axis `room` characters wide. */
export function frame(
  lanes: readonly Lane[],
  options: TimelineOptions,
  room: number,
): { lanes: Lane[]; axis: Axis } {
  checkOptions(options, ["from", "to"]);
  const from =
    options.from === undefined ? -Infinity : checkNumber("from", options.from, numbers.finite);
  const to = options.to === undefined ? Infinity : checkNumber("to", options.to, numbers.finite);
  checkNotBelow("to", to, "from", from);

  let [first, last] = [Infinity, -Infinity];
  const include = (time: number): void => {
    if (!Number.isFinite(time) || time < from || time > to) return;
    first = Math.min(first, time);
    last = Math.max(last, time);
  };
  [from, to].forEach(include);
  for (const { marks, spans } of lanes) {
    for (const { time } of marks) include(time);
    for (const { time, end } of spans) [time, end].forEach(include);
  }

  // Rounding widens the axis, and a lane must show all that lies under it.
  const axis = first === Infinity ? roundAxis(0, 0, room) : roundAxis(first, last, room);
  const cut = (lane: Lane): Lane => ({
    ...lane,
    marks: lane.marks.filter(({ time }) => time >= axis.from && time <= axis.to),
    spans: lane.spans.filter(({ time, end }) => end >= axis.from && time <= axis.to),
  });
  return { lanes: tellLabelsApart(lanes.map(cut)), axis };
}

/** Where a time lies on the axis, from 0 to 1. */
export function shareOf({ from, to }: Axis, time: number): number {
  return Math.min(1, Math.max(0, (time - from) / (to - from)));
}

function roundAxis(first: number, last: number, room: number): Axis {
  const labelWidth =
    Math.max(...[first, last].map((time) => formatMs(Math.round(time)).length)) + 4;
  const most = Math.max(2, Math.min(8, Math.floor(room / labelWidth) - 1));
  // Steps must stay above the float spacing of the times, or the ticks would coincide.
  const rough = Math.max((last - first || 10) / most, Math.abs(last) * 1e-14, 1e-6);
  const power = 10 ** Math.floor(Math.log10(rough));
  const step = [1, 2, 5, 10].find((factor) => factor * power >= rough)! * power;
  const start = Math.floor(first / step);
  const steps = Math.max(1, Math.ceil(last / step) - start);
  const ticks = Array.from({ length: steps + 1 }, (_, index) => (start + index) * step);
  return { from: Math.min(ticks[0]!, first), to: Math.max(ticks.at(-1)!, last), ticks };
}

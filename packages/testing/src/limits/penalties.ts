import { formatMs } from "@tickwise/scheduler/internal/helpers";
import { roundingErrorAt } from "../records/rounding.js";
import { drawStretch } from "../report/stretch.js";
import { limitInWords, type CheckedLimit, type CheckedWindow } from "./limit.js";
import type { Admitted, Breach } from "./model.js";
import { windowModel } from "./windows.js";

/** A request that was turned away. */
export interface Refusal {
  readonly time: number;
  readonly weight: number;
  /** How many events had, or may have, been let through before it. */
  readonly after: number;
  /** The last time at which it may have been decided. Default: `time`. */
  readonly decidedBy?: number;
  /** Set if it may have left no trace in the limiter. */
  readonly isDoubtful?: boolean;
}

/** What a limiter that says yes or no did for one key. */
export interface Decisions<R extends Refusal = Refusal> {
  readonly admitted: Admitted;
  /** In order of `time` and of `after`. */
  readonly refusals: readonly R[];
  /** For how many milliseconds after there is room a request may still be refused. */
  readonly tolerance: number;
}

/** What the blocks of a limit make of the refusals. */
export interface Blocks<R> {
  /** Those that surely began a block. Where the limit has none, these are all. */
  readonly outside: readonly R[];
  /** Those, and the ones for which it is not sure. */
  readonly perhapsOutside: readonly R[];
}

/** Sorts out the refusals that came while the key was shut. */
export function blocksOf<R extends Refusal>(
  limit: CheckedLimit,
  { refusals, tolerance }: Decisions<R>,
): Blocks<R> {
  const blockFor = limit.kind === "window" ? limit.blockFor : 0;
  if (blockFor === 0) return { outside: refusals, perhapsOutside: refusals };
  const [outside, perhapsOutside]: [R[], R[]] = [[], []];
  let [surelyUntil, perhapsUntil] = [-Infinity, -Infinity];
  for (const refusal of refusals) {
    const { time, decidedBy = time } = refusal;
    const error = roundingErrorAt(time);
    if (decidedBy + error < surelyUntil) continue;
    perhapsOutside.push(refusal);
    if (time + error >= perhapsUntil && !refusal.isDoubtful) {
      outside.push(refusal);
      surelyUntil = time + blockFor;
    }
    perhapsUntil = Math.max(perhapsUntil, decidedBy + blockFor + tolerance);
  }
  return { outside, perhapsOutside };
}

/** The first event that was let in while the key was shut. */
export function breachOfBlock(limit: CheckedLimit, decisions: Decisions): Breach | undefined {
  if (limit.kind !== "window" || limit.blockFor === 0) return undefined;
  const { times } = decisions.admitted;
  for (const { time, after } of blocksOf(limit, decisions).outside) {
    const [next = Infinity, end] = [times[after], time + limit.blockFor];
    if (next + roundingErrorAt(end) >= end) continue;
    return {
      excess: 1,
      explain: (whose, lanes = { events: times }) => ({
        message:
          `Let in while shut${whose}: a request got in at ${formatMs(next)}, though the refusal at ` +
          `${formatMs(time)} shuts the key for ${formatMs(limit.blockFor)} ms, until ` +
          `${formatMs(end)}.\n\n${drawStretch(lanes, "shut", { time, end })}`,
        actual: next,
        expected: end,
      }),
    };
  }
  return undefined;
}

/** The events and the refusals as one series. Refusal number `n`, from 0, is at `after + n` in it. */
export function withRefusals(admitted: Admitted, refusals: readonly Refusal[]): Admitted {
  const length = admitted.times.length + refusals.length;
  const [times, weights] = [new Float64Array(length), new Float64Array(length)];
  for (let [place, next] = [0, 0]; place < length; place++) {
    const event = place - next;
    const refusal = refusals[next]?.after === event ? refusals[next++] : undefined;
    times[place] = refusal?.time ?? admitted.times[event]!;
    weights[place] = refusal?.weight ?? admitted.weights?.[event] ?? 1;
  }
  return { times, weights, wallStart: admitted.wallStart };
}

/** The first event that did not fit into a window in which refusals count. */
export function breachWithRefusals(limit: CheckedWindow, decisions: Decisions): Breach | undefined {
  const { times } = decisions.admitted;
  const counted = blocksOf(limit, decisions).outside;
  const model = windowModel(limit, withRefusals(decisions.admitted, counted));
  let before = 0;
  const time = times.find((_, index) => {
    while (before < counted.length && counted[before]!.after <= index) before++;
    return model.roomAfter(index + before) < 0;
  });
  if (time === undefined) return undefined;
  const stretch = { time: Math.max(times[0]!, time - limit.per), end: time };
  return {
    excess: 1,
    explain: (whose, lanes = { events: times }) => ({
      message:
        `Refusals not counted${whose}: a request got in at ${formatMs(time)}, though with the ` +
        `refusals before it ${limitInWords(limit)} had no room for it.\n\n` +
        drawStretch(lanes, "before it", stretch),
      actual: true,
      expected: false,
    }),
  };
}

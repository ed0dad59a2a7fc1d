import { roundingErrorAt } from "../records/rounding.js";
import { isWeighed, type CheckedLimit } from "./limit.js";
import { modelOf } from "./model-of.js";
import type { Breach } from "./model.js";
import {
  blocksOf,
  breachOfBlock,
  breachWithRefusals,
  withRefusals,
  type Decisions,
  type Refusal,
} from "./penalties.js";

/** Where something was let in that the limit forbids, if anywhere. */
export function wrongAdmission(limit: CheckedLimit, decisions: Decisions): Breach | undefined {
  const over = modelOf(limit, decisions.admitted).breach();
  if (limit.kind !== "window" || !limit.refusalsCount)
    return over ?? breachOfBlock(limit, decisions);
  // A refusal may have opened an anchored window, so the events alone prove nothing.
  const counted = breachWithRefusals(limit, decisions);
  return counted ? (over ?? counted) : breachOfBlock(limit, decisions);
}

/**
 * The refusals of what had fitted throughout the last `tolerance`. Nothing has fitted for an
 * infinite time.
 */
export function wrongRefusals<R extends Refusal>(
  limit: CheckedLimit,
  decisions: Decisions<R>,
): R[] {
  const { admitted, tolerance } = decisions;
  if (tolerance === Infinity) return [];
  const { outside, perhapsOutside } = blocksOf(limit, decisions);
  const counted = limit.kind === "window" && limit.refusalsCount ? perhapsOutside : [];
  const series = counted.length > 0 ? withRefusals(admitted, counted) : admitted;
  const model = modelOf(limit, series);
  // Room is least at the start of that time or just after an event in it. Of those events, `tight`
  // holds from `head` on each that left less room than all later ones.
  const tight: number[] = [];
  let [head, seen, earlier, countedBefore] = [0, 0, 0, 0];
  return outside.filter((refusal) => {
    while (countedBefore < counted.length && counted[countedBefore] !== refusal) countedBefore++;
    const after = refusal.after + countedBefore;
    const weight = isWeighed(limit) ? refusal.weight : 1;
    for (; seen < after; seen++) {
      const room = model.roomAfter(seen);
      while (tight.length > head && model.roomAfter(tight.at(-1)!) >= room) tight.pop();
      tight.push(seen);
    }
    const from = refusal.time - tolerance;
    while (earlier < after && series.times[earlier]! <= from) earlier++;
    while (head < tight.length && tight[head]! < earlier) head++;
    if (head < tight.length && model.roomAfter(tight[head]!) < weight) return false;
    return model.freeAt(earlier, weight) <= from + roundingErrorAt(refusal.time);
  });
}

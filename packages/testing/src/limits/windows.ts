import { countOf, formatMs } from "@tickwise/scheduler/internal/helpers";
import { firstIndexWhere } from "../records/bisect.js";
import { driftAt, roundingErrorAt } from "../records/rounding.js";
import { drawStretch, listTimes } from "../report/stretch.js";
import { formatAmount, type CheckedWindow } from "./limit.js";
import { totalsOf, type Admitted, type Breach, type Model } from "./model.js";

/** Where a fixed window starts, on the scale of events whose time 0 is `wallStart`. */
export function originOf({ origin, originIsDate, per }: CheckedWindow, wallStart: number): number {
  return originIsDate ? (origin - wallStart) % per : origin;
}

/** The model of sliding, fixed and anchored windows. */
export function windowModel(checked: CheckedWindow, admitted: Admitted): Model {
  const { limit, per, window } = checked;
  const { times, weights } = admitted;
  const totals = totalsOf(admitted);
  const { firsts, starts } = windowsOf(checked, admitted);
  const heldAt = (index: number): number => totals.between(firsts[index]!, index + 1);
  const roomFrom = (first: number, end: number): number =>
    limit -
    totals.between(first, end) +
    totals.roundingError(end) +
    (weights ? roundingErrorAt(limit) : 0);
  const roomAfter = (index: number): number => roomFrom(firsts[index]!, index + 1);

  function freeAt(count: number, weight: number): number {
    if (weight > roomFrom(count, count)) return Infinity;
    if (window !== "sliding") {
      return count === 0 || weight <= roomAfter(count - 1) ? -Infinity : starts[count - 1]! + per;
    }
    // The fewest events that must have left the window.
    const gone = firstIndexWhere(count, (first) => weight <= roomFrom(first, count));
    return gone === 0 ? -Infinity : times[gone - 1]! + per;
  }

  function breach(): Breach | undefined {
    let [last, held] = [-1, 0];
    for (let index = 0; index < times.length; index++) {
      if (roomAfter(index) < 0 && heldAt(index) > held) [last, held] = [index, heldAt(index)];
    }
    if (last < 0) return undefined;
    const start = starts[last]!;
    const inside = times.subarray(firsts[last], last + 1);
    return {
      excess: held - limit,
      explain: (whose, lanes = { events: times }) => ({
        message:
          `Rate exceeded${whose}: ${countOf(inside.length, "event")}` +
          `${weights ? ` of weight ${formatAmount(held)}` : ""} in the ${window} window ` +
          `[${formatMs(start)}, ${formatMs(start + per)}), ${formatAmount(held - limit)} over the ` +
          `limit of ${formatAmount(limit)} per ${formatMs(per)} ms.\n\n` +
          `Events in it: ${listTimes(inside)}\n\n` +
          drawStretch(lanes, "window", { time: start, end: start + per }),
        actual: held,
        expected: limit,
      }),
    };
  }

  return { breach, roomAfter, freeAt };
}

/**
 * For each event, the start of the fullest window that ends with it, and the first event in that.
 * A sliding window can always be moved to start at an event, so only those are tried.
 */
function windowsOf(
  checked: CheckedWindow,
  { times, wallStart }: Admitted,
): { firsts: Uint32Array; starts: Float64Array } {
  const { limit, per, window } = checked;
  const origin = originOf(checked, wallStart);
  const [firsts, starts] = [new Uint32Array(times.length), new Float64Array(times.length)];
  const hasClosed = (start: number, time: number): boolean =>
    time - start >= per - driftAt(start + per, Math.max(limit, 1), per);
  let first = 0;
  times.forEach((time, index) => {
    if (window === "fixed") {
      const number = Math.floor((time - origin + driftAt(time, index + 1, per)) / per);
      starts[index] = origin + number * per;
      if (starts[index] !== starts[first]) first = index;
    } else {
      while (hasClosed(times[first]!, time)) first = window === "sliding" ? first + 1 : index;
      starts[index] = times[first]!;
    }
    firsts[index] = first;
  });
  return { firsts, starts };
}

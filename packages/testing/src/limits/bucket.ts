import { countOf, formatMs } from "@tickwise/scheduler/internal/helpers";
import { driftAt } from "../records/rounding.js";
import { drawStretch, listTimes } from "../report/stretch.js";
import type { BucketLimit } from "./limit.js";
import { totalsOf, type Admitted, type Breach, type Model } from "./model.js";

/** The model of a token bucket. It works from when that was last full, so rounding does not add up. */
export function bucketModel({ capacity, refill, per }: BucketLimit, admitted: Admitted): Model {
  const { times, weights } = admitted;
  const totals = totalsOf(admitted);
  const inflow = (first: number, last: number): number =>
    ((times[last]! - times[first]!) * refill) / per;

  // For each event, the last one that found the bucket full.
  const firsts = new Uint32Array(times.length);
  for (let last = 1; last < times.length; last++) {
    const first = firsts[last - 1]!;
    firsts[last] = inflow(first, last) >= totals.between(first, last) ? last : first;
  }
  const takenAt = (last: number): number => totals.between(firsts[last]!, last + 1);
  const debtAt = (last: number): number => takenAt(last) - capacity - inflow(firsts[last]!, last);
  const roundingErrorAt = (last: number): number =>
    (driftAt(times[last]!, last - firsts[last]! + 1, per / refill) * refill) / per +
    totals.roundingError(last + 1);

  function freeAt(count: number, weight: number): number {
    if (weight > capacity) return Infinity;
    const lacking = count === 0 ? 0 : takenAt(count - 1) + weight - capacity;
    if (lacking <= totals.roundingError(count)) return -Infinity;
    return times[firsts[count - 1]!]! + (lacking * per) / refill;
  }

  function breach(): Breach | undefined {
    let [last, debt] = [-1, 0];
    for (let index = 0; index < times.length; index++) {
      if (debtAt(index) > debt + roundingErrorAt(index)) [last, debt] = [index, debtAt(index)];
    }
    if (last < 0) return undefined;
    const burst = times.subarray(firsts[last], last + 1);
    const [time, end] = [burst[0]!, burst.at(-1)!];
    const available = capacity + inflow(firsts[last]!, last);
    return {
      excess: debt,
      explain: (whose, lanes = { events: times }) => ({
        message:
          `Token bucket ran dry${whose}: ${countOf(burst.length, "event")}` +
          `${weights ? ` of weight ${formatMs(takenAt(last))}` : ""} from ${formatMs(time)} to ` +
          `${formatMs(end)}, ${formatMs(debt)} more than the ${formatMs(available)} tokens it had ` +
          `(capacity ${capacity}, plus ${refill} per ${formatMs(per)} ms).\n\n` +
          `Events in it: ${listTimes(burst)}\n\n` +
          drawStretch(lanes, "burst", { time, end }),
        actual: takenAt(last),
        expected: available,
      }),
    };
  }

  return { breach, roomAfter: (index) => roundingErrorAt(index) - debtAt(index), freeAt };
}

import {
  checkNumber,
  checkOptions,
  countOf,
  formatMs,
  numbers,
} from "@tickwise/scheduler/internal/helpers";
import { driftAt } from "../../records/noise.js";
import { drawStretch, listTimes } from "../../report/stretch.js";
import { raise, type Failure } from "../failure.js";
import {
  checkGroups,
  GROUP_OPTIONS,
  type Breach,
  type Events,
  type GroupOptions,
  type TimedEvent,
} from "./events.js";

/** Options of {@link assertTokenBucket}. */
export interface TokenBucketOptions<E = TimedEvent> extends GroupOptions<E> {
  /** The most tokens that the bucket holds. It starts full, and each event takes one. */
  capacity: number;
  /** How many tokens flow in, evenly, over `per` milliseconds. */
  refill: number;
  per: number;
}

/**
 * Asserts that a token bucket that starts full never runs dry.
 *
 * @example
 * assertTokenBucket(send, { capacity: 10, refill: 1, per: 1000 });
 */
export function assertTokenBucket<E extends TimedEvent>(
  events: Events<E>,
  options: TokenBucketOptions<E>,
): void {
  raise(checkTokenBucket(events, options), assertTokenBucket);
}

export function checkTokenBucket(
  events: unknown,
  options: TokenBucketOptions<never>,
): Failure | undefined {
  checkOptions(options, ["capacity", "refill", "per", ...GROUP_OPTIONS]);
  checkNumber("capacity", options.capacity, numbers.positive);
  checkNumber("refill", options.refill, numbers.positive);
  checkNumber("per", options.per, numbers.positive);
  return checkGroups(events, options, (times) => deepestDebt(times, options));
}

/** Works from the last time the bucket was full, so that rounding errors do not add up. */
function deepestDebt(
  times: Float64Array,
  { capacity, refill, per }: TokenBucketOptions<never>,
): Breach | undefined {
  const inflow = (ms: number): number => (ms * refill) / per;
  let worst = { first: 0, last: 0, debt: 0 };
  let first = 0;
  times.forEach((time, last) => {
    if (inflow(time - times[first]!) >= last - first) first = last;
    const taken = last - first + 1;
    const debt = taken - capacity - inflow(time - times[first]!);
    const noise = inflow(driftAt(time, taken, per / refill));
    if (debt > worst.debt + noise) worst = { first, last, debt };
  });
  if (worst.debt === 0) return undefined;

  const burst = times.subarray(worst.first, worst.last + 1);
  const [time, end] = [burst[0]!, burst.at(-1)!];
  const available = capacity + inflow(end - time);
  return {
    excess: worst.debt,
    explain: (whose) => ({
      message:
        `Token bucket ran dry${whose}: ${countOf(burst.length, "event")} from ${formatMs(time)} to ` +
        `${formatMs(end)}, ${formatMs(worst.debt)} more than the ${formatMs(available)} tokens it had ` +
        `(capacity ${capacity}, plus ${refill} per ${formatMs(per)} ms).\n\n` +
        `Events in it: ${listTimes(burst)}\n\n` +
        drawStretch({ events: times }, "burst", { time, end }),
      actual: burst.length,
      expected: available,
    }),
  };
}

// What each limit means, worked out the slow way and sharing nothing with the kit's models.
import * as fc from "fast-check";

const upTo = (max) => fc.integer({ min: 1, max });

export const windows = fc.oneof(
  fc.record({ limit: upTo(3), per: upTo(8), window: fc.constantFrom("sliding", "anchored") }),
  fc.record({ limit: upTo(3), per: upTo(8), window: fc.constant("fixed"), origin: fc.nat(9) }),
);
export const buckets = fc.record({ capacity: upTo(3), refill: upTo(3), per: upTo(8) });
export const rateLimits = fc.oneof(windows, windows, buckets, fc.record({ spacing: upTo(6) }));
export const anyLimits = fc.oneof(rateLimits, rateLimits, fc.record({ concurrency: upTo(3) }));

/** Whether one more event fits at `now`, after those of `taken` that have happened by then. */
export function fits(limit, taken, now, weight = 1) {
  const past = taken.filter(({ time }) => time <= now);
  const weightFrom = (start) =>
    past.reduce((sum, event) => sum + (event.time >= start ? (event.weight ?? 1) : 0), weight);
  const { per, origin = 0 } = limit;
  if (limit.concurrency) return past.filter(({ end }) => end > now).length < limit.concurrency;
  if (limit.spacing) return past.every(({ time }) => now - time >= limit.spacing);
  if (limit.capacity) {
    return [...past.map(({ time }) => time), now].every(
      (start) => weightFrom(start) * per <= limit.capacity * per + (now - start) * limit.refill,
    );
  }
  let start = now - per + 1;
  if (limit.window === "fixed") while ((start - origin) % per !== 0) start++;
  if (limit.window === "anchored") {
    start = -Infinity;
    for (const { time } of [...past, { time: now }]) if (time >= start + per) start = time;
  }
  return weightFrom(start) <= limit.limit;
}

import * as fc from "fast-check";
import { expect, test } from "vitest";
import * as kit from "@tickwise/testing";

const small = fc.integer({ min: 1, max: 6 });
const times = fc.array(fc.nat(30), { minLength: 1, maxLength: 10 });
const sorted = (list) => list.toSorted((a, b) => a - b);
const gapsOf = (list) => sorted(list).flatMap((time, i, all) => (i === 0 ? [] : time - all[i - 1]));
const instants = Array.from({ length: 80 }, (_, i) => i - 10);

/** Checks that both give the same verdict, and that both verdicts occur. */
function agree(input, assertion, bruteForce) {
  const seen = new Set();
  const property = fc.property(input, (given) => {
    const { passes, actual } = bruteForce(given);
    seen.add(passes);
    if (passes) return assertion(given);
    const details = { name: "AssertionError", ...(actual !== undefined && { actual }) };
    expect(() => assertion(given)).toThrow(expect.objectContaining(details));
  });
  fc.assert(property, { seed: 7, numRuns: 400 });
  expect(seen).toEqual(new Set([true, false]));
}

test("assertRate", () => {
  const options = fc.record({
    limit: small,
    per: small,
    window: fc.constantFrom("sliding", "fixed"),
    origin: fc.nat(5),
  });
  agree(
    fc.tuple(times, options),
    (args) => kit.assertRate(...args),
    ([events, { limit, per, window, origin }]) => {
      const starts = instants.filter(
        (start) => window === "sliding" || (start - origin) % per === 0,
      );
      const most = Math.max(
        ...starts.map((start) => events.filter((t) => t >= start && t < start + per).length),
      );
      return { passes: most <= limit, actual: most };
    },
  );
});

test("assertSpacing", () => {
  const options = fc
    .tuple(fc.nat(3), fc.integer({ min: 3, max: 20 }))
    .map(([min, max]) => ({ min, max }));
  agree(
    fc.tuple(times, options),
    (args) => kit.assertSpacing(...args),
    ([events, { min, max }]) => ({
      passes: gapsOf(events).every((gap) => gap >= min && gap <= max),
    }),
  );
});

test("assertTokenBucket", () => {
  const options = fc.record({
    capacity: fc.integer({ min: 1, max: 3 }),
    refill: fc.integer({ min: 1, max: 2 }),
    per: small,
  });
  agree(
    fc.tuple(times, options),
    (args) => kit.assertTokenBucket(...args),
    ([events, { capacity, refill, per }]) => {
      // In units of 1 / per of a token, so that the arithmetic is exact.
      let level = capacity * per;
      const levels = instants.map((now) => {
        level =
          Math.min(capacity * per, level + refill) - per * events.filter((t) => t === now).length;
        return level;
      });
      return { passes: Math.min(...levels) >= 0 };
    },
  );
});

test("assertBackoff", () => {
  const options = fc.record({
    initial: fc.constantFrom(4, 8),
    factor: fc.constantFrom(1, 2),
    max: fc.constantFrom(8, 20, Infinity),
    jitter: fc.constantFrom(0, 0.25),
  });
  const planned = ({ initial, factor, max }, i) => Math.min(initial * factor ** i, max);
  const input = fc
    .tuple(options, fc.array(fc.constantFrom(0, 0, 0, 1, -1, 2, -2, 3), { maxLength: 4 }))
    .map(([given, errors]) => [
      errors.reduce((list, error, i) => [...list, list.at(-1) + planned(given, i) + error], [3]),
      given,
    ]);
  agree(
    input,
    (args) => kit.assertBackoff(...args),
    ([events, given]) => ({
      passes: gapsOf(events).every(
        (gap, i) => Math.abs(gap - planned(given, i)) <= given.jitter * planned(given, i),
      ),
    }),
  );
});

test("assertConcurrency", () => {
  const span = fc
    .tuple(fc.nat(20), fc.constantFrom(0, 1, 2, 5, 9, Infinity))
    .map(([time, length]) => ({ time, end: time + length }));
  const input = fc.tuple(
    fc.array(span, { minLength: 1 }),
    fc.record({ max: fc.integer({ min: 1, max: 3 }) }),
  );
  agree(
    input,
    (args) => kit.assertConcurrency(...args),
    ([spans, { max }]) => {
      const most = Math.max(
        ...instants.map((now) => spans.filter(({ time, end }) => time <= now && now < end).length),
      );
      return { passes: most <= max, actual: most };
    },
  );
});

test("assertNoNeedlessWait", () => {
  const options = fc.record({
    limit: fc.integer({ min: 1, max: 3 }),
    per: small,
    tolerance: fc.nat(1),
  });
  const input = fc
    .tuple(times, fc.infiniteStream(fc.constantFrom(0, 0, 0, 0, 1, 2)), options)
    .map(([requested, extra, given]) => {
      // A limiter that tries every millisecond, and sometimes dawdles.
      const released = [];
      let longest = 0;
      for (const asked of sorted(requested)) {
        let now = asked;
        while (released.filter((t) => t > now - given.per).length >= given.limit) now++;
        const time = Math.max(now + extra.next().value, released.at(-1) ?? 0);
        longest = Math.max(longest, time - now);
        released.push(time);
      }
      return { args: [requested, released, given], passes: longest <= given.tolerance };
    });
  agree(
    input,
    ({ args }) => kit.assertNoNeedlessWait(...args),
    ({ passes }) => ({ passes }),
  );
});

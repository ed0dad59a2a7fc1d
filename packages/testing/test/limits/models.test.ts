import * as fc from "fast-check";
import { expect, test } from "vitest";
import * as kit from "@tickwise/testing";
import { failureOf, holds } from "../support.js";
import { buckets, fits, rateLimits, windows } from "../assert/rates/naive.js";

const requests = fc
  .array(
    fc.record({ time: fc.nat(25), weight: fc.constantFrom(1, 1, 1, 0, 0.5, 2), odd: fc.nat(9) }),
    {
      minLength: 1,
      maxLength: 12,
      size: "max",
    },
  )
  .map((list) => list.toSorted((a, b) => a.time - b.time));
const weighed = (limit) => (limit.spacing ? limit : { ...limit, weight: ({ weight }) => weight });

/** Runs a property that returns the verdict that it checked, and sees that each kind occurs. */
function sees(verdicts, ...property) {
  const [seen, check] = [new Set(), property.pop()];
  const noting = (...args) => void seen.add(check(...args));
  fc.assert(fc.property(...property, noting), { seed: 3, numRuns: 1000 });
  expect(seen).toEqual(new Set(verdicts));
}

test("windows and buckets with weights agree with brute force", () => {
  sees([true, false], fc.oneof(windows, buckets), requests, (limit, events) => {
    const kept = events.every(({ time, weight }, i) =>
      fits(limit, events.slice(0, i), time, weight),
    );
    const assertion = limit.capacity ? kit.assertTokenBucket : kit.assertRate;
    expect(holds(() => assertion(events, weighed(limit)))).toBe(kept);
    return kept;
  });
});

test("assertAdmission agrees with brute force", () => {
  sees(["right", "over", "refused"], rateLimits, requests, fc.nat(4), (limit, asked, tolerance) => {
    const [taken, wrong] = [[], new Set()];
    const decisions = asked.map(({ time, weight, odd }) => {
      const fitted = (now) => fits(limit, taken, now, weight);
      const allowed = fitted(time) !== (odd === 5);
      const instants = Array.from({ length: tolerance + 1 }, (_, ago) => time - ago);
      if (allowed && !fitted(time)) wrong.add("over");
      if (!allowed && instants.every((now) => fitted(now))) wrong.add("refused");
      if (allowed) taken.push({ time, weight });
      return { time, weight, allowed };
    });
    const verdict = ["over", "refused"].find((kind) => wrong.has(kind)) ?? "right";
    const check = () => kit.assertAdmission(decisions, { ...weighed(limit), tolerance });
    if (verdict === "right") check();
    else expect(failureOf(check).startsWith("Refused")).toBe(verdict === "refused");
    return verdict;
  });
});

test("assertNoNeedlessWait agrees with brute force on every kind of limit", () => {
  // A bucket that has room only between whole milliseconds is always waited for too long.
  const limits = rateLimits.map((limit) =>
    limit.refill ? { ...limit, refill: 1, per: 2 * limit.per } : limit,
  );
  sees([true, false], limits, requests, (limit, asked) => {
    const released = [];
    let prompt = true;
    for (const { time, weight: wanted, odd } of asked) {
      const weight = Math.min(wanted, limit.limit ?? limit.capacity ?? 1);
      let now = Math.max(time, released.at(-1)?.time ?? 0);
      while (!fits(limit, released, now, weight)) now++;
      prompt &&= odd !== 5;
      released.push({ time: now + (odd === 5 ? 1 : 0), weight });
    }
    expect(holds(() => kit.assertNoNeedlessWait(asked, released, weighed(limit)))).toBe(prompt);
    return prompt;
  });
});

import { describe, expect, test } from "vitest";
import { verifyLimiter } from "@tickwise/testing/verify";
import { cheapScheduler as scheduler, seeds, underEach } from "../seeds.js";
import { limiters } from "./planted.js";
import { failureOf, LIMITER_LAWS } from "./verdicts.js";

const LAWS = {
  "Needless wait": "wait",
  "Request overtaken": "order",
  "Request lost": "lost",
  "Request doubled": "doubled",
  "Refused what fitted": "refusal",
};

describe.for(Object.entries(limiters))("$0", ([, { create, limit, options, faults }]) => {
  const verify = (seed, fault?, except?) =>
    verifyLimiter((call) => create(call, fault), limit, { ...options, seed, except, scheduler });

  test("passes when it is right", async () => {
    await underEach(seeds.slice(0, 3), (seed) => expect(verify(seed)).resolves.toBeUndefined());
  });

  test.for(Object.entries(faults))(
    "fails under 20 seeds of 20, with the fewest requests, when it has the fault: $0",
    async ([fault, [words, fewest]]) => {
      // With one law to check, a search ends at the first failure.
      const except = LIMITER_LAWS.filter((law) => law !== (LAWS[words] ?? "limit"));
      const errors = await underEach(seeds, (seed) => failureOf(verify(seed, fault, except)));
      const found = errors.map((error) => [
        error?.message.includes(words) ? words : error?.message,
        error?.arrivals.length,
      ]);
      expect(found).toEqual(seeds.map(() => [words, fewest]));
    },
  );
});

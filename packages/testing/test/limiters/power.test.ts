import { describe, expect, test } from "vitest";
import { verifyLimiter } from "@tickwise/testing/fast-check";
import { limiters } from "./planted.js";

const seeds = Array.from({ length: 20 }, (_, index) => index + 1);
// Stacks are for reports of leaks, and cost more than all else here.
const scheduler = { maxOrigins: 0 };

describe.for(Object.entries(limiters))("$0", ([, { create, limit, options, faults }]) => {
  test("passes when it is right", async () => {
    for (const seed of seeds.slice(0, 3)) {
      const verdict = verifyLimiter((call) => create(call), limit, { ...options, seed, scheduler });
      await expect(verdict).resolves.toBeUndefined();
    }
  });

  test.for(Object.entries(faults))(
    "fails under 20 seeds of 20, with the fewest requests, when it has the fault: $0",
    async ([fault, [words, fewest]]) => {
      const found = [];
      for (const seed of seeds) {
        const faulty = (call) => create(call, fault);
        const error = await verifyLimiter(faulty, limit, { ...options, seed, scheduler }).catch(
          (e) => e,
        );
        found.push([
          error?.message.includes(words) ? words : error?.message,
          error?.arrivals.length,
        ]);
      }
      expect(found).toEqual(seeds.map(() => [words, fewest]));
    },
  );
});

import { describe, expect, test } from "vitest";
import { verifyLimiter } from "@tickwise/testing/verify";
import { cheapScheduler as scheduler, seeds, underEach } from "../seeds.js";
import { limiters } from "./planted.js";

describe.for(Object.entries(limiters))("$0", ([, { create, limit, options, faults }]) => {
  const verify = (seed, fault?) =>
    verifyLimiter((call) => create(call, fault), limit, { ...options, seed, scheduler });

  test("passes when it is right", async () => {
    await underEach(seeds.slice(0, 3), (seed) => expect(verify(seed)).resolves.toBeUndefined());
  });

  test.for(Object.entries(faults))(
    "fails under 20 seeds of 20, with the fewest requests, when it has the fault: $0",
    async ([fault, [words, fewest]]) => {
      const errors = await underEach(seeds, (seed) => verify(seed, fault).catch((error) => error));
      const found = errors.map((error) => [
        error?.message.includes(words) ? words : error?.message,
        error?.arrivals.length,
      ]);
      expect(found).toEqual(seeds.map(() => [words, fewest]));
    },
  );
});

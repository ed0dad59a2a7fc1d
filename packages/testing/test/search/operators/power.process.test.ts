// The full search under twenty seeds, which takes too long for the quick tests.
import { expect, test } from "vitest";
import { verifyOperator } from "@tickwise/testing/verify";
import { cheapScheduler as scheduler, seeds } from "../seeds.js";
import { FAULTS, PLANTED } from "./planted.js";

const LAWS = [...new Set(FAULTS.map(({ law }) => law))];

test.for(FAULTS)("$name that $fault breaks $law under 20 seeds of 20", async ({ law, args }) => {
  const [make, options] = args();
  const except = LAWS.filter((other) => other !== law);
  for (const seed of seeds) {
    await expect(
      verifyOperator(make, { ...options, except, seed, scheduler }),
    ).rejects.toMatchObject({
      broken: [law],
    });
  }
});

test.for(Object.keys(PLANTED))("the right %s passes under 20 seeds of 20", async (name) => {
  const [make, options] = PLANTED[name].args();
  for (const seed of seeds) await verifyOperator(make, { ...options, seed, scheduler });
});

import { describe, expect, test } from "vitest";
import { LimiterError } from "@tickwise/testing/verify";
import { fail } from "../../support.js";
import { underEach } from "../seeds.js";

export const LIMITER_LAWS = "limit lost doubled answer isolation order refusal wait".split(" ");

/** The `LimiterError` of a search, or `undefined` if it passes. Any other error is thrown on. */
export const failureOf = (search) =>
  search.catch((error) => (error instanceof LimiterError ? error : fail(error)));

/** The laws that a search finds broken. */
export const brokenBy = async (search) => (await failureOf(search))?.broken ?? [];

/** The paragraphs of a failure's message, without its timelines. */
export const wordsOf = async (search) =>
  (await failureOf(search)).message.split("\n\n").filter((part) => !part.includes("+---"));

/**
 * Tests subjects that are right unless they are given the name of a fault. Each has `verify`, which
 * takes the fault and options, its `laws`, and for each fault the law that it breaks and words of the message.
 */
export function testPlanted(subjects, seeds, { runs }: { runs?: number } = {}) {
  const under = `under ${seeds.length === 1 ? "a seed" : `${seeds.length} seeds of ${seeds.length}`}`;
  describe.for(Object.entries(subjects))("$0", ([, { verify, laws, faults }]) => {
    test(`passes ${under} when it is right`, async () => {
      const found = await underEach(seeds, (seed) => failureOf(verify(undefined, { seed, runs })));
      expect(found.map((error) => error?.message)).toEqual(seeds.map(() => undefined));
    });

    test.for(Object.entries(faults))(`fails ${under} when it $0`, async ([fault, [law, words]]) => {
      // With one law to check, a search ends at the first failure.
      const except = laws.filter((other) => other !== law);
      const errors = await underEach(seeds, (seed) => failureOf(verify(fault, { seed, except })));
      const found = errors.map((error) => [
        error?.broken,
        error?.message.includes(words) ? words : error?.message,
      ]);
      expect(found).toEqual(seeds.map(() => [[law], words]));
    });
  });
}

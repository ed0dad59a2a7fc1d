import { describe, expect, onTestFinished, test, vi } from "vitest";
import { replaceRealTime } from "@tickwise/scheduler/internal/engine";
import { readSearchOptions } from "../../src/search/options.js";
import { Random } from "../../src/search/random.js";
import { search } from "../../src/search/search.js";

/** Searches numbers, starting with 1 and 2. A failure shrinks to its half. */
async function searchNumbers(fails, settings) {
  const judged = [];
  const found = await search(
    {
      openings: [() => 1, () => 2],
      draw: (random) => random.nextInt(10, 1e9),
      judge: async (input, run) => (judged.push(input), fails(run) ? { input } : undefined),
      shrink: async ({ input }) => ({ input: input / 2 }),
    },
    { runs: 5, seed: 1, ...settings },
  );
  return { judged, found };
}

describe("a search", () => {
  const never = () => false;

  test("tries the openings whatever the seed, and then the seed's draws", async () => {
    const { judged, found } = await searchNumbers(never, {});
    const other = await searchNumbers(never, { seed: 2 });
    expect([found, new Set(judged).size]).toEqual([undefined, 5]);
    expect((await searchNumbers(never, {})).judged).toEqual(judged);
    expect(other.judged.filter((input) => judged.includes(input))).toEqual([1, 2]);
  });

  test("counts openings as runs", async () => {
    expect((await searchNumbers(never, { runs: 1 })).judged).toEqual([1]);
  });

  test("stops at the first failure, and gives its run and what it shrank to", async () => {
    const { judged, found } = await searchNumbers((run) => run >= 3, {});
    expect(judged).toHaveLength(3);
    const input = judged[2];
    expect(found).toEqual({ run: 3, first: { input }, smallest: { input: input / 2 } });
  });
});

test("what a run draws from its own stretch does not shift the draws of the next", () => {
  const nextAfter = (draws) => {
    const random = Random.from(1);
    const first = random.split();
    for (let made = 0; made < draws; made++) first.nextDouble();
    return random.split().nextDouble();
  };
  expect(nextAfter(7)).toBe(nextAfter(0));
  expect(nextAfter(0)).not.toBe(Random.from(1).nextDouble());
});

test("the default seed is new each time, and leaves a mocked Math.random alone", () => {
  const mock = vi.spyOn(Math, "random").mockReturnValue(0.25);
  let now = 0;
  const restore = replaceRealTime({ now: () => (now += 0.005), dateNow: () => 1e12 });
  onTestFinished(() => mock.mockRestore());
  const seeds = Array.from({ length: 20 }, () => readSearchOptions({}, { runs: 1 }).seed);
  restore();
  expect(new Set(seeds).size).toBe(20);
  expect(seeds.every((seed) => seed === seed >>> 0)).toBe(true);
  expect(mock).not.toHaveBeenCalled();
});

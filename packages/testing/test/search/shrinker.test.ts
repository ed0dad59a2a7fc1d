import { describe, expect, test } from "vitest";
import { Shrinker } from "../../src/search/shrinker.js";

/** A shrinker that starts from `input`, and the inputs that it has run. */
function shrinking(input, fails, rules?) {
  const judged = [];
  const shrinker = new Shrinker(
    { input },
    {
      judge: async (other) => (judged.push(other), fails(other) ? { input: other } : undefined),
      inputOf: (finding) => finding.input,
      keyOf: (other) => JSON.stringify(other),
      budget: { runs: 1000 },
      ...rules,
    },
  );
  return { shrinker, judged };
}

const upTo = (length) => Array.from({ length }, (_, index) => index + 1);
const wholeList = { itemsOf: (list) => list, withItems: (items) => items };

test("the first candidate that fails becomes the best, and none is run twice", async () => {
  const { shrinker, judged } = shrinking(9, (input) => input > 4);
  expect(await shrinker.tryEach([1, 2, 1])).toBe(false);
  expect(shrinker.input).toBe(9);
  expect(await shrinker.tryEach([2, 6, 5])).toBe(true);
  expect([shrinker.input, judged]).toEqual([6, [1, 2, 6]]);
});

test("a round is repeated until it finds nothing smaller", async () => {
  const { shrinker, judged } = shrinking(9, (input) => input > 5);
  await shrinker.repeat(() => shrinker.try(shrinker.input - 1));
  expect([shrinker.input, judged]).toEqual([6, [8, 7, 6, 5]]);
});

describe("dropping chunks", () => {
  test("leaves the items that matter, in far fewer runs than there are items", async () => {
    const needed = [3, 500, 1000];
    const fails = (list) => needed.every((item) => list.includes(item));
    const { shrinker, judged } = shrinking(upTo(1000), fails);
    await shrinker.dropChunks(wholeList);
    expect(shrinker.input).toEqual(needed);
    expect(judged.length).toBeLessThan(100);
  });

  test("never leaves nothing", async () => {
    const { shrinker } = shrinking(upTo(5), () => true);
    await shrinker.dropChunks(wholeList);
    expect(shrinker.input).toEqual([5]);
  });

  test("goes on from the part of an input that took effect", async () => {
    const inputOf = ({ input }) => input.filter((item) => item % 2 === 0);
    const { shrinker, judged } = shrinking(upTo(9), (list) => list.includes(4), { inputOf });
    await shrinker.dropChunks(wholeList);
    expect(shrinker.input).toEqual([4]);
    expect(judged.flat().filter((item) => item % 2 === 1)).toEqual([]);
  });
});

test.for([
  { value: 1e6, least: 0, failsFrom: 777, lowest: 777 },
  { value: 50, least: 1, failsFrom: -5, lowest: 1 },
  { value: 50, least: 1, failsFrom: 2, lowest: 2 },
  { value: 50, least: 1, failsFrom: 50, lowest: 50 },
  { value: 1, least: 1, failsFrom: -5, lowest: 1 },
  { value: 9.5, least: 0, failsFrom: 0.1, lowest: 0.5 },
])("$value is lowered to $lowest if all from $failsFrom fail", async (row) => {
  const { value, least, failsFrom, lowest } = row;
  const { shrinker, judged } = shrinking(value, (input) => input >= failsFrom);
  await shrinker.lower({ value, least, withValue: (lower) => lower });
  expect(shrinker.input).toBe(lowest);
  expect(judged.length).toBeLessThan(25);
});

test.for([
  ["its runs are used up", { budget: { runs: 3 } }, 97],
  ["its costs are over", { budget: { runs: 50, cost: { total: 150, of: (input) => input } } }, 98],
  ["a failure is final", { isFinal: ({ input }) => input === 95 }, 95],
])("shrinking stops with the best so far when %s", async ([, rules, reached]) => {
  const { shrinker, judged } = shrinking(100, () => true, rules);
  await shrinker.repeat(() => shrinker.try(shrinker.input - 1));
  expect(await shrinker.try(0)).toBe(false);
  expect([shrinker.input, judged.at(-1)]).toEqual([reached, reached]);
});

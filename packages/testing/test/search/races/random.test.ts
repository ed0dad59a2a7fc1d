import { expect, onTestFinished, test, vi } from "vitest";
import { sleep } from "../../support.js";
import { failure, firstLine, resultsOf } from "./support.js";

const draws = async () => [Math.random(), await sleep(1).then(() => Math.random())];

test("each run has its own draws, which a seed repeats", async () => {
  const runs = await resultsOf(draws, { runs: 50 });
  expect(new Set(runs.flat()).size).toBe(100);
  expect(runs.flat().every((draw) => draw >= 0 && draw < 1)).toBe(true);
  expect(await resultsOf(draws, { runs: 50 })).toEqual(runs);
  expect(await resultsOf(draws, { runs: 50, seed: 2 })).not.toEqual(runs);
});

test("a stored replay gives the same draws on any machine", async () => {
  expect(await resultsOf(draws, { replay: "v1:as-written" })).toMatchInlineSnapshot(`
    [
      [
        0.5733975785795894,
        0.10578142327814422,
      ],
    ]
  `);
  expect(await resultsOf(draws, { replay: "v1:random+7" })).toMatchInlineSnapshot(`
    [
      [
        0.07389712841299001,
        0.43373239466137614,
      ],
    ]
  `);
});

test("a failure gives the seed, and only if it matters", async () => {
  const rare = () => Math.random() < 0.9;
  const error = await failure(rare);
  expect(firstLine(error)).toMatch(/^The test fails when Math.random has the seed \d+\.$/);
  expect(firstLine(await failure(rare, { replay: error.replay }))).toBe(firstLine(error));
  const late = (scheduler) => draws().then(() => scheduler.clock < 3);
  expect((await failure(late, { timerLateness: 5 })).replay).toBe("v1:t1.1+2");
});

test("Math.random is put back exactly, after a pass, a failure and a runaway", async () => {
  const before = Object.getOwnPropertyDescriptor(Math, "random");
  await resultsOf(draws, { runs: 2 });
  await failure(() => Math.random() < 0);
  await failure(() => new Promise(() => setInterval(Math.random, 1)), {
    scheduler: { maxActions: 10 },
  });
  expect(Object.getOwnPropertyDescriptor(Math, "random")).toEqual(before);
});

test("a Math.random that the test has mocked is left alone", async () => {
  const mock = vi.spyOn(Math, "random").mockReturnValue(0.25);
  onTestFinished(() => mock.mockRestore());
  expect(await resultsOf(draws, { runs: 1, allowEmpty: true })).toEqual([[0.25, 0.25]]);
});

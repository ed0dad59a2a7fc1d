import { expect, onTestFinished, test } from "vitest";
import { sleep } from "../../support.js";
import { resultsOf } from "./support.js";

const draws = async () => [Math.random(), await sleep(1).then(() => Math.random())];

test("searches side by side, and code outside them, do not share draws", async () => {
  const search = (seed, scheduler?) => resultsOf(draws, { seed, runs: 20, scheduler });
  const alone = [await search(1), await search(2)];
  const outside = [];
  let drawing = setImmediate(function draw() {
    outside.push(Math.random());
    drawing = setImmediate(draw);
  });
  const together = await Promise.all([search(1), search(2, { host: false })]);
  clearImmediate(drawing);
  expect(together).toEqual(alone);
  expect(outside.length).toBeGreaterThan(20);
  expect(outside.filter((draw) => alone.flat(2).includes(draw))).toEqual([]);
});

test("draws that are made to format a stack do not shift the sequence", async () => {
  const plain = await resultsOf(draws, { runs: 2 });
  const prepareStackTrace = Reflect.get(Error, "prepareStackTrace");
  onTestFinished(() => void (Error.prepareStackTrace = prepareStackTrace));
  Error.prepareStackTrace = () => `sorted with ${Math.random()}`;
  expect(await resultsOf(() => new Error().stack && draws(), { runs: 2 })).toEqual(plain);
});

// The fixed inputs and the random ones each find most planted faults alone, so those tests would not
// notice if either lost a kind of input.
import { expect, test } from "vitest";
import { drawSituation, openings } from "../../../src/search/operators/inputs.js";
import { Random } from "../../../src/search/random.js";
import { gapsOf } from "../../support.js";

const delays = new Set([20, 5000]);

function drawn() {
  const random = Random.from(1);
  return Array.from({ length: 100 }, () => drawSituation(delays, random).script);
}
const fixed = () => openings(delays).map((make) => make().script);

test.for([
  ["fixed", fixed],
  ["random", drawn],
])("the %s inputs complete and fail, at once and later, around every delay", ([, make]) => {
  const scripts = make();
  const kinds = scripts.map(({ ending, isSync }) => `${ending.kind} ${isSync ? "sync" : "async"}`);
  expect(new Set(kinds)).toEqual(new Set(["C sync", "C async", "E sync", "E async"]));
  const gaps = scripts.flatMap(({ values }) => gapsOf(values));
  expect(gaps.some((gap) => gap > 0 && gap < 10)).toBe(true);
  expect(gaps.some((gap) => gap > 5001)).toBe(true);
});

import { expect, test } from "vitest";
import { cornerPairs } from "../../../src/search/races/corners.js";
import { toReplay } from "../../../src/variation/changes.js";

const late = (key, most) => ({ key, most, direction: 1 });

const pairsOf = (leeways, failures = []) =>
  Array.from(
    cornerPairs({ leeways, failures }, () => 0),
    toReplay,
  );

test("every two events go to the ends of their ranges, neighbours first", () => {
  expect(pairsOf([late("t1.1", 10), late("t2.1", 20), late("t3.1", 30)])).toEqual([
    "v1:t1.1+10,t2.1+20",
    "v1:t2.1+20,t3.1+30",
    "v1:t1.1+10,t3.1+30",
  ]);
});

test("a call is slow on its way there, slow on its way back, or fails", () => {
  const early = { key: "s1.1:early", most: 5, direction: -1 };
  expect(pairsOf([late("s1.1", 50), early, late("t1.1", 10)], ["s1.1:fails-after"])).toEqual([
    "v1:s1.1+50,t1.1+10",
    "v1:s1.1+50,s1.1:early+Infinity,t1.1+10",
    "v1:s1.1:fails-after,t1.1+10",
  ]);
});

test("a call of one latency can only fail", () => {
  expect(pairsOf([late("s1.1", 0), late("t1.1", 10)], ["s1.1:fails-before"])).toEqual([
    "v1:s1.1:fails-before,t1.1+10",
  ]);
});

// What a search tries. The fixed openings find most planted faults alone, so those tests would not
// notice if a kind of traffic went missing, and a user's limiter would pass without meeting it.
import { describe, expect, test } from "vitest";
import { readContract } from "../../../src/search/limiters/options.js";
import { aimedTraffic, Plans } from "../../../src/search/limiters/plans.js";
import { throttleTraffic } from "../../../src/search/limiters/throttles/traffic.js";
import { countRequests } from "../../../src/search/limiters/traffic.js";
import { Random } from "../../../src/search/random.js";
import { gapsOf } from "../../support.js";

const WINDOW = { limit: 10, per: 1000 };

const sourceOf = (limit, options = {}) => aimedTraffic(readContract(limit, options), 0);
const openingsOf = (source) => source.openings.map((make) => make());

function drawsOf(source, instances = 1, most?) {
  const random = Random.from(1);
  return Array.from({ length: 100 }, () => source.draw(random, instances, most));
}

describe("random traffic", () => {
  test.for([
    ["key", { keys: 5 }, [undefined, 1, 2, 3, 4]],
    ["weight", { weights: [1, 2, 5] }, [1, 2, 5]],
    ["fails", { failures: true }, [undefined, true]],
  ])("has every %s that the options allow, and none without them", ([trait, options, values]) => {
    const seen = (given) =>
      drawsOf(sourceOf(WINDOW, given)).flatMap((each) => each.map((burst) => burst[trait]));
    expect(new Set(seen(options))).toEqual(new Set(values));
    expect(new Set(seen({}))).toEqual(new Set([undefined]));
  });

  test("mixes weights within one key", () => {
    const runs = drawsOf(sourceOf(WINDOW, { weights: [1, 5] }));
    expect(runs.some((run) => new Set(run.map(({ weight }) => weight)).size === 2)).toBe(true);
  });

  test("goes to each instance, and to all in turn", () => {
    const bursts = drawsOf(sourceOf(WINDOW), 3).flat();
    expect(new Set(bursts.map(({ instance }) => instance))).toEqual(new Set([undefined, 0, 1, 2]));
  });

  test("is aborted at once, on the edge, long after it, and not at all", () => {
    const bursts = drawsOf(sourceOf(WINDOW, { aborts: true })).flat();
    const delays = bursts.map(({ abortAfter }) => abortAfter);
    expect(delays).toEqual(expect.arrayContaining([undefined, 0, 1, 1000]));
    expect(delays.some((delay) => delay > 2000)).toBe(true);
  });

  test("overfills a queue that is far larger than the limit", () => {
    const runs = drawsOf(sourceOf(WINDOW, { maxQueue: 500 }));
    expect(runs.some((run) => run.some(({ count }) => count > 510))).toBe(true);
  });

  test("comes in order at whole milliseconds, often on or beside an earlier burst's edge", () => {
    const runs = drawsOf(sourceOf({ limit: 10, per: 100_000 }));
    const gaps = runs.flatMap(gapsOf);
    expect(gaps.filter((gap) => !Number.isInteger(gap) || gap < 0)).toEqual([]);
    const offEdge = runs.filter(([first]) => first.time % 100_000 > 1).flatMap(gapsOf);
    expect(offEdge).toEqual(expect.arrayContaining([99_999, 100_000, 100_001]));
  });

  test("has long runs, and bursts of three times the limit", () => {
    const runs = drawsOf(sourceOf(WINDOW));
    expect(Math.max(...runs.map((run) => run.length))).toBeGreaterThan(20);
    expect(runs.flat().some(({ count }) => count > 30)).toBe(true);
  });

  test("keeps to the most requests that it is given", () => {
    const runs = drawsOf(sourceOf(WINDOW, { keys: 3 }), 1, 12);
    expect(Math.max(...runs.map(countRequests))).toBe(12);
  });
});

describe("whatever the seed", () => {
  const sentBy = (limit, options) => openingsOf(sourceOf(limit, options));
  const pairsOf = (traffic) => traffic.map(({ time, count }) => [time, count]);

  test.for([
    [
      "before the edge",
      {},
      [
        [0, 10],
        [999, 11],
      ],
    ],
    [
      "on the edge",
      {},
      [
        [0, 10],
        [1000, 11],
      ],
    ],
    [
      "after the edge",
      {},
      [
        [0, 10],
        [1001, 11],
      ],
    ],
    ["four times over", {}, [[0, 40]]],
    [
      "after minutes of idleness",
      {},
      [
        [0, 11],
        [120_500, 40],
      ],
    ],
    [
      "with the lightest weight",
      { weights: [2, 5] },
      [
        [0, 5],
        [1000, 6],
      ],
    ],
    [
      "with its queue",
      { maxQueue: 50 },
      [
        [0, 61],
        [1000, 11],
      ],
    ],
  ])("a limit is overfilled %s", ([, options, pairs]) => {
    expect(sentBy(WINDOW, options).map(pairsOf)).toContainEqual(pairs);
  });

  test("a block is met just before it ends, and as it ends", () => {
    const sent = sentBy({ ...WINDOW, blockFor: 7000 }, { excess: "refused" });
    expect(sent.map(pairsOf)).toContainEqual([
      [0, 11],
      [6999, 1],
      [7000, 11],
    ]);
  });

  test.for([
    ["a second key", { keys: 2 }, { key: 1, count: 11 }],
    ["the last key", { keys: 50 }, { key: 49 }],
    ["the heaviest weight", { weights: [1, 2, 5] }, { weight: 5 }],
    ["an abort", { aborts: true }, { abortAfter: 500 }],
    ["a failure", { failures: true }, { fails: true }],
  ])("%s is tried", ([, options, burst]) => {
    expect(sentBy(WINDOW, options).flat()).toContainEqual(expect.objectContaining(burst));
  });
});

test.for([
  [100, 2000, {}],
  [20, 10_000, {}],
  [100, 1000, { keys: 50 }],
  [50, 2000, { keys: 50 }],
  [13, 100_000, {}],
])("there are %i runs for a limit of %i with %j", ([runs, limit, options]) => {
  expect(sourceOf({ limit, per: 1000 }, options).runs).toBe(runs);
});

describe("with vary", () => {
  const singles = [new Map([["a", 1]]), new Map([["b", 1]])];

  function searchOf(limit) {
    const contract = readContract(limit, { vary: true });
    const source = aimedTraffic(contract, 0);
    const plans = new Plans(source, contract, 1);
    const random = Random.from(1);
    const played = Array.from({ length: source.runs }, (_, run) => {
      const plan = plans.openings[run]?.() ?? plans.draw(random);
      plans.learn(plan, { instances: 3, disturbance: { singleChanges: () => singles } });
      return plan;
    });
    return { source, played };
  }

  test("the shortest search still plays each single change, and each opening unchanged", () => {
    const { source, played } = searchOf({ limit: 100_000, per: 1000 });
    const changes = played.map((plan) => plan.changes);
    expect(changes.filter((each) => each instanceof Map)).toEqual(singles);
    const plain = played.filter((plan) => !plan.changes).map(({ traffic }) => traffic);
    expect(plain).toEqual(expect.arrayContaining(openingsOf(source)));
  });

  test("the later runs vary at random or not at all, over the instances that were made", () => {
    const later = searchOf(WINDOW).played.slice(50);
    expect(new Set(later.map(({ changes }) => changes))).toEqual(new Set(["at random", undefined]));
    expect(later.flatMap(({ traffic }) => traffic).some(({ instance }) => instance === 2)).toBe(
      true,
    );
  });
});

describe("a debounce's traffic", () => {
  const source = throttleTraffic({
    wait: 1000,
    maxWait: 50_000,
    slack: 0,
    tolerance: 0,
    duration: 1,
  });

  test("has pairs around the wait, and a stream that outlasts maxWait, whatever the seed", () => {
    const gaps = openingsOf(source).map(gapsOf);
    expect(gaps).toEqual(expect.arrayContaining([[999], [1000], [1001]]));
    const stream = gaps.find((list) => list.length > 1 && list.every((gap) => gap === 999));
    expect(stream.length * 999).toBeGreaterThanOrEqual(150_000);
  });

  test("has the same gaps at random, and pauses longer than maxWait", () => {
    const gaps = drawsOf(source).flatMap(gapsOf);
    expect(gaps).toEqual(expect.arrayContaining([1, 999, 1000, 1001]));
    expect(gaps.some((gap) => gap > 60_000)).toBe(true);
  });
});

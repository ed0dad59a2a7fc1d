// The search of `tickwise flaky`, on an imitation of a suite whose tests share one process.
import { replaceRealTime } from "@tickwise/scheduler/internal/engine";
import { expect, onTestFinished, test } from "vitest";
import { MarginSearch } from "../../src/cli/flaky/margin-search.js";
import { Trials } from "../../src/cli/flaky/trials.js";

/**
 * Each test has so many `timers`, and `fails(sizes, run)`, which is given the stall before each timer.
 * A run takes a second, or all that it may if a test `hangs(run)` under a stall. `budget` is in seconds.
 */
async function searchOf(tests, { budget = Infinity, reaches = (_orders) => true } = {}) {
  let [runs, now] = [0, 0];
  onTestFinished(replaceRealTime({ now: () => now }));
  const subjects = tests.map(({ timers }, index) => ({
    id: String(index),
    process: 0,
    points: [{ kind: "timer", site: "site", count: timers }],
  }));
  async function run(orders, { limit }) {
    const state = { number: ++runs, isDisturbed: false, hasFailure: false };
    const hung = tests.findIndex(({ hangs }, id) => orders.plans[id].delays[0] && hangs?.(state));
    now += hung < 0 ? 1000 : limit;
    if (hung >= 0)
      return { results: new Map(), unfinished: new Map([[String(hung), {}]]), wasCut: true };
    const results = new Map();
    tests.forEach(({ timers, fails }, index) => {
      const { delays } = orders.plans[index];
      const sizes = Array(timers).fill(0);
      for (const { occurrence, ms } of delays) sizes[occurrence - 1] = ms;
      const verdict = fails(sizes, state) ? "failed" : "passed";
      const result = { verdict, place: delays[0] && {}, isDisturbed: state.isDisturbed };
      if (reaches(orders)) results.set(String(index), result);
      state.isDisturbed ||= delays.length > 0;
      state.hasFailure ||= verdict === "failed";
    });
    return { results, unfinished: new Map() };
  }
  const settings = {
    subjects,
    seed: 1,
    margin: 25,
    deadline: budget * 1000,
    usual: 1000,
    onRun() {},
  };
  const trials = new Trials({ run }, settings);
  const searches = subjects.map((subject) => new MarginSearch(subject, trials, settings).run());
  await trials.serve();
  const conclusions = await Promise.all(searches);
  const found = conclusions.map(({ failure, gap }) => ({
    at: failure?.delay.occurrence,
    margin: failure?.delay.ms,
    gap,
  }));
  return { found, runs, realSizes: conclusions.map(({ failure }) => failure?.realMs) };
}

const brittle = (margin) => ({ timers: 1, fails: ([size]) => size >= margin });

test("every margin up to the largest is found exactly, and the tests share their runs", async () => {
  const margins = Array.from({ length: 26 }, (_, index) => index + 1);
  const { found, runs } = await searchOf(margins.map(brittle));
  expect(found.map(({ margin }) => margin)).toEqual([...margins.slice(0, 25), undefined]);
  // Each finding has one run of its own.
  expect(runs).toBeLessThan(25 + 16);
});

test("the point with the smallest margin is the one that is reported", async () => {
  const fails = (sizes) => sizes.some((size, index) => size >= (index === 6 ? 3 : 20));
  expect((await searchOf([{ timers: 10, fails }])).found).toEqual([{ at: 7, margin: 3 }]);
});

test("one point among many is found", async () => {
  const { found } = await searchOf([{ timers: 90, fails: (sizes) => sizes[41] >= 12 }]);
  expect(found).toEqual([{ at: 42, margin: 12 }]);
});

test("a test that only several stalls break is no finding", async () => {
  const fails = (sizes) => sizes.reduce((a, b) => a + b) > 60;
  expect((await searchOf([{ timers: 30, fails }])).found).toEqual([{}]);
});

test("a sample of points has the last one, and is told", async () => {
  const { found } = await searchOf([
    { timers: 5000, fails: (sizes) => sizes.at(-1) > 0 },
    { timers: 5000, fails: () => false },
  ]);
  expect(found).toEqual([{ at: 5000, margin: 1 }, { gap: "many-points" }]);
});

test("an earlier test's failure neither makes a finding nor shrinks a margin", async () => {
  const { found } = await searchOf([
    brittle(2),
    { timers: 1, fails: (_, { hasFailure }) => hasFailure },
    { timers: 1, fails: ([size], { hasFailure }) => hasFailure || size >= 17 },
  ]);
  expect(found).toEqual([{ at: 1, margin: 2 }, {}, { at: 1, margin: 17 }]);
});

test.for([2, 3, 4, 5])(
  "a test that fails in one run of %i, whatever its delay, is no finding",
  async (n) => {
    const { found } = await searchOf([{ timers: 12, fails: (_, { number }) => number % n === 0 }]);
    expect(found).toEqual([{ gap: "varies" }]);
  },
);

test("the last of a budget goes to confirming what was found", async () => {
  const { found, runs } = await searchOf([brittle(5), { timers: 12, fails: () => false }], {
    budget: 10,
  });
  expect(found).toEqual([{ at: 1, margin: 24, gap: "budget" }, { gap: "budget" }]);
  expect(runs).toBeLessThanOrEqual(10);
});

test("a test that hangs under a delay leaves the time to confirm what was found before", async () => {
  const hanging = { timers: 12, fails: () => false, hangs: ({ number }) => number >= 9 };
  const { found } = await searchOf([brittle(5), hanging], { budget: 1000 });
  expect(found).toMatchObject([{ at: 1, margin: 5 }, { gap: "budget" }]);
});

test("a delay is made longer for real time only if the test fails with that too", async () => {
  const inWindow = { timers: 1, fails: ([size]) => size >= 20 && size < 28 };
  expect((await searchOf([inWindow, brittle(20)])).realSizes).toEqual([20, 30]);
});

test("if skipping keeps a test from running, the whole suite runs", async () => {
  const { found } = await searchOf([brittle(5)], { reaches: ({ wanted }) => !wanted });
  expect(found).toEqual([{ at: 1, margin: 5 }]);
});

test("a test that never runs again is given up", async () => {
  expect(await searchOf([brittle(5)], { reaches: () => false })).toMatchObject({
    found: [{ gap: "unreached" }],
    runs: 2,
  });
});

// The judge, on made-up runs, against what each law means when it is worked out the slow way.
import * as fc from "fast-check";
import { describe, expect, test } from "vitest";
import { LIMITER_LAWS } from "../../../src/search/limiters/contract.js";
import { checksOf, judge } from "../../../src/search/limiters/judge/judge.js";
import { readContract } from "../../../src/search/limiters/options.js";
import { buckets, fits, rateLimits, windows } from "../../assert/rates/naive.js";

const gaps = fc.oneof(fc.constant(0), fc.nat(3), fc.nat(9));
const steps = (fields, maxLength) =>
  fc
    .array(fc.record({ gap: gaps, ...fields }), { minLength: 1, maxLength, size: "max" })
    .map((list) => {
      let time = 10;
      return list.map(({ gap, ...step }) => ({ ...step, time: (time += gap) }));
    });
const sizeOf = (limit) => limit.limit ?? limit.capacity;
const weighed = (list, limit) =>
  list.map((step) => ({ ...step, weight: Math.min(step.weight, sizeOf(limit)) }));
const weight = fc.integer({ min: 1, max: 3 });

/** The laws that a run breaks. Each step is a request, which reaches `call` at `at` if it has that. */
async function brokenIn(list, limit, options, outages = [], lateness = 0) {
  const contract = readContract(limit, options);
  const requests = list.map((step, index) => {
    return { id: index + 1, key: 0, weight: 1, instance: 0, duration: 1, ...step };
  });
  const calls = requests.flatMap((request, index) => {
    const time = list[index].at;
    if (time === undefined) return [];
    const requestsMade = Math.max(request.id, list.filter((step) => step.time < time).length);
    return (request.call = { id: request.id, request, time, end: time + 1, requestsMade });
  });
  calls.sort((a, b) => a.time - b.time);
  const disturbance = { changes: new Map(), outages, lateness };
  const log = { requests, calls, instances: 1, wallStart: 0, end: 1000, disturbance };
  const checks = checksOf(contract);
  const open = LIMITER_LAWS.filter((law) => law !== "isolation");
  return [...(await judge(log, { contract, checks, open })).keys()];
}

/** Tries every time at which each call may have been counted. */
function fitsSomehow(limit, calls, slack, counted = []) {
  if (counted.length === calls.length) {
    const inOrder = [...counted].sort((a, b) => a.time - b.time);
    return inOrder.every((each, index) =>
      fits(limit, inOrder.slice(0, index), each.time, each.weight),
    );
  }
  const { at, weight } = calls[counted.length];
  return Array.from({ length: slack + 1 }, (_, early) => ({ time: at - early, weight })).some(
    (event) => fitsSomehow(limit, calls, slack, [...counted, event]),
  );
}

/** Checks a property that says which case it met, and that each of `cases` was met often. */
async function check(cases, numRuns, ...args) {
  const [predicate, seen] = [args.pop(), {}];
  const counting = async (...values) => {
    const met = await predicate(...values);
    seen[met] = (seen[met] ?? 0) + 1;
  };
  await fc.assert(fc.asyncProperty(...args, counting), { seed: 7, numRuns });
  expect(cases.filter((name) => !(seen[name] >= 15))).toEqual([]);
}

const slacks = fc.integer({ min: 1, max: 3 });
const asCalls = (list) => list.map((step) => ({ ...step, at: step.time }));

test("with slack, `limit` is broken exactly when no times of counting keep it", async () => {
  // A bucket may be kept only by counting between two milliseconds, which brute force does not try.
  const whole = rateLimits.filter(({ capacity, per, refill }) => !capacity || per % refill === 0);
  const cases = ["kept", "kept only with slack", "broken"];
  await check(cases, 900, whole, steps({}, 5), slacks, async (limit, list, slack) => {
    const calls = asCalls(list);
    const isKept = fitsSomehow(limit, calls, slack);
    expect((await brokenIn(calls, limit, { slack })).includes("limit")).toBe(!isKept);
    return cases[isKept ? (fitsSomehow(limit, calls, 0) ? 0 : 1) : 2];
  });
});

test("with slack and weights, it is broken exactly when it is for the same weight in single calls", async () => {
  const limits = fc.oneof(
    windows,
    buckets.filter(({ per, refill }) => per % refill === 0),
  );
  await check(
    ["true", "false"],
    300,
    limits,
    steps({ weight }, 4),
    slacks,
    async (limit, list, slack) => {
      const calls = asCalls(weighed(list, limit));
      const singly = calls.flatMap((call) => Array(call.weight).fill({ ...call, weight: 1 }));
      const isBroken = (await brokenIn(calls, limit, { slack, weights: [1] })).includes("limit");
      expect(isBroken).toBe((await brokenIn(singly, limit, { slack })).includes("limit"));
      if (isBroken) expect(fitsSomehow(limit, calls, slack)).toBe(false);
      return isBroken;
    },
  );
});

const penalties = fc.record(
  { blockFor: fc.nat(9), refusalsCount: fc.boolean() },
  { requiredKeys: [] },
);
const strictLimits = fc.oneof(
  buckets,
  fc.tuple(windows, penalties).map(([window, more]) => ({ ...window, ...more })),
);

/** A limiter for one key that is told what it answered. `wants` gives the right answer. */
function naiveGate(limit) {
  const taken = [];
  let shutUntil = -Infinity;
  return {
    wants: ({ time, weight }) => time >= shutUntil && fits(limit, taken, time, weight),
    note({ time, weight }, isAllowed) {
      if (isAllowed || (limit.refusalsCount && time >= shutUntil)) taken.push({ time, weight });
      if (!isAllowed && time >= shutUntil) shutUntil = time + (limit.blockFor ?? 0);
    },
  };
}

test("`limit` and `refusal` follow keys, weights and penalties exactly", async () => {
  const requests = steps({ weight, key: fc.nat(1), errs: fc.nat(11) }, 14);
  const cases = ["", "limit", "refusal"];
  await check(cases, 800, strictLimits, requests, async (limit, list) => {
    const [gates, wrong] = [[naiveGate(limit), naiveGate(limit)], new Set()];
    const run = weighed(list, limit).map((step) => {
      const isRight = step.errs !== 5 || wrong.size > 0;
      const isAllowed = gates[step.key].wants(step) === isRight;
      if (!isRight) wrong.add(isAllowed ? "limit" : "refusal");
      gates[step.key].note(step, isAllowed);
      return { ...step, at: isAllowed ? step.time : undefined };
    });
    const options = { excess: "refused", keys: 2, weights: [1] };
    expect(await brokenIn(run, limit, options)).toEqual([...wrong]);
    return [...wrong].join();
  });
});

test("a right limiter that decides late, and calls later still, breaks nothing within its slack", async () => {
  const requests = steps({ weight, there: fc.nat(3), back: fc.nat(3) }, 14);
  await check(["true"], 1000, strictLimits, requests, async (limit, list) => {
    const [gate, run] = [naiveGate(limit), weighed(list, limit)];
    for (const step of [...run].sort((a, b) => a.time + a.there - b.time - b.there)) {
      const decision = { time: step.time + step.there, weight: step.weight };
      const isAllowed = gate.wants(decision);
      gate.note(decision, isAllowed);
      step[isAllowed ? "at" : "answeredAt"] = decision.time + step.back;
    }
    expect(await brokenIn(run, limit, { excess: "refused", slack: 3, weights: [1] })).toEqual([]);
    return run.some(({ at }) => at === undefined);
  });
});

test("with slack, a refusal is wrong where a sliding window was never full near it", async () => {
  const sliding = windows.map(({ limit, per }) => ({ limit, per }));
  await check(
    ["true", "false"],
    400,
    sliding,
    steps({}, 8),
    fc.nat(7),
    async (limit, list, place) => {
      const refused = list[place % list.length];
      const run = list.map((step) => ({ ...step, at: step === refused ? undefined : step.time }));
      const near = run.filter(({ at }) => at > refused.time - limit.per && at <= refused.time + 2);
      const broken = await brokenIn(run, limit, { excess: "refused", slack: 2 });
      expect(broken.includes("refusal")).toBe(near.length < limit.limit);
      return near.length < limit.limit;
    },
  );
});

test("`wait` and the bound of a queue follow weights exactly", async () => {
  const requests = steps({ weight, errs: fc.nat(11) }, 10);
  const limits = fc.oneof(windows, buckets);
  const cases = ["", "wait", "refusal"];
  await check(cases, 800, limits, requests, weight, async (limit, list, maxQueue) => {
    const [taken, wrong] = [[], new Set()];
    const run = weighed(list, limit).map((step) => {
      const isFull = taken.filter(({ time }) => time > step.time).length >= maxQueue;
      const errs = wrong.size === 0 && step.errs;
      if (errs === 5) wrong.add("refusal");
      if (isFull !== (errs === 5)) return step;
      let at = Math.max(step.time, taken.at(-1)?.time ?? 0);
      while (!fits(limit, taken, at, step.weight)) at++;
      if (errs === 6) [at] = [at + 1, wrong.add("wait")];
      taken.push({ time: at, weight: step.weight });
      return { ...step, at };
    });
    const weights = [...new Set(run.map((step) => step.weight))];
    expect(await brokenIn(run, limit, { maxQueue, weights })).toEqual([...wrong]);
    return [...wrong].join();
  });
});

test("a request that got in while its store failed may have begun a block", async () => {
  const limit = { limit: 1, per: 10, blockFor: 100 };
  const run = [{ time: 0, at: 0 }, { time: 5, at: 6 }, { time: 50 }, { time: 110, at: 110 }];
  const brokenWith = (outages) => brokenIn(run, limit, { excess: "refused" }, outages);
  expect(await brokenWith([{ time: 5, end: 6 }])).toEqual([]);
  expect(await brokenWith([])).toEqual(["limit", "refusal"]);
});

/** A request that is made at `time`, and reaches `call` at `at`. */
const got = (time, at = time, more?) => ({ time, at, ...more });
const refusedAt = (time, answeredAt = time) => ({ time, answeredAt });
const aborted = (time, at, requestsMade, wasPending = true) => ({
  time,
  abort: { time: at, requestsMade, wasPending },
});
const onePer10 = { limit: 1, per: 10 };

describe("a limiter that refuses", () => {
  const blocking = { ...onePer10, blockFor: 100 };
  const counting = { ...onePer10, refusalsCount: true };
  const anchored = { ...onePer10, window: "anchored" };
  const bucket = { capacity: 2, refill: 2, per: 20 };
  const slack = { slack: 2 };

  test.for([
    ["lets one in during a block", blocking, slack, [got(0), refusedAt(5), got(50)], ["limit"]],
    [
      "does so within its slack",
      blocking,
      slack,
      [got(0), got(9), refusedAt(12), got(50)],
      ["limit"],
    ],
    [
      "does so under one of two limits",
      [blocking, { spacing: 1 }],
      {},
      [got(0), refusedAt(5), got(50)],
      ["limit"],
    ],
    ["refuses one, and lets the next in", onePer10, {}, [refusedAt(0), got(0)], ["refusal"]],
    ["does so a moment later", onePer10, {}, [refusedAt(0), got(0, 1)], ["refusal"]],
    ["does so in a run that varies", onePer10, { vary: true }, [refusedAt(0), got(0, 1)], []],
    ["refuses two with room", onePer10, slack, [refusedAt(0), refusedAt(1), got(3)], ["refusal"]],
    [
      "opens a window at another limit's refusal",
      [anchored, { spacing: 1 }],
      { ...slack, tolerance: Infinity },
      [refusedAt(0), got(8), got(10)],
      ["limit"],
    ],
    [
      "may do so, since refusals count",
      [{ ...anchored, refusalsCount: true }, { spacing: 1 }],
      { ...slack, tolerance: Infinity },
      [refusedAt(0), got(8), got(10)],
      [],
    ],
    ["keeps a block", blocking, slack, [got(0), refusedAt(5), refusedAt(106), got(110)], []],
    ["keeps it too long", blocking, slack, [got(0), refusedAt(5), refusedAt(107)], ["refusal"]],
    ["begins one with room", blocking, slack, [got(0), refusedAt(50), refusedAt(53)], ["refusal"]],
    ["counts a refusal", counting, slack, [got(0), refusedAt(5), refusedAt(16)], []],
    ["has room beside it", { ...counting, limit: 2 }, slack, [got(0), refusedAt(5)], ["refusal"]],
    [
      "counts one that it should not",
      { ...onePer10, limit: 2 },
      slack,
      [got(0), got(0), refusedAt(5), got(10), refusedAt(11)],
      ["refusal"],
    ],
    ["is 1 ms short beyond its slack", anchored, slack, [got(5), got(12)], ["limit"]],
    [
      "opens a window at a refusal",
      anchored,
      slack,
      [refusedAt(0), got(8), got(10)],
      ["limit", "refusal"],
    ],
    [
      "refuses at the end of a spacing",
      { spacing: 10 },
      slack,
      [got(0), refusedAt(10)],
      ["refusal"],
    ],
    ["refuses just before", { spacing: 10 }, slack, [got(0), refusedAt(9)], []],
    ["refuses with a slot free", { concurrency: 1 }, slack, [got(0), refusedAt(1)], ["refusal"]],
    ["has one slot too many", { concurrency: 1 }, slack, [got(0), got(0)], ["limit"]],
    ["refuses with a token", bucket, slack, [got(0), got(0), refusedAt(10)], ["refusal"]],
    [
      "refuses a light one",
      { limit: 3, per: 10 },
      { ...slack, weights: [1, 2] },
      [got(0, 0, { weight: 2 }), refusedAt(5)],
      ["refusal"],
    ],
    [
      "refuses within its tolerance",
      onePer10,
      { ...slack, tolerance: 3 },
      [got(0), refusedAt(12)],
      [],
    ],
    [
      "refuses beyond it",
      onePer10,
      { ...slack, tolerance: 3 },
      [got(0), refusedAt(13)],
      ["refusal"],
    ],
    [
      "refuses under one of three limits",
      [onePer10, { spacing: 20 }, { spacing: 5 }],
      {},
      [got(0), refusedAt(19)],
      [],
    ],
    [
      "refuses under none",
      [onePer10, { spacing: 20 }, { spacing: 5 }],
      {},
      [got(0), refusedAt(20)],
      ["refusal"],
    ],
    [
      "passes a limit with fractions",
      onePer10,
      { ...slack, weights: [0.5] },
      [0, 1, 2].map((time) => got(time, time, { weight: 0.5 })),
      ["limit"],
    ],
    [
      "keeps it with fractions",
      onePer10,
      { ...slack, weights: [0.5] },
      [0, 1, 8].map((time) => got(time, time, { weight: 0.5 })),
      [],
    ],
    [
      "passes it with large weights",
      { limit: 900, per: 10 },
      { ...slack, weights: [500] },
      [0, 1].map((time) => got(time, time, { weight: 500 })),
      ["limit"],
    ],
    [
      "passes it with a whole weight and halves",
      onePer10,
      { ...slack, weights: [0.5, 1] },
      [got(0), got(1, 1, { weight: 0.5 })],
      ["limit"],
    ],
    [
      "counts a call in a window that has just closed",
      { ...anchored, limit: 2 },
      slack,
      [got(0), got(12), got(12), got(12)],
      ["limit"],
    ],
    ["refuses with a full bucket", bucket, slack, [refusedAt(0)], ["refusal"]],
    [
      "refuses as its second token is back",
      bucket,
      slack,
      [got(0), got(0), got(10), refusedAt(20)],
      ["refusal"],
    ],
    [
      "refuses the last that fits a window",
      { ...anchored, limit: 2 },
      {},
      [got(0), refusedAt(5)],
      ["refusal"],
    ],
    [
      "refuses with a slot that was never used",
      { concurrency: 2 },
      {},
      [got(0), refusedAt(0)],
      ["refusal"],
    ],
    [
      "refuses just after its slot was taken",
      { concurrency: 1 },
      { tolerance: 3 },
      [got(5), refusedAt(6)],
      [],
    ],
    [
      "refuses the last that fitted all through its tolerance",
      { limit: 3, per: 10 },
      { tolerance: 3 },
      [got(0), got(7), refusedAt(8)],
      ["refusal"],
    ],
    [
      "refuses just after its window was full",
      { limit: 3, per: 10 },
      { tolerance: 3 },
      [got(0), got(0), got(9), got(10), refusedAt(11)],
      [],
    ],
  ])("and $0 breaks $4", async ([, limit, options, run, laws]) => {
    expect(await brokenIn(run, limit, { excess: "refused", ...options })).toEqual(laws);
  });

  test.for([
    ["ends before it", [[1, 4]], ["limit"]],
    ["ends as it comes", [[1, 5]], []],
    ["begins as it is let in", [[6, 8]], []],
    ["begins after that", [[7, 8]], ["limit"]],
    [
      "outlasts a later one",
      [
        [1, 9],
        [2, 3],
      ],
      [],
    ],
    [
      "comes before and after it",
      [
        [1, 2],
        [7, 8],
      ],
      ["limit"],
    ],
  ])("one too many, and a store's failure that $0, break $2", async ([, spans, laws]) => {
    const outages = spans.map(([time, end]) => ({ time, end }));
    const run = [got(0), got(5, 6)];
    expect(await brokenIn(run, onePer10, { excess: "refused" }, outages)).toEqual(laws);
  });

  test.for([
    ["a call over the limit", anchored, [got(0), got(50), got(55)], ["limit"]],
    [
      "a call in a window that the failure may have opened",
      anchored,
      [refusedAt(0), got(8), got(10)],
      [],
    ],
    ["the same in a sliding window", onePer10, [refusedAt(0), got(8), got(10)], ["limit"]],
    ["a refusal with room", onePer10, [refusedAt(0), refusedAt(10)], ["refusal"]],
    [
      "a refusal for room that the failure may have used",
      onePer10,
      [refusedAt(0), refusedAt(9)],
      [],
    ],
  ])("after a store's failure, $0 breaks $3", async ([, limit, run, laws]) => {
    const outages = [{ time: 0, end: 0 }];
    expect(await brokenIn(run, limit, { excess: "refused" }, outages)).toEqual(laws);
  });
});

describe("a limiter that queues", () => {
  const one = { maxQueue: 1 };
  const heavy = { weight: 2 };
  const thrown = { thrown: { error: new Error("no") }, answeredAt: 1 };

  test.for([
    ["holds one within its slack", { slack: 2 }, [got(0), got(0, 12)], []],
    ["holds it beyond", { slack: 2 }, [got(0), got(0, 13)], ["wait"]],
    [
      "holds it beyond slack and tolerance",
      { slack: 2, tolerance: 3 },
      [got(0), got(0, 16)],
      ["wait"],
    ],
    [
      "holds it after one that left",
      { aborts: true },
      [got(0), aborted(0, 5, 3), got(0, 11)],
      ["wait"],
    ],
    ["lets one overtake on its instance", {}, [got(0), got(0, 20), got(0, 10)], ["order"]],
    ["lets one overtake on another", {}, [got(0), got(0, 20), got(0, 10, { instance: 1 })], []],
    ["loses one with room in its queue", one, [got(0), { time: 0, isPending: true }], ["lost"]],
    ["refuses one with room in it", one, [got(0), refusedAt(0)], ["refusal"]],
    ["refuses one with none", one, [got(0), got(0, 10), refusedAt(9)], []],
    ["refuses one as a place is freed", one, [got(0), got(0, 10), refusedAt(10)], ["refusal"]],
    [
      "refuses one within its tolerance",
      { ...one, tolerance: 3 },
      [got(0), got(0, 10), refusedAt(12)],
      [],
    ],
    [
      "refuses one beyond it",
      { ...one, tolerance: 3 },
      [got(0), got(0, 10), refusedAt(13)],
      ["refusal"],
    ],
    [
      "refuses one beyond its slack",
      { ...one, slack: 2 },
      [got(0), refusedAt(1), got(4, 10)],
      ["refusal"],
    ],
    [
      "refuses one for another within it",
      { ...one, slack: 2 },
      [got(0), refusedAt(1), got(3, 10)],
      [],
    ],
    [
      "keeps the place of one that left",
      { ...one, aborts: true },
      [got(0), aborted(0, 5, 2), refusedAt(6)],
      ["refusal"],
    ],
    ["holds one too many", one, [got(0), got(0, 10), got(9, 20)], ["refusal"]],
    [
      "does so with any tolerance",
      { ...one, tolerance: Infinity },
      [got(0), got(0, 10), got(9, 20)],
      ["refusal"],
    ],
    [
      "does so beyond its tolerance",
      { ...one, tolerance: 3 },
      [got(0), got(0, 10), got(6, 20)],
      ["refusal"],
    ],
    [
      "holds one as another is on its way",
      { ...one, tolerance: 3 },
      [got(0), got(0, 10), got(7, 20)],
      [],
    ],
    [
      "holds one too many until it leaves",
      { ...one, aborts: true },
      [got(0), got(0, 10), aborted(1, 5, 3)],
      ["refusal"],
    ],
    [
      "has dropped one that then aborts",
      { ...one, aborts: true },
      [got(0), got(0, 10), aborted(1, 5, 3, false)],
      [],
    ],
    [
      "never answers one that was aborted",
      { aborts: true },
      [got(0), { ...aborted(0, 5, 2), isPending: true }],
      ["answer"],
    ],
    ["fails after a call", {}, [got(0, 0, thrown)], ["answer"]],
    ["passes on a call's failure", { failures: true }, [got(0, 0, { ...thrown, fails: true })], []],
    [
      "never answers a call that ends with the run",
      {},
      [got(999, 999, { isPending: true })],
      ["answer"],
    ],
    ["has yet to answer one that ends later", {}, [got(1000, 1000, { isPending: true })], []],
  ])("and $0 breaks $3", async ([, options, run, laws]) => {
    expect(await brokenIn(run, onePer10, options)).toEqual(laws);
  });

  test.for([
    ["until a heavy one leaves", { ...aborted(0, 5, 3), ...heavy }, 5, []],
    ["for longer", { ...aborted(0, 5, 3), ...heavy }, 6, ["wait"]],
    ["until a light one leaves", aborted(0, 5, 3), 5, ["wait"]],
  ])("and holds a light request $0 breaks $3", async ([, leaving, at, laws]) => {
    const options = { weights: [1, 2], aborts: true };
    const run = [got(0), leaving, got(0, at)];
    expect(await brokenIn(run, { limit: 2, per: 10 }, options)).toEqual(laws);
  });

  test("may not hold one beyond the end of a window that its first call opened", async () => {
    const limit = { limit: 2, per: 10, window: "anchored" };
    const heldUntil = (at) => brokenIn([got(0), got(9), got(9, 10), got(9, at)], limit, {});
    expect([await heldUntil(10), await heldUntil(11)]).toEqual([[], ["wait"]]);
  });

  test("may hold a request for as long as the kit made it late, and no longer", async () => {
    const heldUntil = (at) => brokenIn([got(0), got(0, at)], onePer10, {}, [], 4);
    expect([await heldUntil(14), await heldUntil(15)]).toEqual([[], ["wait"]]);
  });

  test("may lose the request that met a store's failure, and no other", async () => {
    const brokenBy = (run) => brokenIn(run, onePer10, {}, [{ time: 0, end: 1 }]);
    expect(await brokenBy([refusedAt(0, 1), got(2)])).toEqual([]);
    expect(await brokenBy([refusedAt(0, 1), { time: 2, isPending: true }])).toEqual(["lost"]);
  });
});

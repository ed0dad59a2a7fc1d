// The judge, on made-up runs, against what each law means when it is worked out the slow way.
import * as fc from "fast-check";
import { expect, test } from "vitest";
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
async function brokenIn(list, limit, options, outages = []) {
  const contract = readContract(limit, options);
  const requests = list.map(({ time, key = 0, weight = 1, answeredAt }, index) => {
    return { id: index + 1, time, key, weight, instance: 0, duration: 1, answeredAt };
  });
  const calls = requests.flatMap((request, index) => {
    const time = list[index].at;
    if (time === undefined) return [];
    const requestsMade = Math.max(request.id, list.filter((step) => step.time < time).length);
    return (request.call = { id: request.id, request, time, end: time + 1, requestsMade });
  });
  calls.sort((a, b) => a.time - b.time);
  const disturbance = { changes: new Map(), outages, lateness: 0 };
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

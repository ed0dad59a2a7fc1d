import * as fc from "fast-check";
import { describe, expect, test } from "vitest";
import { LawError, LimiterError, verifyLimiter } from "@tickwise/testing/verify";
import { anyLimits, fits } from "../../assert/rates/naive.js";
import { fail, sleep } from "../../support.js";
import { cheapScheduler as scheduler } from "../seeds.js";
import { limiters, refusing, sliding } from "./planted.js";
import { brokenBy, failureOf, wordsOf } from "./verdicts.js";

const { create: queue, limit } = limiters["a sliding window"];
const verify = (create, options?, limits = limit) =>
  verifyLimiter(create, limits, { seed: 1, runs: 20, scheduler, ...options });
const refused = { excess: "refused" };
const perKey = (make) => (call) => {
  const made = {};
  return (id, { key }) => (made[key] ??= make(call))(id);
};

describe("several broken laws", () => {
  /** Waits 1 ms too long at every edge, and does not count the first request after idleness. */
  const twoFaults = (call) => {
    const limited = queue(call, "1 ms long");
    let [last, called] = [Infinity, 0];
    return (id) => {
      const isIdle = Date.now() - last > 60_000 && called++ === 0;
      last = Date.now();
      return isIdle ? call(id) : limited(id);
    };
  };

  test("are all reported, the gravest first, each with its own example", async () => {
    const error = await failureOf(verify(twoFaults));
    expect(error).toBeInstanceOf(LawError);
    expect(error).toMatchObject({
      broken: ["limit", "wait"],
      arrivals: [0, ...Array(6).fill(60_001)],
    });
    expect(error.message).toMatch(
      /^The limiter breaks its contract with 7 requests[^]*Rate exceeded[^]*It also breaks "wait", with 6 requests at 0\.\n\nNeedless wait[^]*The broken laws are "limit", "wait"\./,
    );
  });

  test("can be left out, but not all", async () => {
    expect(await brokenBy(verify(twoFaults, { except: ["limit"] }))).toEqual(["wait"]);
    expect(await brokenBy(verify(twoFaults, { except: ["limit", "wait"] }))).toEqual([]);
    const except = ["limit", "doubled", "answer", "refusal"];
    await expect(verify(twoFaults, { ...refused, except })).rejects.toThrow(
      "leaves a law to check",
    );
  });

  test("a run that is cut short fails even where `answer` is left out", async () => {
    const create = () => () => setTimeout(fail, 5, new Error("bug"));
    expect(await brokenBy(verify(create, { except: ["answer"] }))).toEqual(["answer"]);
  });
});

test("a LimiterError can be made from arrivals and durations alone", () => {
  const error = new LimiterError("words", { arrivals: [1], durations: [2] });
  expect(error).toMatchObject({ message: "words", arrivals: [1], durations: [2], broken: [] });
});

test("the second argument comes only with keys, weights or aborts, and the error repeats it", async () => {
  const seen = [];
  const noting =
    (call) =>
    (id, ...rest) => (seen.push(rest), call(id));
  await verify(noting, { runs: 1, failures: true });
  await verify(noting, { runs: 1, aborts: true });
  expect(seen).toEqual([[], [{ key: "key-1", weight: 1, signal: expect.any(AbortSignal) }]]);
  const { requests } = await failureOf(verify(noting, { keys: 2, weights: [3] }));
  expect(requests).toEqual(Array(2).fill({ time: 0, duration: 1, key: "key-1", weight: 3 }));
});

test("a seed repeats a limiter that draws from Math.random", async () => {
  const create = (call) => queue((id) => sleep(Math.random() * 500).then(() => call(id)));
  const words = (seed) => wordsOf(verify(create, { seed, runs: 1, tolerance: 1 }));
  const [first, ...again] = [await words(1), await words(1), await words(1)];
  expect(again).toEqual([first, first]);
  expect((await words(2))[1]).not.toBe(first[1]);
});

describe("isolation", () => {
  test("is broken by a limit that all keys share, even where nothing else is checked", async () => {
    const shared = (call) => refusing(call, sliding(5, 1000));
    expect(await wordsOf(verify(shared, { ...refused, keys: 2, tolerance: Infinity }))).toEqual([
      expect.stringMatching(/with 6 requests: . at 0 for key-1, . at 0 for key-2\./),
      'Keys not isolated: request 6, made at 0, has the key "key-2" and did not get through. ' +
        "Without the requests of the other keys it got through at 0.",
      expect.stringContaining('The broken law is "isolation".'),
    ]);
  });

  test("is not broken by jitter", async () => {
    const jittery = (call) => queue((id) => sleep(Math.random() * 20).then(() => call(id)));
    const options = { keys: 2, tolerance: Infinity, slack: 20, inOrder: false };
    expect(await brokenBy(verify(perKey(jittery), options))).toEqual([]);
  });
});

test("under vary, a request may be held for as long as a timer was late, and no longer", async () => {
  const options = { vary: { timerLateness: 30 }, runs: 40 };
  expect(await brokenBy(verify((call) => queue(call), options))).toEqual([]);
  const doubling = (call) => {
    const gate = sliding(5, 1000);
    let [due, extra] = [Infinity, 0];
    const waiting = [];
    function pump() {
      [extra, due] = [Date.now() - due, Infinity];
      while (extra <= 0 && waiting.length > 0 && gate.wait() <= 0) gate.take(call(waiting.shift()));
      const wait = extra > 0 ? extra : gate.wait();
      if (waiting.length > 0) [due] = [Date.now() + wait, setTimeout(pump, wait)];
    }
    return (id) => waiting.push(id) === 1 && pump();
  };
  expect(await brokenBy(verify(doubling, { ...options, runs: 16 }))).toEqual(["wait"]);
});

test("maxQueue: 0 means that all excess is refused", async () => {
  expect(
    await brokenBy(verify((call) => refusing(call, sliding(5, 1000)), { maxQueue: 0 })),
  ).toEqual([]);
  expect(await brokenBy(verify((call) => queue(call), { maxQueue: 0 }))).toEqual(["refusal"]);
});

test("a long slack does not excuse a limiter that has no limit", async () => {
  expect(await brokenBy(verify((call) => call, { slack: 20_000 }))).toEqual(["limit"]);
});

test("a large limit gets fewer runs, unless the test says how many", async () => {
  let made = 0;
  // Only the runs count here, so each stops at once.
  const create = () => (++made > 25 ? fail(new Error("too many")) : () => {});
  const large = { ...limit, limit: 10_000 };
  await brokenBy(verify(create, { ...refused, tolerance: Infinity, runs: undefined }, large));
  expect(made).toBe(20);
});

describe("what create returns is disposed", () => {
  const disposable = (value, onDispose) =>
    Object.assign(value, { [Symbol.asyncDispose]: onDispose });

  test.for([
    ["passes", (call) => queue(call)],
    ["fails", (call) => (id) => call(id)],
    ["is cut short", () => () => setTimeout(fail, 5, new Error("bug"))],
  ])("after each run, on its clock, when the limiter $0", async ([, make]) => {
    const open = new Set();
    const create = (call) => {
      const instances = [disposable(make(call), () => sleep(60_000).then(() => open.delete(call)))];
      open.add(call).add(instances);
      return Object.assign(instances, { [Symbol.dispose]: () => open.delete(instances) });
    };
    await failureOf(verify(create, { runs: 3 }));
    expect(open.size).toBe(0);
  });

  test("and an error in doing so ends the search", async () => {
    const create = (call) => disposable(queue(call), () => fail(new Error("cannot close")));
    await expect(brokenBy(verify(create))).rejects.toThrow("cannot close");
  });
});

test("a naive limiter keeps any contract under any options", async () => {
  const naive =
    (limits, { excess, maxQueue = Infinity }) =>
    (call) => {
      const states = {};
      function pump(state) {
        const { taken, waiting } = state;
        const hasRoom = (each) => fits(each, taken, Date.now(), waiting[0].weight);
        while (waiting.length > 0 && limits.every(hasRoom)) {
          const { id, weight } = waiting.shift();
          const event = { time: Date.now(), end: Infinity, weight };
          const end = () => pump(state, (event.end = Date.now()));
          taken.push(event);
          call(id).then(end, end);
        }
        if (excess === "refused") waiting.length = 0;
        waiting.splice(maxQueue);
        clearTimeout(state.timer);
        if (waiting.length > 0) state.timer = setTimeout(pump, 1, state);
      }
      return (id, { key, weight, signal }) => {
        const state = (states[key] ??= { taken: [], waiting: [] });
        signal.addEventListener("abort", () =>
          pump(state, (state.waiting = state.waiting.filter((each) => each.id !== id))),
        );
        pump(state, state.waiting.push({ id, weight }));
      };
    };
  const some = {
    keys: fc.integer({ min: 1, max: 3 }),
    aborts: fc.boolean(),
    failures: fc.boolean(),
    slack: fc.constantFrom(0, 0, 2),
  };
  const excess = fc.constantFrom({}, refused, { maxQueue: 2 });
  const limitLists = fc.array(anyLimits, { minLength: 1, maxLength: 2 });
  const contracts = fc.sample(fc.tuple(limitLists, fc.record(some), excess), {
    seed: 3,
    numRuns: 6,
  });
  for (const [limits, drawn, mode] of contracts) {
    const heaviest = Math.min(...limits.map((each) => each.limit ?? each.capacity ?? Infinity));
    const options = {
      ...drawn,
      ...mode,
      ...(heaviest < Infinity && { weights: [1, heaviest] }),
      runs: 26,
    };
    const error = await failureOf(verify(naive(limits, options), options, limits));
    expect(error?.message, JSON.stringify([limits, options])).toBeUndefined();
  }
});

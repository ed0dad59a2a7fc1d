import * as fc from "fast-check";
import { describe, expect, test } from "vitest";
import { AssertionError } from "@tickwise/testing";
import { LimiterError, verifyLimiter } from "@tickwise/testing/verify";
import { anyLimits, fits } from "../../assert/rates/naive.js";
import { fail, sleep } from "../../support.js";
import { cheapScheduler } from "../seeds.js";
import { limiters } from "./planted.js";

const quick = { seed: 1, runs: 20 };
const unlimited = (call) => call;
const errorOf = (create, limit, options?) =>
  verifyLimiter(create, limit, { ...quick, ...options }).then(
    () => fail(new Error("It passed.")),
    (error) => error,
  );
const passes = (create, limit, options?) =>
  verifyLimiter(create, limit, { ...quick, ...options }).then(
    () => true,
    (error) => (error instanceof LimiterError ? false : fail(error)),
  );
const { create: sliding, limit: fivePerSecond } = limiters["a sliding window"];
const right = (call) => sliding(call);

describe("a failure", () => {
  test("gives the smallest traffic in words, on a timeline and as data", async () => {
    const error = await errorOf((call) => sliding(call, "1 ms long"), fivePerSecond);
    expect(error).toBeInstanceOf(AssertionError);
    expect(error).toMatchObject({ arrivals: [0, 0, 0, 0, 0, 0], durations: [1, 1, 1, 1, 1, 1] });
    expect(error.message).toMatchInlineSnapshot(`
      "The limiter breaks its contract with 6 requests at 0.

      Needless wait: call 6 came at 1001, 1 ms late. From 1000 a request was waiting, and there was room under the limit of 5 per 1000 ms.

                0         200       400       600       800       1000      1200
                +---------+---------+---------+---------+---------+---------+
      requests  6
                0 ×6
      calls     5                                                 o
                0 ×5                                              1001
      needless                                                    =

      The broken law is "wait". To repeat it, pass { seed: 1 }. It was found in run 2."
    `);
  });

  test("says how long the calls take where that matters", async () => {
    const { create, limit } = limiters.slots;
    const error = await errorOf((call) => create(call, "waits for the whole batch"), limit);
    expect(error.message).toMatchInlineSnapshot(`
      "The limiter breaks its contract with 4 requests: 1 at 0, 3 at 0 taking 2 ms.

      Needless wait: call 4 came at 2, 1 ms late. From 1 a request was waiting, and there was room under the limit of 3 at once.

                0              0.5            1              1.5            2
                +--------------+--------------+--------------+--------------+
      requests  4
                0 ×4
      calls     3                                                           o
                0 ×3                                                        2
      needless                                [=============================]

      The broken law is "wait". To repeat it, pass { seed: 1 }. It was found in run 6."
    `);
    expect((await errorOf(unlimited, { concurrency: 1 })).message).toMatchInlineSnapshot(`
      "The limiter breaks its contract with 2 requests at 0.

      Concurrency exceeded: 2 calls in progress from 0 to 1, 1 over the limit of 1.

        - from 0 to 1
        - from 0 to 1

                0           0.2         0.4         0.6         0.8         1
                +-----------+-----------+-----------+-----------+-----------+
      requests  2
                0 ×2
      calls     2
                0 ×2
                [===========================================================]
                [===========================================================]

      The broken law is "limit". To repeat it, pass { seed: 1 }. It was found in run 2."
    `);
  });

  test("is repeated by the seed that it names", async () => {
    const { create, limit } = limiters["a sliding window that refuses"];
    const faulty = (call) => create(call, "counts refusals");
    const options = { excess: "refused", runs: 100 };
    const { message } = await errorOf(faulty, limit, { ...options, seed: undefined });
    const seed = Number(/seed: (\d+)/.exec(message)[1]);
    expect((await errorOf(faulty, limit, { ...options, seed })).message).toBe(message);
  });

  const bug = new Error("bug");
  test.for([
    ["Request lost: request 1, made at 0, had not", () => () => fail(bug)],
    ["The limiter failed at 5.", () => () => setTimeout(fail, 5, bug)],
    [
      "Request failed: request 1, made at 0, reached call",
      (call) => (id) => call(id).then(() => fail(bug)),
    ],
  ])("has what the limiter threw as its cause: $0", async ([words, create]) => {
    const error = await errorOf(create, { spacing: 10 }, { except: ["limit"] });
    expect(error.message).toContain(words);
    expect(error.message).toContain("It threw Error: bug");
    expect(error).toMatchObject({ name: "AssertionError", cause: bug, arrivals: [0] });
  });

  test("names an id that was not passed on", async () => {
    const { message } = await errorOf((call) => () => call(), { spacing: 10 });
    expect(message).toContain("call got undefined at 0, which is no request's id");
  });

  test("names a limiter that was made outside create", async () => {
    let current;
    const shared = sliding((id) => current(id));
    const { message } = await errorOf((call) => ((current = call), shared), fivePerSecond);
    expect(message).toContain("Make the limiter inside create");
  });
});

describe("it ends", () => {
  test("when a limiter's timer never stops, whether or not it loses requests", async () => {
    const ticking = (create) => (call) => (setInterval(() => {}, 500), create(call));
    expect(await passes(ticking(right), fivePerSecond)).toBe(true);
    const error = await errorOf(
      ticking(() => () => {}),
      fivePerSecond,
      { tolerance: Infinity },
    );
    expect(error.message).toContain("Request lost");
  });

  test("when a limiter repeats a call for ever", async () => {
    const error = await errorOf((call) => (id) => setInterval(call, 50, id), { spacing: 10 });
    expect(error.message).toContain("reached call at 50 and again at 100");
  });

  test("when a limiter spins", async () => {
    const spin = () => void setTimeout(spin, 0);
    const scheduler = { zeroDelay: 0, maxActions: 100 };
    const error = await errorOf(() => spin, { spacing: 10 }, { scheduler });
    expect(error.message).toContain("ran more than 100 actions");
  });
});

describe("options", () => {
  const lagging = (ms) => (call) => {
    const limited = right(call);
    return (id) => sleep(ms).then(() => limited(id));
  };

  test("tolerance allows a wait of just that long, and Infinity any", async () => {
    expect(await passes(lagging(3), fivePerSecond, { tolerance: 3 })).toBe(true);
    expect(await passes(lagging(3), fivePerSecond, { tolerance: 2 })).toBe(false);
    expect(await passes(lagging(3_600_000), fivePerSecond, { tolerance: Infinity })).toBe(true);
    expect(await passes(unlimited, fivePerSecond, { tolerance: Infinity })).toBe(false);
  });

  test("tolerance excuses refusals, but never a limiter that lets nothing through", async () => {
    const late = (call) => {
      let free = 0;
      return (id) => Date.now() >= free && ((free = Date.now() + 102), call(id));
    };
    const verdict = (tolerance) =>
      passes(late, { spacing: 100 }, { excess: "refused", tolerance, runs: 100 });
    expect([await verdict(1), await verdict(2)]).toEqual([false, true]);
    const error = await errorOf(
      () => () => {},
      { spacing: 100 },
      { excess: "refused", tolerance: Infinity },
    );
    expect(error.message).toContain("No request of any run reached call");
  });

  test("inOrder: false allows any order", async () => {
    const stack = (call) => sliding(call, "newest first");
    expect(await passes(stack, fivePerSecond, { inOrder: false })).toBe(true);
  });

  test("runs is how many limiters are made, each on a scheduler with the options given", async () => {
    const starts = [];
    const create = (call, scheduler) => (starts.push([Date.now(), scheduler.now()]), right(call));
    await verifyLimiter(create, fivePerSecond, { runs: 2, scheduler: { start: 5000 } });
    expect(starts).toEqual([
      [5000, 5000],
      [5000, 5000],
    ]);
  });

  test("a date as origin is on the wall clock, and a number on the scheduler's", async () => {
    const { create, limit } = limiters["a fixed window"];
    const verdict = (origin) =>
      passes((call) => create(call), { ...limit, origin }, { scheduler: { start: 200 } });
    expect([await verdict(new Date(0)), await verdict(500), await verdict(0)]).toEqual([
      true,
      true,
      false,
    ]);
  });

  test("create may take time", async () => {
    expect(await passes((call) => sleep(50).then(() => right(call)), fivePerSecond)).toBe(true);
  });
});

describe("against brute force", () => {
  /** Looks each millisecond, and whenever a call ends, at whether every limit has room. */
  const naive = (limits, excess) => (call) => {
    const [taken, queue] = [[], []];
    let timer;
    function pump() {
      while (queue.length > 0 && limits.every((limit) => fits(limit, taken, Date.now()))) {
        const event = { time: Date.now(), end: Infinity };
        taken.push(event);
        void call(queue.shift()).then(() => pump((event.end = Date.now())));
      }
      if (excess === "refused") queue.length = 0;
      clearTimeout(timer);
      if (queue.length > 0) timer = setTimeout(pump, 1);
    }
    return (id) => pump(queue.push(id));
  };
  const contracts = fc.sample(fc.array(anyLimits, { minLength: 1, maxLength: 2 }), {
    seed: 5,
    numRuns: 25,
  });

  test.for(["queued", "refused"])("a naive limiter keeps any contract (%s)", async (excess) => {
    for (const limits of contracts) {
      await expect(
        verifyLimiter(naive(limits, excess), limits, {
          excess,
          seed: 2,
          runs: 28,
          scheduler: cheapScheduler,
        }),
      ).resolves.toBeUndefined();
    }
  });

  test("each of several limits is checked", async () => {
    const limits = [{ spacing: 2 }, { limit: 3, per: 20 }, { concurrency: 2 }];
    const messages = [];
    for (const left of limits) {
      const others = limits.filter((limit) => limit !== left);
      messages.push(
        (await errorOf(naive(others), limits, { runs: 100 })).message
          .split("\n\n")[1]
          .split(":")[0],
      );
    }
    expect(messages).toEqual(["Spacing broken", "Rate exceeded", "Concurrency exceeded"]);
  });
});

test.for([
  [[5, fivePerSecond], "create must be a function, but got 5."],
  [[() => ({}), fivePerSecond], "The result of create() must be a function, but got {}."],
  [[() => fail(new Error("no limiter")), fivePerSecond], "no limiter"],
  [
    [right],
    "limit must be exactly one of { limit, per }, { capacity, refill, per }, { spacing }, { concurrency }, but got undefined.",
  ],
  [[right, []], "limits must be at least one limit, but got []."],
  [[right, [fivePerSecond, { spacing: 1, concurrency: 1 }]], "limits[1] must be exactly one of"],
  [[right, { limit: 2, interval: 1000 }], "Unknown option interval: 1000."],
  [[right, { ...fivePerSecond, tolerance: 1 }], "Unknown option tolerance: 1."],
  [[right, { limit: 2 }], "per must be a finite number above 0, but got undefined."],
  [[right, { spacing: 0 }], "spacing must be a finite number above 0, but got 0."],
  [[right, { concurrency: 1.5 }], "concurrency must be a whole number, 1 or more, but got 1.5."],
  [
    [right, { capacity: 0.5, refill: 1, per: 1 }],
    "capacity must be at least 1, or no request could pass",
  ],
  [[right, { ...fivePerSecond, origin: 5 }], 'origin must be left out unless window is "fixed"'],
  [[right, { limit: 1e9, per: 1 }], "Verify the limiter with smaller numbers."],
  [[right, fivePerSecond, { excess: "dropped" }], 'excess must be one of "queued", "refused"'],
  [[right, fivePerSecond, { tolerance: -1 }], "tolerance must be a number, 0 or more"],
  [[right, fivePerSecond, { inOrder: "no" }], "inOrder must be true or false"],
  [[right, fivePerSecond, { runs: 0 }], "runs must be a whole number, 1 or more"],
  [[right, fivePerSecond, { seed: 0.5 }], "seed must be a whole number"],
  [[() => [], fivePerSecond], "The result of create() must be at least one instance, but got []."],
  [
    [(call) => [call, 5], fivePerSecond],
    "The result of create()[1] must be a function, but got 5.",
  ],
  [[right, fivePerSecond, { keys: 0 }], "keys must be a whole number, 1 or more, but got 0."],
  [[right, fivePerSecond, { keys: 1e6 }], "keys must be at most 10,000, but got 1000000."],
  [[right, fivePerSecond, { weights: [] }], "weights must be an array of at least one number"],
  [[right, fivePerSecond, { weights: [1, 0] }], "weights[1] must be a finite number above 0"],
  [
    [right, fivePerSecond, { weights: [6] }],
    "light enough for the limit of 5 per 1000 ms, but got [6].",
  ],
  [
    [right, fivePerSecond, { weights: [1e-9] }],
    "weights must be heavy enough for 100,000 requests",
  ],
  [[right, { spacing: 5 }, { weights: [1] }], "left out unless a limit is a window or bucket"],
  [[right, fivePerSecond, { aborts: 1 }], "aborts must be true or false, but got 1."],
  [
    [right, fivePerSecond, { vary: 10 }],
    "vary must be true, false or { timerLateness }, but got 10.",
  ],
  [[right, fivePerSecond, { vary: { lateness: 1 } }], "Unknown option lateness: 1."],
  [[right, fivePerSecond, { slack: Infinity }], "slack must be a finite number, 0 or more"],
  [[right, fivePerSecond, { slack: 1e12 }], "slack must be short enough for a burst to pass"],
  [[right, fivePerSecond, { maxQueue: -1 }], "maxQueue must be a whole number, 0 or more"],
  [[right, fivePerSecond, { maxQueue: 3, excess: "refused" }], "maxQueue must be left out with"],
  [
    [right, { ...fivePerSecond, blockFor: 5 }],
    'excess must be "refused" for a limit with blockFor',
  ],
  [[right, { spacing: 5, blockFor: 5 }], "blockFor must be left out with { spacing }, but got 5."],
  [[right, { ...fivePerSecond, refusalsCount: 1 }], "refusalsCount must be true or false"],
  [[right, fivePerSecond, { except: ["headers"] }], 'except[0] must be one of "limit", "lost"'],
  [[right, fivePerSecond, { scheduler: { strat: 0 } }], "Unknown option strat: 0."],
])("bad input is refused, and is no failure of the limiter: $1", async ([args, message]) => {
  const error = await verifyLimiter(...args).catch((thrown) => thrown);
  expect(error.message).toContain(message);
  expect(error).not.toBeInstanceOf(AssertionError);
});

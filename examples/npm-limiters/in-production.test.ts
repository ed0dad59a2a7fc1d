// Limiters from npm with keys, weights, aborts, failures and late timers. It checks the table in
// docs/reference/npm-limiters.md.
import Bottleneck from "bottleneck";
import pLimit from "p-limit";
import PQueue from "p-queue";
import pThrottle from "p-throttle";
import { RateLimiterMemory } from "rate-limiter-flexible";
import { expect, test } from "vitest";
import { verifyLimiter } from "@tickwise/testing/verify";
import { labelOf, rowIn, verdictOf } from "./tables.js";

const flexible = (options) => (call) => {
  const limiter = new RateLimiterMemory({ points: 3, duration: 2, ...options });
  return (id, { key, weight }) => limiter.consume(key, weight).then(() => call(id));
};
const anchored = { limit: 3, per: 2000, window: "anchored" };
const keyed = { excess: "refused", keys: 2 };
const strict = (call) => pThrottle({ limit: 2, interval: 1000, strict: true })(call);
const late = { tolerance: Infinity, vary: { timerLateness: 50 } };
const twoAtOnce = { concurrency: 2 };

test.for([
  [
    "rate-limiter-flexible",
    "with keys and weights",
    flexible({}),
    anchored,
    { ...keyed, weights: [1, 2] },
  ],
  [
    "rate-limiter-flexible",
    "the same, stated with `refusalsCount`",
    flexible({}),
    { ...anchored, refusalsCount: true },
    { ...keyed, weights: [1, 2] },
  ],
  [
    "rate-limiter-flexible",
    "with a block longer than its window",
    flexible({ blockDuration: 5 }),
    { ...anchored, blockFor: 5000 },
    keyed,
  ],
  [
    "rate-limiter-flexible",
    "with a block shorter than its window",
    flexible({ blockDuration: 1 }),
    { ...anchored, blockFor: 1000 },
    keyed,
  ],
  ["p-throttle", "`strict`, with timers up to 50 ms late", strict, { limit: 2, per: 1000 }, late],
  [
    "p-throttle",
    "the same, stated with `slack: 50`",
    strict,
    { limit: 2, per: 1000 },
    { ...late, slack: 50 },
  ],
  [
    "p-limit",
    "with failures",
    (call) => pLimit(2).bind(undefined, call),
    twoAtOnce,
    { failures: true },
  ],
  [
    "p-queue",
    "with failures and aborts",
    (call) => {
      const queue = new PQueue(twoAtOnce);
      return (id, { signal }) => queue.add(() => call(id), { signal });
    },
    twoAtOnce,
    { failures: true, aborts: true },
  ],
  [
    "bottleneck",
    "with `highWater` as `maxQueue`, and `zeroDelay: 0`",
    (call) =>
      new Bottleneck({
        maxConcurrent: 2,
        highWater: 3,
        strategy: Bottleneck.strategy.OVERFLOW,
      }).wrap(call),
    twoAtOnce,
    { maxQueue: 3, scheduler: { zeroDelay: 0 } },
  ],
])("$0 $1 is as the table says", async ([name, mode, create, limit, options]) => {
  const label = labelOf(name, mode);
  const verdict = await verdictOf(verifyLimiter(create, limit, { seed: 1, runs: 40, ...options }));
  expect(rowIn("npm-limiters.md", label)).toEqual([label, verdict]);
});

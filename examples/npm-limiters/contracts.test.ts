// Finds which contract each limiter from npm keeps, and checks the tables in docs/reference/npm-limiters.md.
import { inspect } from "node:util";
import Bottleneck from "bottleneck";
import { RateLimiter, TokenBucket } from "limiter";
import _ from "lodash";
import pLimit from "p-limit";
import PQueue from "p-queue";
import pThrottle from "p-throttle";
import { RateLimiterMemory } from "rate-limiter-flexible";
import { auditTime, mergeMap, Subject, tap, throttleTime } from "rxjs";
import { expect, test } from "vitest";
import { verifyLimiter } from "@tickwise/testing/verify";
import { labelOf, rowIn } from "./tables.js";

const bucket = { capacity: 2, refill: 2, per: 1000 };
const twoPerSecond = [
  { limit: 2, per: 1000 },
  { limit: 2, per: 1000, window: "fixed" },
  { limit: 2, per: 1000, window: "anchored" },
  bucket,
];
const spacing = [{ spacing: 1000 }];
const concurrency = [{ concurrency: 2 }];

const throttled = (options) => pThrottle({ limit: 2, interval: 1000, ...options });
const queued = (options) => (call) => {
  const queue = new PQueue(options);
  return (id) => queue.add(() => call(id));
};
const awaiting = (make, ask) => (call) => {
  const limiter = make();
  return (id) => ask(limiter).then(() => call(id));
};
const token = (limiter) => limiter.removeTokens(1);
function piped(...operators) {
  const requests = new Subject();
  requests.pipe(...operators).subscribe();
  return (id) => requests.next(id);
}

const limiters = [
  ["p-throttle", "", twoPerSecond, (call) => throttled({})(call)],
  ["p-throttle", "`strict`", twoPerSecond, (call) => throttled({ strict: true })(call)],
  ["p-queue", "`intervalCap`", twoPerSecond, queued({ intervalCap: 2, interval: 1000 })],
  [
    "limiter",
    "`RateLimiter`",
    twoPerSecond,
    awaiting(() => new RateLimiter({ tokensPerInterval: 2, interval: 1000 }), token),
  ],
  [
    "limiter",
    "`TokenBucket`",
    [bucket],
    awaiting(() => new TokenBucket({ bucketSize: 2, tokensPerInterval: 2, interval: 1000 }), token),
  ],
  [
    "rate-limiter-flexible",
    "memory",
    twoPerSecond,
    awaiting(
      () => new RateLimiterMemory({ points: 2, duration: 1 }),
      (limiter) => limiter.consume("key"),
    ),
    "refused",
  ],
  ["bottleneck", "`minTime`", spacing, (call) => new Bottleneck({ minTime: 1000 }).wrap(call)],
  ["lodash", "`throttle`", spacing, (call) => _.throttle(call, 1000), "refused"],
  [
    "lodash",
    "`throttle`, `trailing: false`",
    spacing,
    (call) => _.throttle(call, 1000, { trailing: false }),
    "refused",
  ],
  ["rxjs", "`throttleTime`", spacing, (call) => piped(throttleTime(1000), tap(call)), "refused"],
  ["rxjs", "`auditTime`", spacing, (call) => piped(auditTime(1000), tap(call)), "refused"],
  [
    "bottleneck",
    "`maxConcurrent`",
    concurrency,
    (call) => new Bottleneck({ maxConcurrent: 2 }).wrap(call),
  ],
  ["p-limit", "", concurrency, (call) => pLimit(2).bind(undefined, call)],
  ["p-queue", "`concurrency`", concurrency, queued({ concurrency: 2 })],
  ["rxjs", "`mergeMap`", concurrency, (call) => piped(mergeMap((id) => call(id), 2))],
];

/** The failure of a search, or undefined. */
function failureOf(create, limit, options) {
  const scheduler = { start: "2025-01-01", maxOrigins: 0 };
  return verifyLimiter(create, limit, { seed: 1, scheduler, ...options }).catch((error) => {
    if (!error.broken) throw error;
    return error;
  });
}

async function verdictOn(create, limit, excess) {
  // A search for one law ends at its first failure, which is quicker than one for all.
  const except = ["lost", "doubled", "answer", "order", "refusal", "wait"];
  const over = await failureOf(create, limit, { excess, except });
  if (over) return `over: ${over.arrivals.join(", ")}`;
  const under = await failureOf(create, limit, { excess });
  return under ? `under: ${under.arrivals.join(", ")}` : "**keeps**";
}

test.for(limiters)("$0 $1 is as the table says", async ([name, mode, limits, create, excess]) => {
  const row = [labelOf(name, mode)];
  if (limits.length === 1) row.push(`\`${inspect(limits[0])}\``);
  for (const limit of limits) row.push(await verdictOn(create, limit, excess));
  expect(rowIn("npm-limiters.md", row[0])).toEqual(row);
});

test("p-throttle breaks a sliding window with at most four requests, whatever the seed", async () => {
  for (const seed of [1, 2, 3, 4, 5]) {
    const options = { seed, tolerance: Infinity, inOrder: false, runs: 20 };
    const error = await verifyLimiter(
      (call) => throttled({})(call),
      twoPerSecond[0],
      options,
    ).catch((e) => e);
    expect(error.message).toContain("Rate exceeded");
    expect(error.arrivals.length).toBeLessThanOrEqual(4);
  }
});

test("bottleneck keeps both contracts where its chains of setTimeout(0) take no time", async () => {
  const create = (call) => new Bottleneck({ minTime: 1000, maxConcurrent: 2 }).wrap(call);
  const options = { runs: 40, scheduler: { zeroDelay: 0 } };
  expect(await failureOf(create, [...spacing, ...concurrency], options)).toBeUndefined();
});

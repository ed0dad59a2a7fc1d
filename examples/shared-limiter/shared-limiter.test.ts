import { expect, test } from "vitest";
import { verifyLimiter } from "@tickwise/testing/verify";
import { atomicLimiter, racyLimiter } from "./shared-limiter.js";

const quota = { limit: 2, per: 1000 };

/** Two instances over one store, whose calls take from 1 to 10 ms. */
const twoInstances = (makeLimiter) => (call, scheduler) => {
  const counts = new Map();
  const remote = (name, fn) => scheduler.createService(fn, { latency: [1, 10] }).named(name);
  const get = (key) => counts.get(key) ?? 0;
  const store = {
    get: remote("get", get),
    set: remote("set", (key, count) => void counts.set(key, count)),
    increment: remote("increment", (key) => counts.set(key, get(key) + 1).get(key)),
  };
  return [makeLimiter(store, quota), makeLimiter(store, quota)].map(
    (mayGo) =>
      async (id, { key }) =>
        (await mayGo(key)) && call(id),
  );
};

// A request counts in the window in which it came, which is up to two round trips before its call.
const options = { excess: "refused", keys: 2, vary: true, slack: 20, seed: 1, runs: 60 };
const verify = (makeLimiter) =>
  verifyLimiter(twoInstances(makeLimiter), { ...quota, window: "fixed" }, options);

test("reading the count and then writing it lets too many in", async () => {
  const error = await verify(racyLimiter).catch((thrown) => thrown);
  expect(error.broken).toContain("limit");
  expect(error.requests.map(({ instance }) => instance)).toEqual([0, 1, 0]);
});

test("counting in the store keeps the limit, however long each call of it takes", async () => {
  await expect(verify(atomicLimiter)).resolves.toBeUndefined();
});

// An ordinary node:test suite with one planted flake. In this folder, run:
//   npx tickwise flaky -- node --import @tickwise/testing/auto --test cache.spec.mjs
import assert from "node:assert";
import { test } from "node:test";
import { setTimeout as sleep } from "node:timers/promises";
import { Cache } from "./cache.mjs";

// It passes only while less than 10 ms go by between the two timers.
await test("keeps a value until its ttl", async () => {
  const cache = new Cache(50);
  cache.set("key", "fresh");
  await sleep(40);
  assert.ok(cache.get("key"), "the value is gone");
});

// No delay can put the longer timer, which is set later, before the shorter one.
await test("drops a value after its ttl", async () => {
  const cache = new Cache(50);
  cache.set("key", "stale");
  await sleep(60);
  assert.equal(cache.get("key"), undefined);
});

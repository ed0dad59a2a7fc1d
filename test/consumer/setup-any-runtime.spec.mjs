// Runs under `node --test`, `bun test` and `deno test`.
import "@tickwise/testing/setup";
import { equal, ok } from "node:assert/strict";
import { test } from "node:test";
import { setTimeout as sleep } from "node:timers/promises";
import { TestScheduler } from "@tickwise/testing";

const [savedSetTimeout, savedNow] = [setTimeout, Date.now];

void test("what was saved at load follows the clock, and is real without one", async () => {
  const woken = await new TestScheduler().run(async () => {
    await new Promise((resolve) => savedSetTimeout(resolve, 3_000_000));
    await sleep(600_000);
    return savedNow();
  });
  equal(woken, 3_600_000);
  ok(savedNow() > Date.UTC(2025, 0));
});

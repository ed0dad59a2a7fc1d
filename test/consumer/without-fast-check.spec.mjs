// Runs in a project that has only the kit and RxJS installed.
import { equal, rejects, throws } from "node:assert/strict";
import { createRequire } from "node:module";
import { test } from "node:test";
import { explore, ExploreError, LimiterError, verifyLimiter } from "@tickwise/testing/verify";

const require = createRequire(import.meta.url);

await test("fast-check is not installed", () => {
  throws(() => require.resolve("fast-check"), { code: "MODULE_NOT_FOUND" });
});

await test("explore finds a race and shrinks it", async () => {
  const body = (scheduler) =>
    scheduler.createService(() => scheduler.clock < 50, { latency: [10, 200] })();
  await rejects(explore(body, { seed: 1 }), { replay: "v1:s1.1+40" });
});

await test("verifyLimiter finds a fault and shrinks it", async () => {
  const verdict = verifyLimiter((call) => call, { limit: 2, per: 1000 });
  await rejects(verdict, LimiterError);
  await rejects(verdict, { arrivals: [0, 0, 0] });
});

await test("require gives the same copy", () => {
  equal(require("@tickwise/testing/verify").ExploreError, ExploreError);
});

import { equal } from "node:assert/strict";
import { test } from "node:test";
import { setTimeout as sleep } from "node:timers/promises";
import * as rxjs from "rxjs";
import * as kit from "@tickwise/testing";
import { explore } from "@tickwise/testing/fast-check";
import scenario from "./scenario.cjs";

await test("the scenario, under the runner's mock timers too", async ({ mock }) => {
  await scenario(kit, rxjs);
  mock.timers.enable();
  equal((await scenario(kit, rxjs)).values.length, 1);
});

await test("a named import of node:timers/promises", () =>
  explore(
    async (scheduler) => equal(await sleep(3_600_000).then(() => scheduler.clock), 3_600_000),
    { runs: 2, allowEmpty: true },
  ));

import { expect, test } from "vitest";
import { inProduction } from "./in-production.js";
import { brokenBy, testPlanted } from "./verdicts.js";

testPlanted(inProduction, [1], { runs: 50 });

test.for([
  ["a semaphore whose calls may fail", "frees its slot only on success", { failures: false }],
  ["a limiter that blocks a key", "clears the timers of all keys", { keys: 1 }],
  ["a queue with weights and aborts", "stops its timer on an abort", { aborts: false, keys: 1 }],
  ["a counter in a store that may fail", "sets the expiry in a second call", { vary: false }],
  ["an anchored window whose timers may be late", "is reset only by a timer", { vary: false }],
])("$0 that $1 passes with $2", async ([name, fault, options]) => {
  const { verify } = inProduction[name];
  expect(await brokenBy(verify(fault, { seed: 1, runs: 20, ...options }))).toEqual([]);
});

test("an atomic store needs slack once its latency varies, and is told so", async () => {
  const { verify } = inProduction["two instances over one store"];
  await expect(verify(undefined, { seed: 1, slack: 0, except: ["refusal"] })).rejects.toThrow(
    "If the limiter counts a call some time before it makes it, pass that time as slack.",
  );
});

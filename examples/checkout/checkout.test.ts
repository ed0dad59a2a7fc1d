import { expect, test } from "vitest";
import type { TestScheduler } from "@tickwise/testing";
import { explore } from "@tickwise/testing/verify";
import { pay, racyPay } from "./checkout.js";

const chargesOnce = (payWith: typeof pay) => async (scheduler: TestScheduler) => {
  const ledger = new Map<string, number>();
  const charge = scheduler
    .createService((key: string, cents: number) => void ledger.set(key, cents), {
      latency: [20, 500],
      error: new Error("connection reset"),
    })
    .named("charge");

  const paid = await payWith(charge, 999);

  expect(ledger.size).toBeLessThanOrEqual(1);
  if (paid) expect([...ledger.values()]).toEqual([999]);
};

test("a retry under a new key charges twice", () =>
  expect(explore(chargesOnce(racyPay), { seed: 1 })).rejects.toThrow(
    "The test fails when the first call of charge fails after its work is done.",
  ));

test("a retry under the same key never does", () => explore(chargesOnce(pay), { seed: 1 }));

// Never run, only compiled. Each `@ts-expect-error` is itself an error if its line compiles.
import { expect } from "vitest";
import * as kit from "@tickwise/testing";
import { verifyLimiter } from "@tickwise/testing/verify";
import "@tickwise/testing/vitest";

const send = new kit.TestScheduler().spy(async (_body: string) => {});
const decisions = [{ time: 0, allowed: true, cost: 2 }];
declare const limit: kit.Limit;

kit.assertRate(send, { limit: 9, per: 1, weight: ({ args }) => args[0].length });
kit.assertNoNeedlessWait([0], send, {
  capacity: 9,
  refill: 1,
  per: 1,
  weight: ({ args }) => args[0].length,
});
kit.assertBackoff(send, { initial: 1, jitter: "decorrelated", by: ({ args }) => args[0] });
kit.assertAdmission(decisions, { limit: 9, per: 1, weight: ({ cost }) => cost });
expect(decisions).toAdmit({ limit: 9, per: 1, weight: ({ cost }) => cost });
await verifyLimiter((call) => async (id) => call(id), [limit, { spacing: 1 }]);

if ("concurrency" in limit) kit.assertConcurrency(send, limit);
else {
  kit.assertAdmission(decisions, limit);
  kit.assertNoNeedlessWait([0], send, limit);
  if ("spacing" in limit) kit.assertSpacing(send, limit);
  else if ("capacity" in limit) kit.assertTokenBucket(send, limit);
  else kit.assertRate(send, limit);
}

// @ts-expect-error only decorrelated jitter goes without a factor
kit.assertBackoff(send, { initial: 1, jitter: "full" });
// @ts-expect-error a decision takes no time
kit.assertAdmission(decisions, { concurrency: 1 });
// @ts-expect-error the field is allowed
kit.assertAdmission([{ time: 0, ok: true }], { spacing: 1 });

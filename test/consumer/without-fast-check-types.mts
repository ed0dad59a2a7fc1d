import { explore, verifyLimiter, type ExploreError } from "@tickwise/testing/verify";

await explore((scheduler) => scheduler.clock, { seed: 1 }).catch(
  (error: ExploreError) => error.replay,
);
await verifyLimiter((call) => call, { limit: 2, per: 1000 }, { runs: 1 });
// @ts-expect-error it is a number
await explore(() => {}, { seed: "1" });

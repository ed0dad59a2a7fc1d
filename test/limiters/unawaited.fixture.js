// Every test here fails on purpose, but for the awaited ones. See ../unawaited-limiters.process.test.ts.
import { describe } from "vitest";
import * as kit from "@tickwise/testing/verify";
import { test, useVirtualTime } from "@tickwise/testing/vitest";

const [once, spacing] = [{ runs: 1 }, { spacing: 100 }];
const leading = { wait: 100, leading: true, trailing: false };
const searches = {
  verifyLimiter: () => kit.verifyLimiter((call) => call, spacing, once),
  verifyHttpLimiter: () =>
    kit.verifyHttpLimiter(() => ({ fetch: () => new Response() }), spacing, {
      ...once,
      except: ["headers"],
    }),
  verifyThrottle: () => kit.verifyThrottle((call) => call, leading, once),
  verifyDebounce: () => kit.verifyDebounce((call) => call, leading, once),
};

for (const [name, search] of Object.entries(searches)) {
  test(`${name} with the fixture`, ({ scheduler }) => {
    scheduler.advanceBy(0);
    void search();
  });

  describe("under useVirtualTime", () => {
    useVirtualTime();
    test(`${name} under useVirtualTime`, () => void search());
    test(`${name} awaited`, () => search());
  });
}

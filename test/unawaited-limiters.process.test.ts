import { expect, test } from "vitest";
import { node, withReport } from "./support.js";

const NAMES = ["verifyLimiter", "verifyHttpLimiter", "verifyThrottle", "verifyDebounce"];

test("a test that does not await the verifier of a limiter fails", () => {
  const command = ["run", "--config", "test/limiters/vitest.config.ts", "--reporter=json"];
  const { tests } = withReport((flag) => node("node_modules/vitest/vitest.mjs", ...command, flag));
  const failures = tests.map(({ title, failureMessages }) => [title, failureMessages.join()]);
  expect(failures).toEqual(
    NAMES.flatMap((name) => {
      const words = expect.stringContaining(`The test ended while ${name}() was still going`);
      return [
        [`${name} with the fixture`, words],
        [`${name} under useVirtualTime`, words],
        [`${name} awaited`, ""],
      ];
    }),
  );
});

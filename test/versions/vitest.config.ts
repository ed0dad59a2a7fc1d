// The root config of each project that scripts/check-runners.mjs makes.
import { defineConfig } from "vitest/config";

/** The tests use the installed packages, and not the source. */
export const alias = [];

export default defineConfig({
  test: {
    include: [
      "test/versions/*.test.ts",
      "test/{auto-runners,runners,jest-*}.process.test.ts",
      "packages/testing/test/runners/*.test.ts",
      "packages/testing/test/host/newer-node.node.test.ts",
      "packages/testing/test/compare/runner-matchers.test.ts",
      "packages/testing/test/search/{fast-check-entry,timelines}.test.ts",
    ],
    maxWorkers: "100%",
    testTimeout: 120_000,
  },
});

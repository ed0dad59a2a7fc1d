import { defineConfig } from "vitest/config";
import { alias } from "./vitest.config.js";

/** The tests that aim at the mutated code. Each mutant that survives runs all that reach it. */
export default defineConfig({
  resolve: { alias },
  test: {
    include: [
      "packages/scheduler/test/{engine,virtual}/*.test.ts",
      "packages/testing/test/{assert,compare,doubles,runs,runners}/**/*.test.ts",
      "packages/testing/test/host/install.test.ts",
    ],
    // Stryker runs concurrent tests one at a time, and two of the fixture's wait for each other.
    exclude: ["**/fixture.node.test.ts", "**/rxjs-parity.test.ts", "**/node_modules/**"],
    // Tests of sheer size are slow under instrumentation, and leaving them out can only lower the score.
    testNamePattern: /^(?!.*(million|at one instant all differ|endless 100 ms|is stuck at 200))/,
    isolate: false,
    testTimeout: 120_000,
  },
});

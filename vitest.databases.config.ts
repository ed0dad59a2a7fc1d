// For `npm run test:databases`, which starts the servers that these tests need.
import { defineConfig } from "vitest/config";
import { alias } from "./vitest.config.js";

export default defineConfig({
  resolve: { alias },
  test: {
    include: ["test/databases/*.test.ts"],
    // Some of them keep real pace, and the fewer processes compete with those, the better.
    fileParallelism: false,
    testTimeout: 120_000,
  },
});

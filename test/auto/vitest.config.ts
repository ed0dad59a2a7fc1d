import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    globals: true,
    include: ["test/auto/{globals,leftovers}.fixture.cjs"],
    setupFiles: ["@tickwise/testing/auto"],
  },
});

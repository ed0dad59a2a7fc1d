// Takes the place of the released config, whose aliases lead to the source.
import { defineConfig } from "vitest/config";

/** Node loads the build, as it does an installed package. vitest would transform a linked one. */
export const server = { deps: { external: [/\/packages\/\w+\/dist\//] } };

export default defineConfig({
  test: {
    include: [
      "packages/*/test/**/*.test.ts",
      "examples/**/*.test.ts",
      "test/*.test.ts",
      "test/consumer/with-vitest.spec.mjs",
    ],
    // These read the packages' files, and import nothing from them.
    exclude: ["**/node_modules/**", "test/api.test.ts", "test/imports.test.ts"],
    server,
    testTimeout: 120_000,
  },
});

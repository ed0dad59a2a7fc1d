import { playwright } from "@vitest/browser-playwright";
import { defineConfig } from "vitest/config";
import { findChromium } from "./scripts/chromium.mjs";
import { alias } from "./vitest.config.js";

export default defineConfig({
  resolve: { alias },
  // Found late, these would make Vite reload the page in the middle of a test.
  optimizeDeps: {
    include: [
      "rxjs",
      "rxjs/internal/scheduler/immediateProvider",
      "fast-check",
      "@tickwise/testing > fast-copy",
      "@tickwise/testing > pure-rand/distribution/uniformInt",
      "@tickwise/testing > pure-rand/generator/xorshift128plus",
    ],
  },
  test: {
    include: ["packages/*/test/**/*.test.ts"],
    exclude: ["**/*.{node,process}.test.ts", "**/node_modules/**"],
    maxWorkers: "100%",
    testTimeout: 120_000,
    browser: {
      enabled: true,
      headless: true,
      screenshotFailures: false,
      api: { host: "127.0.0.1" },
      provider: playwright({ launchOptions: { executablePath: findChromium() } }),
      instances: [{ browser: "chromium" }],
    },
  },
});

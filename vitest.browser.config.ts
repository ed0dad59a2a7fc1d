import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { playwright } from "@vitest/browser-playwright";
import { defineConfig } from "vitest/config";
import { alias } from "./vitest.config.js";

const executablePath = (process.env.PATH ?? "")
  .split(delimiter)
  .flatMap((folder) =>
    ["chromium", "chromium-browser", "google-chrome"].map((name) => join(folder, name)),
  )
  .find(existsSync);
if (!executablePath) throw new Error("The browser tests need chromium or google-chrome on PATH.");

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
      provider: playwright({ launchOptions: { executablePath } }),
      instances: [{ browser: "chromium" }],
    },
  },
});

import { playwright } from "@vitest/browser-playwright";

export default {
  test: {
    include: ["src/**/*.browser.test.jsx"],
    browser: {
      enabled: true,
      headless: true,
      // Without CHROME_BIN, Playwright uses the browser that it has installed itself.
      provider: playwright({ launchOptions: { executablePath: process.env.CHROME_BIN } }),
      instances: [{ browser: "chromium" }],
    },
  },
};

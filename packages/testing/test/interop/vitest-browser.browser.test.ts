// The `vitest` entry is not loaded here.
import { expect, onTestFinished, test, vi } from "vitest";
import { page } from "vitest/browser";
import { TestScheduler } from "@tickwise/testing";
import { show } from "../io/browser/support.js";
import { patient } from "../io/support.js";

test("with the main entry alone, a click is waited for and expect.element counts on the clock", async () => {
  const button = show("<button>Go</button>");
  button.onclick = () => setTimeout(() => (button.textContent = "Done"), 59_990);
  const scheduler = patient();
  await scheduler.run(async () => {
    await page.getByText("Go").click();
    expect(scheduler.clock).toBe(0);
    await expect.element(page.getByText("Done"), { timeout: 100_000 }).toBeVisible();
  });
  expect(scheduler.clock).toBe(60_000);
});

const safeTimers = Object.getOwnPropertySymbols(window).find((key) =>
  /SAFE_TIMERS/.test(String(key)),
);

test.for([
  ["its commands", __vitest_browser_runner__, "commands", "does not wait for clicks"],
  ["its imports", __vitest_browser_runner__, "wrapDynamicImport", "does not wait for import()"],
  ["its timers", window, safeTimers, "expect.poll and vi.waitFor count real time"],
])("a vitest that hides %s gives a warning", ([, holder, key, consequence]) => {
  const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
  onTestFinished(() => warn.mockRestore());
  const detail = holder[key];
  delete holder[key];
  try {
    new TestScheduler().install().uninstall();
  } finally {
    holder[key] = detail;
  }
  expect(warn.mock.calls).toEqual([[expect.stringContaining(consequence)]]);
});

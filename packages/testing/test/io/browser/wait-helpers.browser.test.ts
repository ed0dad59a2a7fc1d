import { describe, expect, test, vi } from "vitest";
import { page } from "vitest/browser";
import { TestScheduler } from "@tickwise/testing";
import { useVirtualTime } from "@tickwise/testing/vitest";
import { sleep } from "../../support.js";
import { realSleep, show } from "./support.js";

const ready = () => page.getByText("Ready");
const helpers = Object.entries({
  "expect.element": (timeout) => expect.element(ready(), { timeout }).toBeVisible(),
  "expect.poll": (timeout) => expect.poll(() => ready().query(), { timeout }).not.toBeNull(),
  "vi.waitFor": (timeout) => vi.waitFor(() => ready().element(), { timeout }),
  "vi.waitUntil": (timeout) => vi.waitUntil(() => ready().query(), { timeout }),
  findElement: (timeout) => ready().findElement({ timeout }),
});

function showReadyAfter(wait) {
  const element = show("<p></p>");
  void wait.then(() => (element.textContent = "Ready"));
}

describe("under useVirtualTime", () => {
  const time = useVirtualTime({ checkLeaks: false });

  test.for(helpers)("%s fails for text that is a minute late", async ([, waitFor]) => {
    showReadyAfter(sleep(60_000));
    await expect(async () => await waitFor(1000)).rejects.toThrow();
    expect(time.scheduler.clock).toBeGreaterThanOrEqual(999);
    expect(time.scheduler.clock).toBeLessThanOrEqual(1050);
  });

  test.for(helpers)("%s passes for text that is in time", async ([, waitFor]) => {
    showReadyAfter(sleep(59_990));
    await waitFor(3_600_000);
    expect(time.scheduler.clock).toBe(60_000);
    expect(time.scheduler.pending()).toEqual([]);
  });

  test("expect.element sees what shows only for a moment", async () => {
    const element = show("<p></p>");
    setTimeout(() => (element.textContent = "Ready"), 3000);
    setTimeout(() => element.remove(), 3100);
    await expect.element(ready()).toBeVisible();
    await expect.element(ready()).not.toBeInTheDocument();
    expect(time.scheduler.clock).toBe(3100);
  });

  test.for(helpers)("%s keeps real pace before it gives up", async ([, waitFor]) => {
    // As React does for Suspense, with a setTimeout that it saved.
    showReadyAfter(realSleep(300));
    await waitFor(5000);
    expect(time.scheduler.clock).toBeLessThan(5000);
  });

  test("a failure names the locator", async () => {
    await expect(expect.element(ready(), { timeout: 60_000 }).toBeVisible()).rejects.toThrow(
      "getByText('Ready')",
    );
  });

  test("a helper counts real time while the clock is held", async () => {
    showReadyAfter(realSleep(60));
    await time.scheduler.hold(Promise.resolve(helpers[0][1](100_000)));
    expect(time.scheduler.clock).toBe(0);
  });

  test("the test's own timeout stays real", { timeout: 100_000 }, async () => {
    await sleep(3_600_000);
    expect(time.scheduler.clock).toBe(3_600_000);
  });
});

describe("with a long ioLinger", () => {
  const time = useVirtualTime({ ioLinger: 10_000 });

  test("a helper begins at real pace, for what the kit cannot see", async () => {
    showReadyAfter(realSleep(200));
    await expect.element(ready(), { timeout: 3_600_000 }).toBeVisible();
    expect(time.scheduler.clock).toBeLessThan(10_000);
  });
});

describe("with autoTick off", () => {
  const time = useVirtualTime({ autoTick: false, checkLeaks: false });

  test.for(helpers)("%s counts real time, and does not move the clock", async ([, waitFor]) => {
    showReadyAfter(realSleep(60));
    await waitFor(100_000);
    expect(time.scheduler.clock).toBe(0);
  });
});

test("a helper counts on the clock in a run, and on real time once that has ended", async () => {
  const scheduler = new TestScheduler();
  const { waiting } = await scheduler.run(async () => {
    await expect(async () => await helpers[0][1](30_000)).rejects.toThrow();
    return { waiting: helpers[2][1](100_000) };
  });
  expect(scheduler.clock).toBeGreaterThanOrEqual(30_000);
  expect(scheduler.pending()).toEqual([]);
  showReadyAfter(realSleep(10));
  expect((await waiting).textContent).toBe("Ready");
});

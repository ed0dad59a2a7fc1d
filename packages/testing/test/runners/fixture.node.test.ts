import { afterAll, describe, expect } from "vitest";
import { test } from "@tickwise/testing/vitest";
import { sleep } from "../support.js";

const real = setTimeout;
afterAll(() => expect(setTimeout).toBe(real));

test.for([1, 2])("the scheduler is fresh and installed (%i)", async (_, { scheduler }) => {
  expect([scheduler.clock, Date.now()]).toEqual([0, 0]);
  const slept = sleep(500).then(() => Date.now());
  await scheduler.advanceByAsync(1000);
  expect([await slept, Date.now()]).toEqual([500, 1000]);
});

test("a test that does not ask for it has real time", () => {
  expect(Date.now()).toBeGreaterThan(1e12);
});

test.extend({ schedulerOptions: { start: "2025-01-01" } })(
  "options can be overridden",
  ({ scheduler }) => {
    expect([Date.now(), scheduler.clock]).toEqual([Date.UTC(2025, 0, 1), 0]);
  },
);

describe("with hooks and retries", () => {
  const schedulers = new Set();
  test.beforeEach(({ scheduler }) => scheduler.advanceBy(Date.now() + 5));

  test(
    "each attempt has its own scheduler, which the hooks share",
    { retry: 1 },
    ({ scheduler }) => {
      expect([Date.now(), schedulers.add(scheduler).size]).toEqual([5, 2]);
    },
  );
});

describe("two concurrent tests", () => {
  let armed, advanced;
  const [isArmed, hasAdvanced] = [
    new Promise((done) => (armed = done)),
    new Promise((done) => (advanced = done)),
  ];

  test.concurrent("one holds a 500 timer, and stays at 0", async ({ scheduler }) => {
    const timer = setTimeout(() => {}, 500);
    armed();
    await hasAdvanced;
    expect([Date.now(), scheduler.pending().map(({ due }) => due)]).toEqual([0, [500]]);
    clearTimeout(timer);
  });

  test.concurrent("the other advances 1000", async ({ scheduler }) => {
    await isArmed;
    await scheduler.advanceByAsync(1000);
    advanced();
    expect(Date.now()).toBe(1000);
  });
});

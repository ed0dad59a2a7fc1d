import { expect, test } from "vitest";
import { TestScheduler } from "@tickwise/testing";
import { sleep } from "../support.js";

const realSleep = (
  (real) => (ms) =>
    new Promise((resolve) => real(resolve, ms))
)(setTimeout);

test("the clock moves by itself until the uninstall, with no stall and no limit", async () => {
  const scheduler = new TestScheduler({ stallTimeout: 1, maxActions: 10 });
  const installation = scheduler.install({ autoTick: true });
  await realSleep(10);
  for (let i = 0; i < 100; i++) await sleep(36_000);
  setTimeout(() => {}, 10);
  installation.uninstall();
  installation.uninstall();
  await realSleep(10);
  expect([scheduler.clock, scheduler.pending().length]).toEqual([3_600_000, 1]);
});

test("explicit drives go only as far as they say, and a hold keeps the clock still", async () => {
  const scheduler = new TestScheduler();
  using _ = scheduler.install({ autoTick: true });
  const slept = sleep(1000);
  scheduler.advanceBy(100);
  await scheduler.advanceByAsync(100);
  await scheduler.run(() => sleep(100));
  await scheduler.hold(realSleep(10));
  expect(scheduler.clock).toBe(300);
  await slept;
  expect(scheduler.clock).toBe(1000);
});

test("it can be switched on inside a run, which still ends", async () => {
  const scheduler = new TestScheduler();
  const installation = await scheduler.run(async () => {
    const installed = scheduler.install({ autoTick: true });
    await sleep(10);
    return installed;
  });
  await new Promise((resolve) => scheduler.schedule(resolve, 10));
  installation.uninstall();
  expect(scheduler.clock).toBe(20);
});

test.for([
  [{ autoTick: 1 }, "autoTick must be true or false, but got 1."],
  [{ autotick: true }, "Unknown option autotick: true."],
])("install(%o) is refused, and installs nothing", ([options, message]) => {
  const real = setTimeout;
  expect(() => new TestScheduler().install(options)).toThrow(message);
  expect(setTimeout).toBe(real);
});

test("a date is refused where a clock time belongs, and a year of ticks is not", () => {
  const scheduler = new TestScheduler({ start: "2025-01-01" });
  let ticks = 0;
  scheduler.schedule(function () {
    ticks++;
    this.schedule(undefined, 10_000);
  }, 10_000);
  const date = scheduler.now() + 1000;
  const message = "That is the date 2025-01-01T00:00:01.000Z, when clock is 1000";
  expect(() => scheduler.advanceTo(date)).toThrow(message);
  expect(() => scheduler.scheduleAbsolute(date, () => {})).toThrow(message);
  scheduler.advanceTo(365 * 86_400_000);
  expect(ticks).toBe(3_153_600);
  expect(() => scheduler.advanceBy(date)).toThrow("advanceBy() does not end");
});

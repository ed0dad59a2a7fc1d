import { getEventListeners } from "node:events";
import { expect, test } from "vitest";
import { TimeProvider } from "@tickwise/scheduler";
import { assertNoLeaks, FakeTimeProvider, TestScheduler } from "@tickwise/testing";

/** The timers that keep Node alive. */
const liveTimers = () =>
  process.getActiveResourcesInfo().filter((kind) => kind === "Timeout").length;

test("100,000 finished waits leave no timer and no listener", async () => {
  const time = new FakeTimeProvider();
  const { signal } = new AbortController();
  let finished = 0;
  void (async () => {
    for (; finished < 100_000; finished += 2) {
      await time.delay(1, { signal });
      await time.withTimeout(Promise.resolve(), 60_000, { signal });
    }
  })();
  await time.advanceByAsync(50_000);
  expect([finished, time.scheduler.pending(), getEventListeners(signal, "abort")]).toEqual([
    100_000,
    [],
    [],
  ]);
});

test("100,000 aborted waits on the system provider leave no timer and no listener", () => {
  const [before, reason] = [liveTimers(), new Error("aborted")];
  let listeners = 0;
  for (let i = 0; i < 100_000; i++) {
    const controller = new AbortController();
    TimeProvider.system.delay(60_000, { signal: controller.signal }).catch(() => {});
    controller.abort(reason);
    listeners += getEventListeners(controller.signal, "abort").length;
  }
  expect([liveTimers(), listeners]).toEqual([before, 0]);
});

test("a waiting system timer keeps Node alive; a disposed one, or a timeoutSignal, does not", () => {
  const before = liveTimers();
  const timer = TimeProvider.system.createTimer(() => {}, { due: 60_000 });
  expect(liveTimers()).toBe(before + 1);
  timer.dispose();
  TimeProvider.system.timeoutSignal(60_000);
  expect(liveTimers()).toBe(before);
});

test("the system provider waits out 40 days in legs that the host's timers can hold", async () => {
  const scheduler = new TestScheduler();
  const days = 40 * 86_400_000;
  await scheduler.run(() => TimeProvider.system.delay(days));
  expect(scheduler.clock).toBe(days);
  assertNoLeaks(scheduler);
});

test("an abort or a dispose ends a countdown, and a timeoutSignal is no leak", () => {
  const time = new FakeTimeProvider();
  const [aborted, spared] = [new AbortController(), new AbortController()];
  time.cancelAfter(aborted, 1000);
  time.cancelAfter(spared, 1000).dispose();
  aborted.abort();
  time.timeoutSignal(1000);
  expect(time.scheduler.pending()).toHaveLength(1);
  expect(getEventListeners(spared.signal, "abort")).toEqual([]);
  assertNoLeaks(time.scheduler);
});

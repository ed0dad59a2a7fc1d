import { debounceTime, defer, retry, shareReplay } from "rxjs";
import { expect, test } from "vitest";
import { VirtualTimeScheduler } from "@tickwise/scheduler";
import { assertNoLeaks, TestScheduler } from "@tickwise/testing";
import { failureOf, here, holds, N, thrownBy } from "../support.js";

test("a shareReplay(1) that keeps its source open: the subscription from 200 is named", () => {
  const scheduler = new TestScheduler();
  const xs = scheduler.createHotObservable(N(210, 1));
  scheduler.startScheduler(() => xs.pipe(shareReplay(1)));
  expect(failureOf(() => assertNoLeaks(scheduler))).toMatchInlineSnapshot(`
    "Found 1 leak at 1000:

      - a subscription to the first hot source, open from 200, subscribed at HERE

    Unsubscribe, clear or dispose each one, or advance until it has finished. A timer that is meant to stay can be unref()ed."
  `);
});

test("a 30 s timeout never cancelled: its due time and the line that made it", async () => {
  const scheduler = new TestScheduler();
  const line = await scheduler.run(() => (setTimeout(function giveUp() {}, 30_000), here()));
  const error = thrownBy(() => assertNoLeaks(scheduler));
  expect(error.message).toContain(
    `a setTimeout "giveUp" with a delay of 30000 ms, due at 30000, scheduled at ${line}`,
  );
  expect(error).toMatchObject({ actual: 1, expected: 0 });
});

test("work that an operator scheduled is put down to the line that subscribed", () => {
  const scheduler = new TestScheduler();
  const debounced = scheduler.createHotObservable(N(10, 1)).pipe(debounceTime(500, scheduler));
  const line = (debounced.subscribe(), here());
  scheduler.advanceTo(20);
  expect(thrownBy(() => assertNoLeaks(scheduler)).message).toContain(
    `from RxJS's debounceTime with a delay of 500 ms, due at 510, scheduled at ${line}`,
  );
});

test("unref'ed timers, undelivered records and the test's own work are no leaks", async () => {
  const scheduler = new TestScheduler();
  scheduler.createHotObservable(N(900, 1)).subscribe().unsubscribe();
  void scheduler.createResolvedPromise(900, 1);
  scheduler.scheduleAbsolute(900, () => {});
  await scheduler.run(() => void setInterval(() => {}, 900).unref());
  expect([scheduler.pending().length, holds(() => assertNoLeaks(scheduler))]).toEqual([4, true]);
});

test("a long list is cut, and any virtual scheduler can be checked", () => {
  const scheduler = new VirtualTimeScheduler();
  for (let i = 0; i < 5000; i++) scheduler.schedule(() => {}, 10);
  expect(failureOf(() => assertNoLeaks(scheduler))).toMatch(
    /^Found 5,000 leaks at 0:\n\n( {2}- .*\n){8} {2}… and 4,992 more\n/,
  );
  expect(() => assertNoLeaks({})).toThrow(
    "scheduler must be a TestScheduler or VirtualTimeScheduler, but got {}.",
  );
});

test("a leak whose line was not recorded says how to get it", () => {
  const scheduler = new TestScheduler({ maxOrigins: 0 });
  scheduler.createHotObservable().subscribe();
  expect(failureOf(() => assertNoLeaks(scheduler))).toContain(
    "subscribed at an unrecorded line (raise maxOrigins",
  );
});

test("work that RxJS schedules after a promise has no line, and no option would give it one", async () => {
  const scheduler = new TestScheduler();
  const failing = defer(() => Promise.reject(new Error("down")));
  await scheduler.record(failing.pipe(retry({ delay: 100 }), shareReplay(1)), { disposed: 50 });
  expect(failureOf(() => assertNoLeaks(scheduler))).toContain(
    "due at 100, scheduled with no line of yours on the stack",
  );
});

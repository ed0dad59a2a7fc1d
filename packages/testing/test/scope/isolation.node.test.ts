import { expect, test } from "vitest";
import { TestScheduler } from "@tickwise/testing";
import { sleep } from "../support.js";

function gate() {
  let open;
  return Object.assign(new Promise((resolve) => (open = resolve)), { open });
}

test("two overlapping runs: one holds a 500 timer, the other advances 1000, and the first stays at 0", async () => {
  const [first, second, advanced] = [new TestScheduler(), new TestScheduler(), gate()];
  let fired = false;
  const seen = await Promise.all([
    first.run(async () => {
      setTimeout(() => (fired = true), 500);
      await first.hold(advanced);
      return Date.now();
    }),
    second.run(async () => {
      await second.advanceByAsync(1000);
      advanced.open();
      return Date.now();
    }),
  ]);
  expect([seen, fired, first.clock]).toEqual([[0, 1000], false, 0]);
});

test("code outside a run sees real time and real timers meanwhile", async () => {
  const [scheduler, finish] = [new TestScheduler({ stallTimeout: Infinity }), gate()];
  const running = scheduler.run(() => finish);
  await sleep(1);
  expect([Date.now() > 1e12, scheduler.clock]).toEqual([true, 0]);
  finish.open();
  await running;
});

test("code that outlives its run sees real time, though another run is in progress", async () => {
  const [later, finish] = [gate(), gate()];
  const running = new TestScheduler({ stallTimeout: Infinity }).run(() => finish);
  const { reading } = await new TestScheduler().run(() => ({
    reading: later.then(() => Date.now()),
  }));
  later.open();
  expect(await reading).toBeGreaterThan(1e12);
  finish.open();
  await running;
});

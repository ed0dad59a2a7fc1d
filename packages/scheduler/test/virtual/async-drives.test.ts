import { afterEach, expect, test, vi } from "vitest";
import { VirtualTimeScheduler } from "@tickwise/scheduler";

const sleep = (scheduler, ms) => new Promise((resolve) => scheduler.schedule(resolve, ms));

async function turns(count) {
  for (let i = 0; i < count; i++) await Promise.resolve();
}

afterEach(() => void vi.useRealTimers());

test("sleeps of 100, 200 and 400 with 500 awaits between resume at 100, 300 and 700", async () => {
  const [scheduler, resumed] = [new VirtualTimeScheduler(), []];
  void (async () => {
    for (const ms of [100, 200, 400]) {
      await turns(500);
      await sleep(scheduler, ms);
      resumed.push(scheduler.clock);
    }
  })();
  await scheduler.advanceByAsync(700);
  expect(resumed).toEqual([100, 300, 700]);
});

test("promise chains finish between two actions of one instant, and after the last", async () => {
  const [scheduler, log] = [new VirtualTimeScheduler(), []];
  const names = Array.from({ length: 1500 }, (_, i) => i);
  for (const name of names) {
    scheduler.schedule(() => {
      log.push(name);
      void turns(5).then(() => log.push(`${name}@${scheduler.clock}`));
    }, 10);
  }
  await scheduler.advanceToAsync(50);
  expect(log).toEqual(names.flatMap((name) => [name, `${name}@10`]));
  expect(scheduler.clock).toBe(50);
});

test("stepAsync runs one action with the promises around it", async () => {
  const [scheduler, log] = [new VirtualTimeScheduler(), []];
  void turns(50)
    .then(() => sleep(scheduler, 5))
    .then(() => turns(50))
    .then(() => log.push("done"));
  expect([await scheduler.stepAsync(), log]).toEqual([true, ["done"]]);
  expect(await scheduler.stepAsync()).toBe(false);
});

test("an error rejects the drive, and no turn that was queued ahead runs afterwards", async () => {
  const [scheduler, error, later] = [new VirtualTimeScheduler(), new Error("boom"), vi.fn()];
  scheduler.schedule(() => {
    throw error;
  }, 10);
  scheduler.schedule(later, 20);
  await expect(scheduler.startAsync()).rejects.toBe(error);
  await new VirtualTimeScheduler().startAsync();
  expect([scheduler.clock, later.mock.calls]).toEqual([10, []]);
  await scheduler.startAsync();
  expect(later).toHaveBeenCalledOnce();
});

test("a second drive is refused until the first is awaited", async () => {
  const scheduler = new VirtualTimeScheduler();
  const first = scheduler.advanceByAsync(10);
  const refusal = "was called while advanceByAsync() is still in progress. Await that first.";
  expect(() => scheduler.advanceBy(1)).toThrow(`advanceBy() ${refusal}`);
  await Promise.all([
    expect(scheduler.advanceToAsync(5)).rejects.toThrow(`advanceToAsync() ${refusal}`),
    expect(scheduler.stepAsync()).rejects.toThrow(`stepAsync() ${refusal}`),
    first,
  ]);
  expect(scheduler.clock).toBe(10);
});

test("bad input rejects", async () => {
  const scheduler = new VirtualTimeScheduler();
  await expect(scheduler.advanceByAsync(NaN)).rejects.toThrow("ms must be");
  await expect(scheduler.advanceToAsync(-1)).rejects.toThrow("time must be at least");
});

test("the drives work while the runner's fake timers are on", async () => {
  vi.useFakeTimers();
  const scheduler = new VirtualTimeScheduler();
  const woken = sleep(scheduler, 100).then(() => scheduler.clock);
  await scheduler.startAsync();
  expect(await woken).toBe(100);
});

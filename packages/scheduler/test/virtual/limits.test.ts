import { interval } from "rxjs";
import { expect, test } from "vitest";
import { VirtualTimeScheduler } from "@tickwise/scheduler";

/** Work that runs `times` times, `delay` apart. */
function repeat(scheduler, delay, times = Infinity) {
  const runs = { count: 0 };
  scheduler.schedule(function poll() {
    if (++runs.count < times) this.schedule(undefined, delay);
  }, delay);
  return runs;
}

function messageOf(drive) {
  try {
    drive();
  } catch (error) {
    return error.message
      .replace(/\S*limits\.test\.ts:\d+:\d+/, "HERE")
      .replace(/ from RxJS's interval or timer/, "");
  }
  throw new Error("The drive ended.");
}

test("an endless 100 ms interval ends start() with an error naming it; advanceBy(350) gives 3 ticks", () => {
  const endless = new VirtualTimeScheduler();
  interval(100, endless).subscribe();
  expect(messageOf(() => endless.start())).toMatch(
    /^start\(\) does not end: it ran more than 1,000,000 actions.*an action that repeats every 100 ms.*HERE/s,
  );

  const [scheduler, ticks] = [new VirtualTimeScheduler(), []];
  interval(100, scheduler).subscribe((tick) => ticks.push(tick));
  scheduler.advanceBy(350);
  expect(ticks).toEqual([0, 1, 2]);
});

test("the error for endless work gives the work, its period, its line and the remedy", () => {
  const scheduler = new VirtualTimeScheduler({ maxActions: 10 });
  repeat(scheduler, 100);
  expect(messageOf(() => scheduler.start())).toMatchInlineSnapshot(`
    "start() does not end: it ran more than 10 actions, up to 1200, and work keeps coming.

    Still running: an action "poll" that repeats every 100 ms, due at 1200, scheduled at HERE

    End the work (unsubscribe, take, clearInterval), or drive to a stated time with advanceBy, advanceTo or a finite \`disposed\`. If it is finite, raise maxActions."
  `);
});

test("the error for work that spins at one instant says that time is stuck", () => {
  const scheduler = new VirtualTimeScheduler({ maxActions: 10 });
  scheduler.advanceTo(200);
  repeat(scheduler, 0);
  expect(messageOf(() => scheduler.advanceBy(50))).toMatchInlineSnapshot(`
    "Virtual time is stuck at 200: advanceBy() ran more than 10 actions and the clock no longer moves.

    Still running: an action "poll" that repeats every 0 ms, due at 200, scheduled at HERE

    Give the work a delay above 0, or make it end. If it is finite, raise maxActions."
  `);
});

test.for([10, 5000])(
  "start() tells spinning from endless work, with maxActions %i",
  (maxActions) => {
    const spinning = new VirtualTimeScheduler({ maxActions });
    repeat(spinning, 1, maxActions / 5);
    spinning.schedule(() => repeat(spinning, 0), maxActions / 5);
    expect(() => spinning.start()).toThrow(`stuck at ${maxActions / 5}`);

    const bursty = new VirtualTimeScheduler({ maxActions });
    interval(1, bursty).subscribe(() => repeat(bursty, 0, 3));
    expect(() => bursty.start()).toThrow("does not end");
  },
);

test("steps too small to ever arrive count as spinning", () => {
  const scheduler = new VirtualTimeScheduler({ maxActions: 100 });
  scheduler.advanceTo(1);
  repeat(scheduler, 1e-9);
  expect(() => scheduler.advanceBy(1000)).toThrow("Virtual time is stuck");
});

test("work may use the whole limit, and not one action more", () => {
  const [within, over] = [0, 1].map(() => new VirtualTimeScheduler({ maxActions: 300 }));
  // The first run was queued before the call, and is free.
  const runs = repeat(within, 1, 301);
  within.start();
  expect(runs.count).toBe(301);
  repeat(over, 1, 302);
  expect(() => over.start()).toThrow("more than 300 actions");
  expect(over.step()).toBe(true);
});

test("work queued before the call is never counted", () => {
  const scheduler = new VirtualTimeScheduler({ maxActions: 5 });
  let count = 0;
  for (let i = 0; i < 100; i++) scheduler.schedule(() => count++);
  scheduler.start();
  expect(count).toBe(100);
});

test("steady progress toward a stated end is never counted", () => {
  const scheduler = new VirtualTimeScheduler({ maxActions: 5 });
  const runs = repeat(scheduler, 1);
  scheduler.advanceBy(100);
  expect(runs.count).toBe(100);
});

test("the last work before the limit is traced, though the first used up the stacks", () => {
  const scheduler = new VirtualTimeScheduler({ maxActions: 1000, maxOrigins: 0 });
  const again = () => scheduler.schedule(again, 1);
  again();
  expect(messageOf(() => scheduler.start())).toContain("scheduled at HERE\n");
});

test("an async drive has the same limit", async () => {
  const scheduler = new VirtualTimeScheduler({ maxActions: 50 });
  void (async () => {
    for (;;) await new Promise((resolve) => scheduler.schedule(resolve, 10));
  })();
  await expect(scheduler.startAsync()).rejects.toThrow("startAsync() does not end");
});

test("a drive of 25 years gets there with a ten-minute interval, and a date given for a span does not", () => {
  const [scheduler, YEAR] = [new VirtualTimeScheduler(), 365 * 86_400_000];
  let ticks = 0;
  const ticking = interval(600_000, scheduler).subscribe(() => ticks++);
  scheduler.advanceBy(25 * YEAR);
  expect(ticks).toBe(1_314_000);
  ticking.unsubscribe();
  interval(1000, scheduler).subscribe();
  expect(() => scheduler.advanceBy(Date.UTC(2025, 0, 1))).toThrow("advanceBy() does not end");
});

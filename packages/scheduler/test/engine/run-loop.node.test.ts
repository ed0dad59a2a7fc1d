// The run loop and the async driver.
import { describe, expect, test } from "vitest";
import { setUp } from "./by-hand.js";

const boom = () => {
  throw new Error("boom");
};

describe("the stall timer", () => {
  test("runs while a drive waits, and fails it after one more turn", async () => {
    const { settle, background, stallTimer, realTimers } = await setUp();
    const drive = background();
    await settle();
    stallTimer()();
    expect(drive.outcome).toBe("running");
    await settle();
    expect(drive.outcome).toMatch(
      /^run\(\) stalled at 0: nothing made progress for 2000 ms.*started at .*by-hand.ts/s,
    );
    expect(realTimers.size).toBe(0);
  });

  test("is forgiven if that turn finds work, and starts over after every action", async () => {
    const { scheduler, settle, background, stallTimer, realTimers } = await setUp();
    const drive = background();
    await settle();
    const first = stallTimer();
    first();
    scheduler.schedule(() => {}, 5);
    await settle();
    expect([drive.outcome, realTimers.size, stallTimer() === first]).toEqual(["running", 1, false]);
    drive.stop();
    await Promise.resolve();
    expect(realTimers.size).toBe(0);
    await settle();
    expect(drive.outcome).toBe("done");
  });

  test("does not start over for work that is only queued behind a hold", async () => {
    const { scheduler, loop, settle, background, stallTimer } = await setUp();
    loop.addGate({ shutFor: () => 2000 });
    background();
    await settle();
    const first = stallTimer();
    scheduler.schedule(() => {}, 5);
    loop.report(() => {});
    await settle();
    expect([stallTimer() === first, scheduler.clock]).toEqual([true, 0]);
  });

  test("is off while another drive has taken over, and starts over after it", async () => {
    const { scheduler, loop, settle, background, stallTimer, realTimers } = await setUp();
    background();
    await settle();
    const first = stallTimer();
    const open = loop.addGate({ shutFor: () => Infinity }).remove;
    void loop.driveAsync({ name: "inner", until: 1 });
    await settle();
    expect(realTimers.size).toBe(0);
    scheduler.schedule(() => {}, 5);
    open();
    await settle();
    expect([scheduler.clock, realTimers.size, stallTimer() === first]).toEqual([5, 1, false]);
  });

  test("is never set with a stallTimeout of Infinity", async () => {
    const { settle, background, realTimers } = await setUp();
    const drive = background(Infinity);
    await settle();
    expect([drive.outcome, realTimers.size]).toEqual(["running", 0]);
  });
});

test("macrotasks are queued in batches that double up to 512", async () => {
  const { scheduler, tasks } = await setUp();
  for (let i = 0; i < 3000; i++) scheduler.schedule(() => {}, 1);
  void scheduler.startAsync();
  const batches = Array.from({ length: 10 }, () => tasks.splice(0).map((task) => task()).length);
  expect(batches).toEqual([2, 4, 8, 16, 32, 64, 128, 256, 512, 512]);
});

test("turns that are left over when a drive ends do nothing to the next drive", async () => {
  const { scheduler, tasks } = await setUp();
  void scheduler.startAsync();
  tasks.shift()();
  const leftOver = tasks.splice(0);
  scheduler.schedule(() => {}, 5);
  void scheduler.startAsync();
  expect(leftOver.map((task) => task())).toHaveLength(1);
  expect(scheduler.clock).toBe(0);
});

describe("a reported error", () => {
  test("wakes a waiting drive, and comes out of it", async () => {
    const { loop, settle, background } = await setUp();
    const drive = background();
    await settle();
    loop.report(boom);
    await settle();
    expect(drive.outcome).toBe("boom");
  });

  test("is thrown from a macrotask if no drive takes it", async () => {
    const { loop, tasks } = await setUp();
    loop.report(boom);
    expect(tasks.shift()).toThrow("boom");
  });

  test("is left to an async drive that has begun meanwhile", async () => {
    const { loop, settle, background } = await setUp();
    loop.report(boom);
    const drive = background();
    await settle();
    expect(drive.outcome).toBe("boom");
  });

  test("is not lost when its drive ends with another error", async () => {
    const { scheduler, loop, tasks } = await setUp();
    scheduler.start();
    expect(tasks).toEqual([]);
    scheduler.schedule(() =>
      [() => Symbol() + "", boom].forEach((rethrow) => loop.report(rethrow)),
    );
    expect(() => scheduler.start()).toThrow(TypeError);
    expect(tasks.shift()).toThrow("boom");
  });
});

test("work queued for now runs in order, urgent work first, and pending() lists it so", async () => {
  const { scheduler, loop } = await setUp();
  const log = [];
  const task = (what) => ({
    slot: -1,
    cost: 1,
    run: () => log.push(what),
    describe: () => ({ what }),
  });
  for (const what of "abcdefg") loop.queueNow(task(what));
  for (const what of "XY") loop.queueNow(task(what), true);
  const listed = scheduler.pending().map(({ description }) => description);
  scheduler.start();
  expect([listed.join(""), log.join("")]).toEqual(["XYabcdefg", "XYabcdefg"]);
});

test("an action says who answers for it, and work with no delay is counted", async () => {
  const { scheduler, loop } = await setUp();
  scheduler.schedule(() => {});
  scheduler.schedule(() => {}, 1).unref();
  scheduler.scheduleAbsolute(2, () => {});
  expect(loop.queued().map(({ task }) => task.describe().owner)).toEqual([
    "code",
    "background",
    "test",
  ]);
  expect(loop.facts.zeroDelayCount).toBe(1);
});

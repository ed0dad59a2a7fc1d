// The run loop and the async driver.
import { describe, expect, test } from "vitest";
import { real, useEventLoop } from "../real-time/event-loop.js";
import { boom, setUp, shutGate, startBody } from "./support.js";

useEventLoop();

test("macrotasks are queued in batches that double up to 512", async () => {
  const { scheduler } = setUp();
  let ran = 0;
  for (let i = 0; i < 2100; i++) scheduler.schedule(() => ran++, 1);
  void scheduler.startAsync();
  const perRound = [];
  for (let round = 0; round < 10; round++) {
    ran = 0;
    await real.turn();
    perRound.push(ran);
  }
  await real.settle();
  expect(perRound).toEqual([2, 4, 8, 16, 32, 64, 128, 256, 512, 512]);
});

test("turns that are left over when a drive ends do nothing to the next drive", async () => {
  const { scheduler } = setUp();
  void scheduler.startAsync().then(() => {
    scheduler.schedule(() => {}, 5);
    return scheduler.startAsync();
  });
  expect([await real.turn(), scheduler.clock]).toEqual([2, 0]);
  await real.settle();
  expect(scheduler.clock).toBe(5);
});

describe("a listener for moves", () => {
  test("hears each step before it is made, until it is removed", () => {
    const [{ scheduler, engine }, log] = [setUp(), []];
    const stop = engine.onMove((step) => log.push(`${scheduler.clock} + ${step}`));
    for (const due of [0, 10, 10]) scheduler.schedule(() => log.push("ran"), due);
    scheduler.advanceTo(25);
    scheduler.advanceTo(25);
    stop();
    scheduler.advanceTo(50);
    expect(log).toEqual(["ran", "0 + 10", "ran", "ran", "10 + 15"]);
  });

  test("hears no stall, and no step that a gate refuses", () => {
    const [{ scheduler, engine }, steps] = [setUp(), []];
    engine.onMove((step) => steps.push(step));
    scheduler.schedule(() => scheduler.stall(5));
    engine.addGate(shutGate("hold"));
    expect(() => scheduler.advanceTo(10)).toThrow("cannot move the clock from 5");
    expect(steps).toEqual([]);
  });

  test("ends the drive by throwing, with the clock and the work where they were", () => {
    const { scheduler, engine } = setUp();
    engine.onMove(boom);
    scheduler.schedule(() => {}, 10);
    expect(() => scheduler.start()).toThrow("boom");
    expect([scheduler.clock, scheduler.pending().length]).toEqual([0, 1]);
  });

  test("may remove itself without hiding the step from the next", () => {
    const [{ scheduler, engine }, steps] = [setUp(), []];
    const stop = engine.onMove(() => stop());
    engine.onMove((step) => steps.push(step));
    scheduler.advanceBy(10);
    expect(steps).toEqual([10]);
  });
});

describe("a listener for waits", () => {
  test.for([
    ["open", ["idle"]],
    ["shut", ["shut"]],
    ["timed", []],
  ])("of a body behind a gate that is %s hears %j", async ([state, expected]) => {
    const [{ engine }, reasons] = [setUp(), []];
    engine.onWait({ waits: ({ reason }) => reasons.push(reason), progresses() {} });
    engine.addGate({ kind: "io", stateFor: () => state });
    const drive = startBody(engine);
    await real.settle();
    drive.stop();
    await real.settle();
    expect([reasons, drive.outcome]).toEqual([expected, "done"]);
  });

  test("ends the drive by throwing", async () => {
    const { engine } = setUp();
    engine.onWait({ waits: boom, progresses() {} });
    const drive = startBody(engine);
    await real.settle();
    expect([drive.outcome, real.isEmpty]).toEqual(["boom", true]);
  });
});

describe("a reported error", () => {
  test("wakes a waiting drive, and comes out of it", async () => {
    const { engine } = setUp();
    const drive = startBody(engine);
    await real.settle();
    engine.report(boom);
    await real.settle();
    expect(drive.outcome).toBe("boom");
  });

  test("is thrown from a macrotask if no drive takes it", async () => {
    setUp().engine.report(boom);
    await expect(real.settle()).rejects.toThrow("boom");
  });

  test("is left to an async drive that has begun meanwhile", async () => {
    const { engine } = setUp();
    engine.report(boom);
    const drive = startBody(engine);
    await real.settle();
    expect(drive.outcome).toBe("boom");
  });

  test("is not lost when its drive ends with another error", async () => {
    const { scheduler, engine } = setUp();
    scheduler.start();
    expect(real.isEmpty).toBe(true);
    scheduler.schedule(() =>
      [() => Symbol() + "", boom].forEach((rethrow) => engine.report(rethrow)),
    );
    expect(() => scheduler.start()).toThrow(TypeError);
    await expect(real.settle()).rejects.toThrow("boom");
  });
});

test("work queued for now runs in order, urgent work first, and pending() lists it so", () => {
  const { scheduler, engine } = setUp();
  const log = [];
  const task = (what) => ({
    slot: -1,
    cost: 1,
    run: () => log.push(what),
    describe: () => ({ what }),
  });
  for (const what of "abcdefg") engine.queueNow(task(what));
  for (const what of "XY") engine.queueNow(task(what), true);
  const listed = scheduler.pending().map(({ description }) => description);
  scheduler.start();
  expect([listed.join(""), log.join("")]).toEqual(["XYabcdefg", "XYabcdefg"]);
});

test("an action says who answers for it, and work with no delay is counted", () => {
  const { scheduler, engine } = setUp();
  scheduler.schedule(() => {});
  scheduler.schedule(() => {}, 1).unref();
  scheduler.scheduleAbsolute(2, () => {});
  expect(engine.queued().map(({ task }) => task.describe().owner)).toEqual([
    "code",
    "background",
    "test",
  ]);
  expect(engine.facts.zeroDelayCount).toBe(1);
});

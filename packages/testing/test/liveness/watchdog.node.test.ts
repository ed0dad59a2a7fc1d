import { Subject } from "rxjs";
import { describe, expect, test, vi } from "vitest";
import { engineOf, startRealTimer, StuckError } from "@tickwise/scheduler/internal/engine";
import { TestScheduler } from "@tickwise/testing";
import { environmentOf } from "../../src/environment.js";
import { real, useEventLoop } from "../imitation/real-time.js";
import { sleep, withoutPlaces } from "../support.js";

useEventLoop();

const never = () => new Promise(() => {});
const watch = (scheduler, budget) => environmentOf(scheduler).watchdog.watch(budget);

/** Starts a run that lasts until `stop()`. `ended` gets the real ms that it took, and its error. */
function start(scheduler, prepare = () => {}) {
  const [run, from] = [{ ended: undefined }, real.now];
  const end = (error) => (run.ended = { after: real.now - from, error });
  const body = () => new Promise((resolve) => ((run.stop = resolve), prepare(scheduler)));
  scheduler.run(body).then(() => end(undefined), end);
  return run;
}

/** How a run has ended after a real minute, by which time it must have left nothing behind. */
async function endOf(run) {
  await real.pass(60_000);
  expect(real.isEmpty).toBe(true);
  return run.ended;
}

function held(scheduler) {
  void scheduler.hold(never());
  setTimeout(() => {}, 10);
}

describe("a run that goes nowhere", () => {
  test.for([
    ["idle", 2000, "No work is queued", () => {}],
    ["no-progress", 2000, "Waiting for:\n  - a promise held", held],
    ["spinning", 0, "run() does not end", () => setInterval(() => {}, 10)],
  ])("is %s, and fails after %d real ms", async ([kind, ms, words, prepare]) => {
    const { after, error } = await endOf(start(new TestScheduler({ maxActions: 50 }), prepare));
    expect(error).toBeInstanceOf(StuckError);
    expect([after, error.kind, error.mode, error.name]).toEqual([ms, kind, "body", "Error"]);
    expect(error.message).toContain(words);
  });

  test("is told when it stalled, and where it began", async () => {
    const { error } = await endOf(start(new TestScheduler(), () => void sleep(30)));
    expect(error.message).toMatch(
      /^run\(\) stalled at 30: nothing made progress for 2000 ms.*started at .*watchdog.node.test.ts/s,
    );
  });

  test("is told what is open but idle, if no gate is shut", async () => {
    const scheduler = new TestScheduler();
    const gate = { kind: "io", stateFor: () => "open" };
    engineOf(scheduler).addGate(gate);
    engineOf(scheduler).addGate({ ...gate, describeIdle: () => ["a socket"] });
    const { error } = await endOf(start(scheduler));
    expect(error.message).toContain(
      "No work is queued.\n\nOpen, but idle:\n  - a socket\n\nLook for",
    );
  });

  test("is told what cannot run, and its hold does not keep later drives waiting", async () => {
    const scheduler = new TestScheduler();
    const { error } = await endOf(start(scheduler, held));
    expect(withoutPlaces(error.message)).toContain(
      "Unable to run meanwhile:\n  - a setTimeout with a delay of 10 ms, due at 10, scheduled at HERE",
    );
    scheduler.start();
    expect(scheduler.clock).toBe(10);
  });
});

describe("the stall timeout", () => {
  test.for([1, 7, 120, 5000])("of %d is kept to the millisecond", async (stallTimeout) => {
    const { after } = await endOf(start(new TestScheduler({ stallTimeout })));
    expect(after).toBe(stallTimeout);
  });

  test("of Infinity sets no real timer", async () => {
    const run = start(new TestScheduler({ stallTimeout: Infinity }));
    expect(await endOf(run)).toBeUndefined();
    run.stop();
    expect((await endOf(run)).error).toBeUndefined();
  });

  test("keeps the process alive until the run ends, and no longer", async () => {
    const run = start(new TestScheduler());
    await real.pass(1999);
    expect([run.ended, real.keepsAlive]).toEqual([undefined, true]);
    run.stop();
    await real.settle();
    expect([run.ended, real.isEmpty]).toEqual([{ after: 1999, error: undefined }, true]);
  });

  test("starts over after every action", async () => {
    const scheduler = new TestScheduler();
    const run = start(scheduler);
    await real.pass(1500);
    scheduler.schedule(() => {}, 5);
    expect((await endOf(run)).after).toBe(3500);
  });

  test("is forgiven if work turns up in the round in which it runs out", async () => {
    const scheduler = new TestScheduler();
    const run = start(scheduler);
    await real.pass(1999);
    startRealTimer(() => scheduler.schedule(() => {}, 5), 1);
    expect([(await endOf(run)).after, scheduler.clock]).toEqual([4000, 5]);
  });

  test("does not start over for work that is only queued behind a hold", async () => {
    const scheduler = new TestScheduler();
    const run = start(scheduler, held);
    await real.pass(1500);
    scheduler.schedule(() => {}, 5);
    expect([(await endOf(run)).after, scheduler.clock]).toEqual([2000, 0]);
  });

  test.for([
    [true, 3500],
    [false, 2000],
  ])("with a gate that wakes the drive with progress %s, ends after %d", async ([progress, ms]) => {
    const scheduler = new TestScheduler();
    const gate = engineOf(scheduler).addGate({ kind: "io", stateFor: () => "shut" });
    const run = start(scheduler);
    await real.pass(1500);
    gate.wake(progress);
    expect((await endOf(run)).after).toBe(ms);
  });

  test("is neither put off nor brought forward by a gate that keeps waking the drive", async () => {
    const scheduler = new TestScheduler({ stallTimeout: 200 });
    const gate = engineOf(scheduler).addGate({ kind: "io", stateFor: () => "shut" });
    const run = start(scheduler);
    for (let ms = 0; ms < 300 && !run.ended; ms += 7)
      await real.pass(7).then(() => gate.wake(false));
    expect([run.ended?.after, real.isEmpty]).toEqual([200, true]);
  });

  test("is off while another drive waits for a gate that opens by itself, and starts over after it", async () => {
    const scheduler = new TestScheduler();
    const run = start(scheduler);
    await real.pass(1500);
    const gate = engineOf(scheduler).addGate({ kind: "io", stateFor: () => "timed" });
    void scheduler.advanceByAsync(1);
    await real.pass(10_000);
    expect([run.ended, scheduler.clock, real.isEmpty]).toEqual([undefined, 0, true]);
    gate.remove();
    expect([(await endOf(run)).after, scheduler.clock]).toEqual([13_500, 1]);
  });

  test("fails the drive that has the loop, and gives the one around it a new start", async () => {
    const scheduler = new TestScheduler();
    const run = start(scheduler, held);
    await real.pass(1500);
    const inner = scheduler.advanceByAsync(1).catch(({ kind, mode }) => [kind, mode]);
    expect((await endOf(run)).after).toBe(5500);
    expect(await inner).toEqual(["no-progress", "manual"]);
  });

  test.for([0, 1000, 1900])("does not count a pause of the process after %d ms", async (ms) => {
    const run = start(new TestScheduler());
    await real.pass(ms);
    real.pause(3_600_000);
    const running = (await endOf(run)).after - 3_600_000;
    // All that may be lost is the look that the pause fell into.
    expect(running).toBeGreaterThanOrEqual(1950);
    expect(running).toBeLessThanOrEqual(2000);
  });
});

describe("a budget", () => {
  const budget = (name, limits) => ({
    ...Object.fromEntries(Object.entries(limits).map(([measure, ms]) => [measure, () => ms])),
    describe: (limit) => `${name} after ${limit}`,
  });

  // The outer budget, the inner one, whether the clock is held, and who ends the run when.
  test.for([
    [{}, { idle: 100 }, false, "inner", 100],
    [{}, { noProgress: 100 }, true, "inner", 100],
    [{}, { idle: 100 }, true, "run()", 2000],
    [{}, { noProgress: 100 }, false, "run()", 2000],
    [{ idle: 100 }, { idle: 300 }, false, "inner", 300],
    [{ idle: 100 }, { noProgress: 50 }, false, "outer", 100],
    [{ idle: 100 }, { idle: Infinity }, false, "run()", 2000],
    [{}, { idle: 5000 }, false, "run()", 2000],
  ])("of %o around %o, held: %s, has %s end the run after %d", async (row) => {
    const [outer, inner, isHeld, who, ms] = row;
    const scheduler = new TestScheduler();
    watch(scheduler, budget("outer", outer));
    watch(scheduler, budget("inner", inner));
    const { after, error } = await endOf(start(scheduler, isHeld ? held : undefined));
    expect([after, error.kind]).toEqual([ms, isHeld ? "no-progress" : "idle"]);
    expect(error.message.split(" ")[0]).toBe(who);
    expect(error.message).toContain(` ${ms}`);
  });

  test("counts from when it is added", async () => {
    const scheduler = new TestScheduler();
    const run = start(scheduler);
    await real.pass(500);
    watch(scheduler, { idle: () => 100 });
    expect((await endOf(run)).after).toBe(600);
  });

  test("that is taken away during a wait leaves the one around it counting", async () => {
    const scheduler = new TestScheduler();
    watch(scheduler, budget("outer", { idle: 100 }));
    const unwatch = watch(scheduler, budget("inner", { idle: 300 }));
    const run = start(scheduler);
    await real.pass(200);
    unwatch();
    const ended = await endOf(run);
    expect([ended?.after, ended?.error.message]).toEqual([300, "outer after 100"]);
  });

  test("of a reader that got its value from outside leaves the stall timeout counting", async () => {
    const values = new Subject();
    let outcome = "running";
    const body = (reader) => reader.next().then(never);
    new TestScheduler().read(values, body).catch(({ message }) => (outcome = message));
    await real.pass(200);
    values.next("a");
    await real.pass(60_000);
    expect(outcome).toContain("nothing made progress for 2000 ms");
  });

  test("does not count while its limit is Infinity", async () => {
    const scheduler = new TestScheduler({ stallTimeout: Infinity });
    let limit = Infinity;
    watch(scheduler, { idle: () => limit });
    const run = start(scheduler);
    await real.pass(1000);
    limit = 100;
    const { after, error } = await endOf(run);
    expect(after).toBeGreaterThanOrEqual(1100);
    expect(after).toBeLessThanOrEqual(1150);
    expect(error.message).toContain("nothing made progress for 100 ms");
  });

  test("with onStuck takes the error, and the drive goes on with its hold in place", async () => {
    const scheduler = new TestScheduler();
    const onStuck = vi.fn();
    watch(scheduler, { ...budget("held", { noProgress: 100 }), onStuck });
    const run = start(scheduler, held);
    await real.pass(150);
    expect(onStuck.mock.calls).toEqual([[expect.any(StuckError)]]);
    expect(onStuck.mock.calls[0][0].message).toBe("held after 100");
    expect([run.ended, scheduler.clock]).toEqual([undefined, 0]);
    run.stop();
    expect(await endOf(run)).toEqual({ after: 150, error: undefined });
  });

  test.for([0, 50])(
    "after a wait of %d real ms that ends by itself, the innermost hears of a recovery",
    async (ms) => {
      const scheduler = new TestScheduler();
      const [outer, inner] = [vi.fn(), vi.fn()];
      for (const onRecovery of [outer, inner]) watch(scheduler, { idle: () => 100, onRecovery });
      const run = start(scheduler);
      await real.pass(ms);
      scheduler.schedule(() => {}, 5);
      // The wait after that work runs out, which is no recovery.
      expect((await endOf(run)).after).toBe(ms + 100);
      expect([outer.mock.calls.length, inner.mock.calls.length]).toEqual([0, 1]);
    },
  );

  describe("against spinning", () => {
    const after25 = (scheduler) => (step) => (scheduler.clock + step > 25 ? "too long" : undefined);

    test("ends the run before the move that it refuses", async () => {
      const scheduler = new TestScheduler();
      watch(scheduler, { spinning: after25(scheduler) });
      const { error } = await endOf(start(scheduler, () => setInterval(() => {}, 10)));
      expect(error).toBeInstanceOf(StuckError);
      expect([error.kind, error.message, scheduler.clock]).toEqual(["spinning", "too long", 20]);
    });

    test("lets the clock move if it has onStuck, and is not asked once it is taken away", () => {
      const [scheduler, kinds] = [new TestScheduler(), []];
      const onStuck = ({ kind, mode }) => kinds.push([kind, mode]);
      const unwatch = watch(scheduler, { spinning: after25(scheduler), onStuck });
      scheduler.advanceBy(30);
      unwatch();
      scheduler.advanceBy(30);
      expect([kinds, scheduler.clock]).toEqual([[["spinning", "manual"]], 60]);
    });
  });
});

import hooks from "node:perf_hooks";
import { describe, expect, test } from "vitest";
import { assertNoLeaks } from "@tickwise/testing";
import { patchLoopLoad } from "../../../src/host/clocks/loop-load.js";
import { real, useEventLoop } from "../../imitation/real-time.js";
import { installed, patched } from "../support.js";

useEventLoop();

test("utilization is the share of the clock that busy waits took", () => {
  patched(patchLoopLoad);
  using scheduler = installed({ autoTick: true });
  const usage = (...earlier) => hooks.performance.eventLoopUtilization(...earlier);
  const after = (idle, active) => {
    scheduler.advanceBy(idle);
    const end = scheduler.clock + active;
    while (Date.now() < end);
    return usage();
  };
  expect(usage()).toEqual({ idle: 0, active: 0, utilization: 0 });
  const [first, second] = [after(75, 25), after(10, 30), after(30, 10)];
  expect([first, usage(first), usage(second, first), usage(undefined, first).idle]).toEqual([
    { idle: 75, active: 25, utilization: 0.25 },
    { idle: 40, active: 40, utilization: 0.5 },
    { idle: 10, active: 30, utilization: 0.75 },
    115,
  ]);
});

describe("a delay monitor", () => {
  test.for([
    [undefined, 10],
    [{}, 10],
    [{ resolution: 20 }, 20],
  ])("with %j samples every %d, and sees a stall", ([options, period]) => {
    patched(patchLoopLoad);
    using scheduler = installed();
    const monitor = hooks.monitorEventLoopDelay(options);
    scheduler.advanceBy(1000);
    expect([monitor.enable(), monitor.enable()]).toEqual([true, false]);
    scheduler.advanceBy(3 * period);
    scheduler.schedule(() => scheduler.stall(200), 1);
    scheduler.advanceBy(201);
    const inMs = (nanos) => Math.round(nanos / 1e6);
    expect([monitor.count, inMs(monitor.min), inMs(monitor.max)]).toEqual([4, period, 201]);
    expect(scheduler.pending()).toMatchObject([
      { kind: "platform", description: `an event loop monitor that repeats every ${period} ms` },
    ]);
    assertNoLeaks(scheduler);
    expect([monitor.disable(), monitor.disable(), scheduler.pending()]).toEqual([true, false, []]);
  });

  test("is no reason for a clock to move by itself", async () => {
    patched(patchLoopLoad);
    using scheduler = installed({ autoTick: true });
    hooks.monitorEventLoopDelay().enable();
    await real.pass(100);
    expect(scheduler.clock).toBe(0);
  });

  test("has its options checked by Node", () => {
    patched(patchLoopLoad);
    using _ = installed();
    expect(() => hooks.monitorEventLoopDelay({ resolution: 0 })).toThrow("options.resolution");
  });
});

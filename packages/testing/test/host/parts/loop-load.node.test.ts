import hooks from "node:perf_hooks";
import { describe, expect, test } from "vitest";
import { assertNoLeaks } from "@tickwise/testing";
import { patchLoopLoad } from "../../../src/host/loop-load.js";
import { installed, patched } from "./support.js";

test("utilization is the share of the clock that busy waits took", () => {
  patched(patchLoopLoad);
  using host = installed();
  const usage = (...earlier) => hooks.performance.eventLoopUtilization(...earlier);
  const after = (idle, active) => {
    host.scheduler.advanceBy(idle + active);
    host.busyTime += active;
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
    using host = installed();
    const { scheduler, engine } = host;
    const monitor = hooks.monitorEventLoopDelay(options);
    scheduler.advanceBy(1000);
    expect([monitor.enable(), monitor.enable()]).toEqual([true, false]);
    scheduler.advanceBy(3 * period);
    scheduler.schedule(() => scheduler.stall(200), 1);
    scheduler.advanceBy(201);
    const inMs = (nanos) => Math.round(nanos / 1e6);
    expect([monitor.count, inMs(monitor.min), inMs(monitor.max)]).toEqual([4, period, 201]);
    expect(engine.queued()[0].task.describe()).toEqual({
      kind: "platform",
      what: "an event loop monitor",
      owner: "housekeeping",
      delay: period,
      repeats: true,
    });
    assertNoLeaks(scheduler);
    expect([monitor.disable(), monitor.disable(), engine.queued()]).toEqual([true, false, []]);
  });

  test("has its options checked by Node", () => {
    patched(patchLoopLoad);
    using _ = installed();
    expect(() => hooks.monitorEventLoopDelay({ resolution: 0 })).toThrow("options.resolution");
  });
});

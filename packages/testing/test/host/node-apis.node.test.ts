import { setTimeout as namedTimeout } from "node:timers";
import {
  scheduler as nodeScheduler,
  setImmediate as nextTurn,
  setInterval as ticks,
  setTimeout as wait,
} from "node:timers/promises";
import { promisify } from "node:util";
import { expect, test, vi } from "vitest";
import { assertNoLeaks, TestScheduler } from "@tickwise/testing";

const run = (body) => new TestScheduler().run(body);

test("node:timers/promises and AbortSignal.timeout, both 1000: neither at 999, both at 1000", () =>
  run(async (scheduler) => {
    let slept = false;
    void wait(1000).then(() => (slept = true));
    const signal = AbortSignal.timeout(1000);
    await scheduler.advanceToAsync(999);
    expect([slept, signal.aborted]).toEqual([false, false]);
    await scheduler.advanceToAsync(1000);
    expect([slept, signal.aborted]).toEqual([true, true]);
  }));

test("promisify, node:timers and the promise forms are all on the clock", () =>
  run(async (scheduler) => {
    expect(await promisify(setTimeout)(100, "a")).toBe("a");
    expect(await promisify(setImmediate)("b")).toBe("b");
    expect(await nextTurn("c")).toBe("c");
    await new Promise((resolve) => namedTimeout(resolve, 20));
    await nodeScheduler.wait(3);
    await nodeScheduler.yield();
    expect(scheduler.clock).toBe(123);
  }));

test("an aborted promise timer rejects as Node's does, and leaves nothing", async () => {
  const outcome = async () => {
    const controller = new AbortController();
    const { signal } = controller;
    const waits = [wait(60_000, 0, { signal }), ticks(60_000, 0, { signal }).next()];
    controller.abort("why");
    const all = await Promise.allSettled([...waits, wait(1, 0, { signal })]);
    return all.map(({ reason: { name, code, cause } }) => ({ name, code, cause }));
  };
  const scheduler = new TestScheduler();
  expect(await scheduler.run(outcome)).toEqual(await outcome());
  assertNoLeaks(scheduler);
});

test("the interval iterator ticks until its loop ends", () =>
  run(async (scheduler) => {
    const seen = [];
    for await (const value of ticks(100, "v")) if (seen.push(value + scheduler.clock) === 2) break;
    expect(seen).toEqual(["v100", "v200"]);
    assertNoLeaks(scheduler);
  }));

test("handles keep ref, unref, hasRef, refresh, close and their numeric form", () =>
  run((scheduler) => {
    const log = [];
    const timer = setTimeout(() => log.push(scheduler.clock), 100);
    expect([timer.hasRef(), timer.unref().hasRef(), timer.ref().hasRef()]).toEqual([
      true,
      false,
      true,
    ]);
    scheduler.advanceBy(60);
    timer.refresh();
    scheduler.start();
    timer.refresh();
    setTimeout(() => log.push("closed"), 1)
      .close()
      .refresh();
    clearTimeout(Number(setTimeout(() => log.push("by number"), 1)));
    clearImmediate(setImmediate(() => log.push("immediate")));
    setImmediate(() => log.push("disposed"))[Symbol.dispose]();
    scheduler.start();
    expect(log).toEqual([160, 260]);
  }));

test("the real clearTimeout clears a virtual timer after the run", async () => {
  const scheduler = new TestScheduler();
  clearTimeout(await scheduler.run(() => setTimeout(() => {}, 100)));
  expect(scheduler.pending()).toEqual([]);
});

test("an overflowing delay warns and waits 1 ms, and a bad callback gets Node's error", () =>
  run((scheduler) => {
    const warn = vi.spyOn(process, "emitWarning").mockImplementation(() => {});
    setTimeout(() => {}, 2 ** 31);
    expect(warn).toHaveBeenCalledWith(expect.any(String), "TimeoutOverflowWarning");
    warn.mockRestore();
    expect(scheduler.pending()[0].due).toBe(1);
    expect(() => setTimeout("code", 1)).toThrow(
      expect.objectContaining({ code: "ERR_INVALID_ARG_TYPE" }),
    );
  }));

test("process.hrtime reads the clock", () =>
  run((scheduler) => {
    scheduler.advanceBy(900);
    const earlier = process.hrtime();
    scheduler.advanceBy(1200.5);
    expect([earlier, process.hrtime(earlier), process.hrtime.bigint()]).toEqual([
      [0, 9e8],
      [1, 200_500_000],
      2_100_500_000n,
    ]);
  }));

import timers from "node:timers";
import { afterEach, expect, onTestFinished, test, vi } from "vitest";
import { realNow, replaceRealTime, startRealTimer } from "@tickwise/scheduler/internal/engine";

/** A fresh copy of the module, which takes the host's timers as it loads. */
async function load() {
  vi.resetModules();
  return import("../../src/real-time/real-time.js");
}

afterEach(() => {
  vi.resetModules();
  vi.useRealTimers();
  vi.restoreAllMocks();
  vi.unstubAllGlobals();
});

test("loaded under the runner's fake timers, it finds the real ones behind them", async () => {
  vi.useFakeTimers();
  const copy = await load();
  copy.checkRealTasks();
  const cancelled = vi.fn();
  copy.startRealTimer(cancelled, 1)();
  await new Promise((resolve) => copy.queueRealTask(resolve));
  await new Promise((resolve) => copy.startRealTimer(resolve, 2));
  expect([vi.getTimerCount(), cancelled.mock.calls]).toEqual([0, []]);
});

test("loaded under node:test's mock timers, it refuses until they are off", async () => {
  const { mock } = process.getBuiltinModule("test") ?? process.getBuiltinModule("node:test");
  mock.timers.enable({ apis: ["setTimeout"] });
  const { checkRealTasks } = await load();
  try {
    expect(checkRealTasks).toThrow(
      "An async drive needs real timers, but node:test's mock timers were on when tickwise was loaded, and still are. Import tickwise before calling mock.timers.enable().",
    );
  } finally {
    mock.timers.reset();
  }
  expect(checkRealTasks).not.toThrow();
});

test("with no setImmediate, tasks run in order through a message channel", async () => {
  const channels = [];
  vi.stubGlobal(
    "MessageChannel",
    class extends MessageChannel {
      constructor() {
        super();
        channels.push(this);
      }
    },
  );
  const { setImmediate } = timers;
  timers.setImmediate = undefined;
  const { queueRealTask } = await load().finally(() => (timers.setImmediate = setImmediate));
  const log = [];
  queueRealTask(() => log.push(1));
  await new Promise((resolve) => queueRealTask(() => resolve(log.push(2))));
  channels[0].port1.close();
  expect([log, channels.length]).toEqual([[1, 2], 1]);
});

test("a wait too long for the host is shortened, not fired at once", () => {
  const setTimeout = vi.fn();
  onTestFinished(replaceRealTime({ setTimeout }));
  startRealTimer(() => {}, 2 ** 40);
  expect(setTimeout.mock.calls).toEqual([[expect.any(Function), 2 ** 31 - 1]]);
});

test("replacements nest, and each gives back what it found", () => {
  const [outer, inner] = [-1, -2].map((now) => replaceRealTime({ now: () => now }));
  const readings = [inner, outer].map((restore) => [realNow(), restore()][0]);
  expect([...readings, realNow() > 0]).toEqual([-2, -1, true]);
});

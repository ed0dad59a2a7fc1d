import timers from "node:timers";
import { afterEach, expect, test, vi } from "vitest";

/** A fresh copy of the module, which takes the host's timers as it loads. */
async function load() {
  vi.resetModules();
  return import("../../src/engine/real-tasks.js");
}

afterEach(() => {
  vi.resetModules();
  vi.useRealTimers();
  vi.restoreAllMocks();
  vi.unstubAllGlobals();
});

test("loaded under the runner's fake timers, it finds the real ones behind them", async () => {
  vi.useFakeTimers();
  const { checkRealTasks, queueRealTask, startRealTimer } = await load();
  checkRealTasks();
  const cancelled = vi.fn();
  startRealTimer(cancelled, 1)();
  await new Promise((resolve) => queueRealTask(resolve));
  await new Promise((resolve) => startRealTimer(resolve, 2));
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

test("a wait too long for the host is shortened, not fired at once", async () => {
  const spy = vi.spyOn(timers, "setTimeout");
  const { startRealTimer } = await load();
  startRealTimer(() => {}, 2 ** 40)();
  expect(spy).toHaveBeenLastCalledWith(expect.any(Function), 2 ** 31 - 1);
});

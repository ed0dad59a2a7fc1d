import timers from "node:timers";
import { vi } from "vitest";

/** A scheduler on a host whose macrotasks and real timers the test runs by hand. */
export async function setUp(options?) {
  const [tasks, realTimers] = [[], new Set()];
  /** A handle, whose `unref` marks the callback as one that keeps no process alive. */
  const handleOf = (callback) => ({ callback, unref: () => (callback.isFaint = true) });
  const { setImmediate, setTimeout, clearTimeout } = timers;
  Object.assign(timers, {
    setImmediate: (task) => (tasks.push(task), handleOf(task)),
    setTimeout: (callback, ms) => {
      const fire = Object.assign(() => (realTimers.delete(fire), callback()), { ms });
      realTimers.add(fire);
      return handleOf(fire);
    },
    clearTimeout: ({ callback }) => realTimers.delete(callback),
  });
  vi.resetModules();
  const [{ VirtualTimeScheduler }, { engineOf }] = await Promise.all([
    import("@tickwise/scheduler"),
    import("@tickwise/scheduler/internal/engine"),
  ]).finally(() => Object.assign(timers, { setImmediate, setTimeout, clearTimeout }));
  // So that no other test is handed this copy.
  vi.resetModules();

  const scheduler = new VirtualTimeScheduler(options);
  const loop = engineOf(scheduler);
  async function settle() {
    do {
      tasks.shift()?.();
      for (let i = 0; i < 10; i++) await Promise.resolve();
    } while (tasks.length > 0);
  }
  /** Starts a drive that waits for work when it is idle, as `run` does. */
  function background(stallTimeout = 2000) {
    const drive = { outcome: "running" };
    const body = () => new Promise((resolve) => (drive.stop = resolve));
    loop.driveAsync({ name: "run", background: { body, stallTimeout } }).then(
      () => (drive.outcome = "done"),
      ({ message }) => (drive.outcome = message),
    );
    return drive;
  }
  const stallTimer = () => [...realTimers].at(0);
  return { scheduler, loop, tasks, realTimers, settle, background, stallTimer };
}

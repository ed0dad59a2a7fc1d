import nodeTimers from "node:timers";
import { promisify } from "node:util";
import { describe, expect, test, vi } from "vitest";
import { Handle } from "../../../src/host/node-handles.js";
import { imitate, withGlobals } from "../../imitation/globals.js";
import { installed } from "./support.js";

const noop = () => {};
const browserTimers = () =>
  withGlobals({ window: {}, setTimeout: vi.fn(() => 7), clearTimeout: vi.fn() });

describe("with a browser's timers beside Node's, as under jsdom", () => {
  test("the globals give numbers and call back on the window, and node:timers gives handles", () => {
    browserTimers();
    using host = installed();
    const callback = vi.fn();
    const handles = [setTimeout(callback, 2 ** 32 + 5, "a"), nodeTimers.setTimeout(noop, 9)];
    const [{ due }] = host.engine.queued();
    host.scheduler.start();
    expect([due, ...handles.map((handle) => typeof handle)]).toEqual([5, "number", "object"]);
    expect([callback.mock.calls, callback.mock.contexts[0] === globalThis]).toEqual([
      [["a"]],
      true,
    ]);
    expect(promisify.custom in setTimeout).toBe(false);
  });

  test("the browser is asked about any receiver but the window, and code as text is refused", () => {
    const reals = browserTimers();
    using _ = installed();
    for (const receiver of [undefined, globalThis, "other"]) setTimeout.call(receiver, noop);
    expect([reals.setTimeout.mock.contexts, reals.clearTimeout.mock.calls]).toEqual([
      ["other"],
      [[7]],
    ]);
    expect(() => setTimeout("code")).toThrow('callback must be a function, but got "code"');
  });
});

test("Node's timers stay Node's where a window was added, and are the same in node:timers", () => {
  withGlobals({ window: {} });
  using _ = installed();
  expect([typeof setTimeout(noop), setTimeout === nodeTimers.setTimeout]).toEqual(["object", true]);
  const marked = [setTimeout, setInterval, setImmediate].map((set) =>
    Object.prototype.propertyIsEnumerable.call(set, promisify.custom),
  );
  expect(marked).toEqual([true, false, true]);
});

describe("a virtual timer", () => {
  const tasksOf = (host) => host.engine.queued().map(({ task }) => task.describe());

  test("says what it is", () => {
    using host = installed();
    setImmediate(function poll() {});
    setTimeout(() => {}, 1).unref();
    setInterval(() => {}, 2);
    AbortSignal.timeout(3.0);
    expect(tasksOf(host).map((task) => Object.values(task))).toEqual([
      [
        "setImmediate",
        expect.stringMatching(/^a setImmediate.*poll/),
        "code",
        undefined,
        true,
        false,
      ],
      ["setTimeout", "a setTimeout", "background", 1, false, false],
      ["setInterval", "a setInterval", "code", 2, false, true],
      [
        "AbortSignal.timeout",
        expect.stringMatching(/^an AbortSignal.timeout/),
        "background",
        3,
        false,
        false,
      ],
    ]);
  });

  test("is cleared only by a function of its kind", () => {
    using host = installed();
    clearTimeout(setImmediate(noop));
    clearInterval(setImmediate(noop));
    clearImmediate(setTimeout(noop));
    clearInterval(setInterval(noop));
    clearTimeout(setInterval(noop));
    expect(tasksOf(host).map(({ kind }) => kind)).toEqual([
      "setImmediate",
      "setImmediate",
      "setTimeout",
    ]);
  });

  test("gets just the arguments that it was given", () => {
    using host = installed();
    const callback = vi.fn();
    setImmediate(callback);
    setImmediate(callback, "a");
    setTimeout(callback, 1);
    setTimeout(callback, 1, "b");
    host.scheduler.start();
    expect(callback.mock.calls).toEqual([[], ["a"], [], ["b"]]);
  });

  test("has an id that is known only while it may fire", () => {
    const { clearTimeout: real } = withGlobals({ clearTimeout: vi.fn() });
    using host = installed();
    const isKnown = (id) => (real.mockClear(), clearTimeout(id), real.mock.calls.length === 0);
    const [fired, cleared, late, refreshed] = [1, 2, 3, 4].map((ms) => setTimeout(noop, ms));
    const again = setTimeout(() => again.refresh(), 5);
    const ids = [fired, cleared, refreshed, again].map(Number);
    cleared.close();
    ids.push(Number(late.close()));
    host.scheduler.advanceBy(5);
    refreshed.refresh();
    expect(isKnown([ids[2]])).toBe(false);
    expect(ids.map(isKnown)).toEqual([false, false, true, true, false]);
    expect([ids[1] - ids[0], Number(fired)]).toEqual([1, ids[0]]);
  });

  test("repeats from the start of its callback, and with no delay after zeroDelay", () => {
    using host = installed({ zeroDelay: 4 });
    const { scheduler } = host;
    const log = [];
    const slow = setInterval(() => (log.push(Date.now()), scheduler.stall(3)), 10);
    scheduler.advanceTo(25);
    clearInterval(slow);
    setInterval(() => (log.push(Date.now()), scheduler.stall(1)));
    scheduler.advanceTo(35);
    expect(log).toEqual([10, 20, 29, 34]);
  });

  test("can be moved to another clock", () => {
    using first = installed();
    const timer = Handle.timerOf(setTimeout(noop, 50));
    using second = installed();
    second.scheduler.advanceBy(100);
    timer.moveTo(second, 20);
    expect([first.engine.queued(), second.engine.queued()[0].due]).toEqual([[], 120]);
  });

  test("is cleared by Node's own clearImmediate", () => {
    const real = clearImmediate;
    using host = installed();
    real(setImmediate(noop));
    expect(host.engine.queued()).toEqual([]);
  });

  test("wakes a resting clock when it gets its ref back while it is queued", () => {
    using host = installed();
    const report = vi.spyOn(host.engine, "report").mockImplementation(noop);
    const timer = setTimeout(noop, 5);
    const steps = [() => timer, () => timer.unref(), () => timer.close().unref()];
    expect(steps.map((step) => (step().ref(), report.mock.calls.length))).toEqual([0, 1, 1]);
  });

  test("shows its callback until it is over, as Node's handles do", () => {
    using host = installed();
    const [timeout, immediate] = [setTimeout(noop), setImmediate(noop)];
    const shown = () => [
      Reflect.get(timeout, "_onTimeout"),
      Reflect.get(immediate, "_onImmediate"),
      immediate._destroyed,
    ];
    expect([shown(), timeout._idleTimeout]).toEqual([[noop, noop, false], 1]);
    expect(immediate.unref().hasRef()).toBe(false);
    host.scheduler.start();
    timeout.close();
    expect([shown(), setInterval(noop)._repeat]).toEqual([[null, null, true], 1]);
  });
});

test("with none of Node's modules, a run has a browser's timers and signals", async () => {
  imitate(process, "getBuiltinModule");
  vi.resetModules();
  const { TestScheduler } = await import("@tickwise/testing");
  const scheduler = new TestScheduler({ io: false, start: "now" });
  const result = await scheduler.run(async () => {
    const signal = AbortSignal.timeout(0);
    const id = await new Promise((resolve) => {
      const made = setTimeout(() => resolve(made), 2 ** 32 + 5);
    });
    return [typeof id, signal.reason.message, scheduler.clock];
  });
  expect(result).toEqual(["number", "signal timed out", 5]);

  const installation = scheduler.install();
  const times = [];
  setTimeout(() => setTimeout(() => times.push(scheduler.clock), 10), 10);
  installation.uninstall();
  scheduler.start();
  expect(times).toEqual([25]);
});

import nodeTimers from "node:timers";
import { promisify } from "node:util";
import { describe, expect, test, vi } from "vitest";
import { assertNoLeaks } from "@tickwise/testing";
import { imitate, withGlobals } from "../../imitation/globals.js";
import { real, useEventLoop } from "../../imitation/real-time.js";
import { holds } from "../../support.js";
import { installed } from "../support.js";

const noop = () => {};
const browserTimers = () =>
  withGlobals({ window: {}, setTimeout: vi.fn(() => 7), clearTimeout: vi.fn() });

describe("with a browser's timers beside Node's, as under jsdom", () => {
  test("the globals give numbers and call back on the window, and node:timers gives handles", () => {
    browserTimers();
    using scheduler = installed();
    const callback = vi.fn();
    const handles = [setTimeout(callback, 2 ** 32 + 5, "a"), nodeTimers.setTimeout(noop, 9)];
    const [{ due }] = scheduler.pending();
    scheduler.start();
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
  useEventLoop();

  test.for([
    ["setImmediate", 'a setImmediate "poll"', true, () => setImmediate(function poll() {})],
    [
      "setTimeout",
      "a setTimeout with a delay of 1 ms",
      false,
      () => setTimeout(() => {}, 1).unref(),
    ],
    ["setInterval", "a setInterval that repeats every 2 ms", true, () => setInterval(() => {}, 2)],
    [
      "AbortSignal.timeout",
      expect.stringMatching(/^an AbortSignal.timeout.* with a delay of 3 ms$/),
      false,
      () => AbortSignal.timeout(3),
    ],
  ])("from %s says what it is, and whether it is a leak", ([kind, description, isLeak, set]) => {
    using scheduler = installed();
    set();
    expect(scheduler.pending()).toMatchObject([{ kind, description }]);
    expect(holds(() => assertNoLeaks(scheduler))).toBe(!isLeak);
  });

  test.for([
    ["setImmediate", true],
    ["setTimeout", false],
  ])("in a loop of %s lets a later timer fire: %s", ([name, fires]) => {
    using scheduler = installed({ zeroDelay: 0, maxActions: 20 });
    const later = vi.fn();
    const poll = () => globalThis[name](poll);
    poll();
    setTimeout(later, 10);
    expect(() => scheduler.start()).toThrow("Virtual time is stuck");
    expect(later.mock.calls.length > 0).toBe(fires);
  });

  test("is cleared only by a function of its kind", () => {
    using scheduler = installed();
    clearTimeout(setImmediate(noop));
    clearInterval(setImmediate(noop));
    clearImmediate(setTimeout(noop));
    clearInterval(setInterval(noop));
    clearTimeout(setInterval(noop));
    expect(scheduler.pending().map(({ kind }) => kind)).toEqual([
      "setImmediate",
      "setImmediate",
      "setTimeout",
    ]);
  });

  test("gets just the arguments that it was given", () => {
    using scheduler = installed();
    const callback = vi.fn();
    setImmediate(callback);
    setImmediate(callback, "a");
    setTimeout(callback, 1);
    setTimeout(callback, 1, "b");
    scheduler.start();
    expect(callback.mock.calls).toEqual([[], ["a"], [], ["b"]]);
  });

  test("has an id that is known only while it may fire", () => {
    const { clearTimeout: nodes } = withGlobals({ clearTimeout: vi.fn() });
    using scheduler = installed();
    const isKnown = (id) => (nodes.mockClear(), clearTimeout(id), nodes.mock.calls.length === 0);
    const [fired, cleared, late, refreshed] = [1, 2, 3, 4].map((ms) => setTimeout(noop, ms));
    const again = setTimeout(() => again.refresh(), 5);
    const ids = [fired, cleared, refreshed, again].map(Number);
    cleared.close();
    ids.push(Number(late.close()));
    scheduler.advanceBy(5);
    refreshed.refresh();
    expect(isKnown([ids[2]])).toBe(false);
    expect(ids.map(isKnown)).toEqual([false, false, true, true, false]);
    expect([ids[1] - ids[0], Number(fired)]).toEqual([1, ids[0]]);
  });

  test("repeats from the start of its callback, and with no delay after zeroDelay", () => {
    using scheduler = installed({ zeroDelay: 4 });
    const log = [];
    const slow = setInterval(() => (log.push(Date.now()), scheduler.stall(3)), 10);
    scheduler.advanceTo(25);
    clearInterval(slow);
    setInterval(() => (log.push(Date.now()), scheduler.stall(1)));
    scheduler.advanceTo(35);
    expect(log).toEqual([10, 20, 29, 34]);
  });

  test("is cleared by Node's own clearImmediate", () => {
    const nodes = clearImmediate;
    using scheduler = installed();
    nodes(setImmediate(noop));
    expect(scheduler.pending()).toEqual([]);
  });

  test("wakes a resting clock when it gets its ref back while it is queued", async () => {
    using scheduler = installed({ autoTick: true });
    const [open, closed] = [5, 10].map((ms) => setTimeout(noop, ms).unref());
    const clocks = [];
    for (const step of [noop, () => closed.close().ref(), () => open.ref()]) {
      step();
      await real.settle();
      clocks.push(scheduler.clock);
    }
    expect(clocks).toEqual([0, 0, 5]);
  });

  test("shows its callback until it is over, as Node's handles do", () => {
    using scheduler = installed();
    const [timeout, immediate] = [setTimeout(noop), setImmediate(noop)];
    const shown = () => [
      Reflect.get(timeout, "_onTimeout"),
      Reflect.get(immediate, "_onImmediate"),
      immediate._destroyed,
    ];
    expect([shown(), timeout._idleTimeout]).toEqual([[noop, noop, false], 1]);
    expect(immediate.unref().hasRef()).toBe(false);
    scheduler.start();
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

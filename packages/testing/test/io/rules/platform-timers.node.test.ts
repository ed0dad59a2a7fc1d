// Timers that Node, fetch or a runner set with the real functions. No test lasts until one is due, so
// it fires on real time only where a test calls `_onTimeout`, as Node would.
import { AsyncResource } from "node:async_hooks";
import { channel } from "node:diagnostics_channel";
import timers from "node:timers";
import { beforeEach, describe, expect, onTestFinished, test, vi } from "vitest";
import { installed as installedWith } from "../../host/support.js";
import { calledFrom } from "../../imitation/callers.js";
import { activeHandles, hide } from "../../imitation/handles.js";
import { real, useEventLoop } from "../../imitation/real-time.js";
import { sleep } from "../../support.js";
import { after, HOUR, outcomeOf, settled } from "./support.js";

useEventLoop();

const [realTimeout, realInterval] = [setTimeout, setInterval];
const UNDICI = "/app/node_modules/undici/lib/util/timers.js";
let active;
beforeEach(() => void (active = activeHandles()));

/** A real timer that is set from these frames. `fired` gets what `Date.now()` reads each time. */
function timerFrom(frames = ["node:net"], set = realTimeout, delay = HOUR) {
  const fired = [];
  const timer = calledFrom(frames, set, () => fired.push(Date.now()), delay);
  onTestFinished(() => clearTimeout(timer));
  return { timer, fired };
}

const installed = (options?) => installedWith({ io: true, ...options });

describe("a timeout of the platform's", () => {
  test("fires once, on the clock, and then keeps no process alive", () => {
    using scheduler = installed();
    const { timer, fired } = timerFrom();
    scheduler.advanceBy(2 * HOUR);
    timer._onTimeout();
    expect([fired, timer.hasRef()]).toEqual([[HOUR], false]);
  });

  test("is called as Node calls it", () => {
    using scheduler = installed();
    const callback = vi.fn();
    const timer = calledFrom(["node:net"], realTimeout, callback, HOUR, "argument");
    scheduler.advanceBy(HOUR);
    clearTimeout(timer);
    expect([callback.mock.calls, callback.mock.contexts[0]]).toEqual([[["argument"]], timer]);
  });

  test.for([true, false])("can be refreshed after it fired, and has its ref back: %s", (hasRef) => {
    using scheduler = installed();
    const { timer, fired } = timerFrom();
    if (!hasRef) timer.unref();
    scheduler.advanceBy(HOUR + 5);
    expect(timer.refresh().hasRef()).toBe(hasRef);
    scheduler.advanceBy(2 * HOUR);
    expect(fired).toEqual([HOUR, 2 * HOUR + 5]);
  });

  test("goes to the clock that refreshes it", async () => {
    const { result } = await outcomeOf(() => timerFrom());
    await outcomeOf(() => sleep(5).then(() => (result.timer.refresh(), sleep(2 * HOUR))));
    expect(result.fired).toEqual([HOUR + 5]);
  });

  test("that is cleared leaves the clock for good", () => {
    using scheduler = installed();
    const { timer, fired } = timerFrom();
    clearTimeout(timer);
    timer.refresh();
    scheduler.advanceBy(2 * HOUR);
    expect(fired).toEqual([]);
  });

  test("may be given another callback", () => {
    using scheduler = installed();
    const [{ timer, fired }, other] = [timerFrom(), vi.fn()];
    timer._onTimeout = other;
    scheduler.advanceBy(HOUR);
    expect([fired.length, other.mock.calls.length]).toEqual([0, 1]);
  });

  test("stays real where host time is not installed", async () => {
    const body = (scheduler) => {
      const { fired } = timerFrom();
      return scheduler.advanceByAsync(2 * HOUR).then(() => fired);
    };
    expect((await outcomeOf(body, { host: false })).result).toEqual([]);
  });
});

test("an interval of a library's platform repeats on either time", () => {
  using scheduler = installed();
  const { timer, fired } = timerFrom([UNDICI], realInterval);
  scheduler.advanceBy(2 * HOUR + 5);
  timer._onTimeout();
  scheduler.advanceBy(HOUR);
  expect(fired).toEqual([HOUR, 2 * HOUR, 2 * HOUR + 5, 3 * HOUR + 5]);
});

/** What fires a timer: "any move" of the clock, a move "on the way" to something else, or "real time" only. */
async function whatFires(set) {
  using scheduler = installed({ autoTick: true });
  const { fired } = set();
  await real.pass(100);
  if (fired.length > 0) return "any move";
  await settled(sleep(2 * HOUR));
  expect(scheduler.clock).toBe(2 * HOUR);
  return fired.length > 0 ? "on the way" : "real time";
}

test.for([
  [["node:internal/http"], "real time", realTimeout],
  [["node:internal/test_runner/test"], "real time", realTimeout],
  [["node:_http_server"], "real time", realInterval],
  [["/app/code.js"], "real time", realTimeout],
  [["node:internal/http2/core"], "any move", realTimeout],
  [["node:net setTimeout", "/app/code.js setTimeout"], "any move", realTimeout],
  [["node:net setTimeout", "/app/code.js"], "on the way", realTimeout],
  [["node:net", "node:_http_server resOnFinish"], "on the way", realTimeout],
  [["node:net", "node:_http_agent"], "on the way", realTimeout],
  [["node:net", "node:internal/http/agent"], "on the way", realTimeout],
  [["node:internal/test_runner/test waitFor"], "any move", realTimeout],
  [["/app/node_modules/happy-dom/lib/window/BrowserWindow.js"], "any move", realTimeout],
  [["/app/node_modules/vitest/dist/chunks/other.js"], "real time", realTimeout],
])("under autoTick, a timer from %j fires: %s", async ([frames, expected, set]) => {
  expect(await whatFires(() => timerFrom(frames, set))).toBe(expected);
});

test("an agent's timeout is worth a move of the clock while its socket is in use", async () => {
  const inUse = () => {
    const made = timerFrom(["node:net", "node:_http_agent"]);
    active.push({});
    hide(active[0], "timeout", made.timer);
    return made;
  };
  expect(await whatFires(inUse)).toBe("any move");
});

test("a keep-alive timeout fires on real time under autoTick while all is idle", async () => {
  using scheduler = installed({ autoTick: true });
  const { timer, fired } = timerFrom([`${UNDICI} setTimeout`]);
  await real.settle();
  timer._onTimeout();
  expect([fired.length, scheduler.clock]).toEqual([1, 0]);
});

test("the timer of a runner's wait helper stays real on a clock that is moved by hand", () => {
  using scheduler = installed();
  const { fired } = timerFrom(["node:internal/test_runner/test waitFor"]);
  scheduler.advanceBy(2 * HOUR);
  expect(fired).toEqual([]);
});

test.for([
  ["a timeout of 2000 ms", 500, realTimeout, 2000],
  ["a longer one", 0, realTimeout, 2001],
  ["an interval", 0, realInterval, 2000],
])("with %s of the code's on real time, the platform's waits %d ms", async ([, ms, set, delay]) => {
  const { realTime } = await outcomeOf(() => {
    const { timer } = timerFrom(["/app/code.js"], set, delay);
    after(500, () => clearTimeout(timer));
    return new Promise((resolve) => (timerFrom().timer._onTimeout = resolve));
  });
  expect(realTime).toBe(ms);
});

describe("the one timer with which fetch times all requests", () => {
  const publish = (event, request = {}) => {
    channel(`undici:request:${event}`).publish({ request });
    return request;
  };
  const ticker = () => timerFrom([`${UNDICI} refreshTimeout`]);

  test.for([
    ["no request", [], () => {}],
    ["a request", [HOUR], () => publish("create")],
    ["a request that has ended", [], () => publish("trailers", publish("create"))],
    ["a request that has failed", [], () => publish("error", publish("create"))],
    ["only a WebSocket", [], () => publish("create", { upgrade: "websocket" })],
  ])("on a clock with %s fires at %j", ([, times, send]) => {
    using scheduler = installed();
    const { fired } = ticker();
    send();
    scheduler.advanceBy(2 * HOUR);
    expect(fired).toEqual(times);
  });

  test("does not follow a clock while other code has a request out", async () => {
    const elsewhere = AsyncResource.bind(publish);
    const { result } = await outcomeOf(async () => {
      const { fired } = ticker();
      publish("create");
      const other = elsewhere("create");
      await sleep(2 * HOUR);
      elsewhere("trailers", other);
      return sleep(2 * HOUR, fired);
    });
    expect(result).toEqual([3 * HOUR]);
  });

  test("keeps its place when another request is sent, and does not start again once it has fired", () => {
    using scheduler = installed();
    const { fired } = ticker();
    for (const ms of [5, HOUR, 2 * HOUR]) {
      publish("create");
      scheduler.advanceBy(ms);
    }
    expect(fired).toEqual([HOUR]);
  });

  test("is not kept from a clock by a request of an earlier run", async () => {
    const { result } = await outcomeOf(() => (publish("create"), ticker()));
    await outcomeOf(() => (publish("create"), sleep(2 * HOUR)));
    expect(result.fired).toEqual([HOUR]);
  });

  test("is taken over by the next copy of the kit, if it is Node's own", async () => {
    onTestFinished(() => void Reflect.deleteProperty(timers, Symbol.for("tickwise.ticker")));
    const first = installed();
    const [nodes, packaged] = [
      timerFrom(["node:internal/deps/undici/undici refreshTimeout"]),
      ticker(),
    ];
    first.uninstall();
    vi.resetModules();
    const scheduler = new (await import("@tickwise/testing")).TestScheduler();
    using _ = scheduler.install();
    publish("create");
    scheduler.advanceBy(HOUR);
    nodes.timer.refresh();
    scheduler.advanceBy(HOUR);
    expect([nodes.fired, packaged.fired]).toEqual([[HOUR, 2 * HOUR], []]);
  });
});

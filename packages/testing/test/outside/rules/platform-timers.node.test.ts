import { activeHandles, hide, watching, watchingApart } from "./support.js";
import { channel } from "node:diagnostics_channel";
import timers from "node:timers";
import { beforeEach, describe, expect, onTestFinished, test, vi } from "vitest";
import { install } from "../../../src/host/install.js";
import { calledFrom } from "../../imitation/callers.js";

const [realTimeout, realInterval] = [setTimeout, setInterval];
/** So long that no real timer fires. A test calls `_onTimeout` where Node would. */
const HOUR = 3_600_000;
let active;
beforeEach(() => void (active = activeHandles()));

/** A clock that is installed and watching for what is called through its `run`. */
function clock() {
  const outside = watchingApart();
  const undos = [outside.run(() => install(outside.host)), outside[Symbol.dispose]];
  const { engine } = outside.host;
  return Object.assign(outside, {
    facts: engine.facts,
    set: (...args) => outside.run(() => timerFrom(...args)),
    dues: () => engine.queued().map(({ due }) => due),
    tasks: () => engine.queued().map(({ task }) => task.describe()),
    [Symbol.dispose]: () => undos.forEach((undo) => undo()),
  });
}
function timerFrom(frames = ["node:net"], set = realTimeout, delay = HOUR) {
  const fired = vi.fn(() => Date.now());
  const timer = calledFrom(frames, set, fired, delay, "argument");
  onTestFinished(() => clearTimeout(timer));
  return { timer, fired };
}
const UNDICI = "/app/node_modules/undici/lib/util/timers.js";

describe("a timeout of the platform's", () => {
  test("fires once, on the clock, and then keeps no process alive", () => {
    using outside = clock();
    const { timer, fired } = outside.set();
    const what = "a timer of the platform's own";
    expect(outside.tasks()).toEqual([
      { kind: "platform", what, owner: "background", delay: HOUR, repeats: false },
    ]);
    outside.scheduler.advanceBy(2 * HOUR);
    timer._onTimeout();
    expect([fired.mock.calls, fired.mock.contexts[0]]).toEqual([[["argument"]], timer]);
    expect([fired.mock.results[0].value, timer.hasRef()]).toEqual([HOUR, false]);
  });

  test.for([true, false])("can be refreshed after it fired, and has its ref back: %s", (hasRef) => {
    using outside = clock();
    const { timer, fired } = outside.set();
    if (!hasRef) timer.unref();
    outside.scheduler.advanceBy(HOUR + 5);
    expect(outside.run(() => timer.refresh())).toBe(timer);
    expect([timer.hasRef(), outside.dues()]).toEqual([hasRef, [2 * HOUR + 5]]);
    timer._onTimeout();
    expect([fired.mock.calls.length, outside.dues()]).toEqual([2, []]);
  });

  test("goes to the clock that refreshes it, and stays where it is if none does", () => {
    using first = clock();
    using second = clock();
    const { timer } = first.set();
    first.scheduler.advanceBy(5);
    timer.refresh();
    expect(first.dues()).toEqual([HOUR + 5]);
    second.run(() => timer.refresh());
    expect([first.dues(), second.dues()]).toEqual([[], [HOUR]]);
  });

  test("that is cleared leaves the clock for good", () => {
    using outside = clock();
    const { timer } = outside.set();
    clearTimeout(timer);
    expect([outside.dues(), Boolean(timer._onTimeout)]).toEqual([[], false]);
    outside.run(() => timer.refresh());
    expect(outside.dues()).toEqual([]);
  });

  test("may be given another callback, also after it fired", () => {
    using outside = clock();
    const [{ timer }, other] = [outside.set(), vi.fn()];
    timer._onTimeout = other;
    outside.scheduler.advanceBy(HOUR);
    timer._onTimeout = other;
    timer._onTimeout();
    expect(other).toHaveBeenCalledTimes(2);
  });

  test.for([
    [undefined, 0, "background", 1],
    ["run", 0, "background", 0],
    ["run", 1, "background", 1],
    ["run", 0, "housekeeping", 0],
    ["autoTick", 0, "background", 0],
    ["autoTick", 0, "housekeeping", 1],
  ])("under %s with %d holds, as %s, fires really %d times", ([driving, holds, owner, count]) => {
    using outside = clock();
    const { timer, fired } = outside.set([
      owner === "background" ? UNDICI : `${UNDICI} setTimeout`,
    ]);
    outside.facts.driving = driving;
    if (holds) outside.host.holds.add({});
    timer._onTimeout();
    expect([fired.mock.calls.length, outside.dues().length]).toEqual([count, 1 - count]);
  });

  test("goes back to real time alone when its own clock stops watching", () => {
    using other = clock();
    const outside = clock();
    const [{ timer, fired }] = [outside.set(), other.set()];
    outside[Symbol.dispose]();
    expect([outside.dues(), other.dues()]).toEqual([[], [HOUR]]);
    timer._onTimeout();
    expect(fired).toHaveBeenCalledOnce();
  });

  test("stays real where host time is not installed", () => {
    using outside = watching();
    timerFrom();
    expect(outside.host.engine.queued()).toEqual([]);
  });
});

test("an interval of a library's platform repeats on either time", () => {
  using outside = clock();
  const { timer, fired } = outside.set([UNDICI], realInterval);
  outside.scheduler.advanceBy(2 * HOUR + 5);
  timer._onTimeout();
  expect([fired.mock.calls.length, outside.dues()]).toEqual([3, [3 * HOUR + 5]]);
  expect([outside.tasks()[0].repeats, timer.hasRef()]).toEqual([true, true]);
});

test.for([
  [["node:internal/http"], realTimeout, undefined],
  [["node:internal/test_runner/test"], realTimeout, undefined],
  [["node:_http_server"], realInterval, undefined],
  [["/app/code.js"], realTimeout, undefined],
  [["node:internal/http2/core"], realTimeout, "background"],
  [["node:net setTimeout", "/app/code.js setTimeout"], realTimeout, "background"],
  [["node:net setTimeout", "/app/code.js"], realTimeout, "housekeeping"],
  [["node:net", "node:_http_server resOnFinish"], realTimeout, "housekeeping"],
  [["node:net", "node:_http_agent"], realTimeout, "housekeeping"],
])("a timer from %j by %o is on the clock as %s", ([frames, set, owner]) => {
  using outside = clock();
  outside.set(frames, set);
  expect(outside.tasks()[0]?.owner).toBe(owner);
});

test("an agent's timeout is housekeeping only while its socket is in the pool", () => {
  using outside = clock();
  const { timer } = outside.set(["node:net", "node:_http_agent"]);
  active.push({}, {});
  const [before] = outside.tasks();
  hide(active[1], "timeout", timer);
  expect([before.owner, outside.tasks()[0].owner]).toEqual(["housekeeping", "background"]);
});

test.for([
  ["vitest/dist/chunks/test.abc.js", { driving: "run" }, 1],
  ["vitest/dist/chunks/vi.abc.js", { driving: "read" }, 1],
  ["@vitest/utils/dist/timers.js", { autoTicks: 1 }, 1],
  ["vitest/dist/chunks/test.abc.js", { driving: "advanceByAsync" }, 0],
  ["vitest/dist/chunks/other.js", { driving: "run" }, 0],
])("the timer of %s under %o is on the clock %d times", ([file, state, count]) => {
  using outside = clock();
  outside.facts.driving = state.driving;
  outside.host.autoTicks = state.autoTicks ?? 0;
  outside.set([`/app/node_modules/${file}`]);
  expect(outside.dues()).toHaveLength(count);
});

describe("a real timer of the code's", () => {
  test("keeps real pace while only the platform's timers are queued", () => {
    using outside = clock();
    const { timer } = outside.set(["/app/code.js"], realTimeout, 2000);
    const demands = [outside.after(0)];
    const platform = outside.set();
    demands.push(outside.after(0));
    const action = outside.scheduler.schedule(() => {}, 5);
    demands.push(outside.after(0));
    action.unsubscribe();
    clearTimeout(platform.timer);
    demands.push(outside.after(0));
    clearTimeout(timer);
    expect([...demands, outside.after(0)]).toEqual(["idle", "paced", "idle", "idle", "over"]);
    expect(outside.names).toEqual(["a real timer"]);
  });

  test("is not waited for if it is long, or repeats", () => {
    using outside = clock();
    outside.set(["/app/code.js"], realTimeout, 2001);
    outside.set(["/app/code.js"], realInterval, 2000);
    expect(outside.names).toEqual([]);
  });
});

describe("the one timer with which fetch times all requests", () => {
  const publish = (event, request = {}) => {
    channel(`undici:request:${event}`).publish({ request });
    return request;
  };
  const ticker = (outside) => outside.set([`${UNDICI} refreshTimeout`]);

  test.for(["trailers", "error"])("follows the only clock with requests out, until %s", (end) => {
    using first = clock();
    using second = clock();
    const dues = () => [first.dues().length, second.dues().length];
    const { timer } = ticker(first);
    const seen = [dues()];
    const request = first.run(() => publish("create"));
    seen.push(dues());
    second.run(() => publish("create", { upgrade: "websocket" }));
    second.run(() => timer.refresh());
    seen.push(dues());
    second.run(() => publish("create"));
    seen.push(dues());
    publish(end, request);
    expect([...seen, dues()].join(" ")).toBe("0,0 1,0 1,0 0,0 0,1");
    expect([first.told, second.told]).toEqual([["stir"], ["stir"]]);
  });

  test("is taken over by the next copy of the kit, if it is Node's own", async () => {
    onTestFinished(() => void Reflect.deleteProperty(timers, Symbol.for("tickwise.ticker")));
    const first = clock();
    const { timer, fired } = first.set(["node:internal/deps/undici/undici refreshTimeout"]);
    const packaged = ticker(first);
    first[Symbol.dispose]();
    vi.resetModules();
    const scheduler = new (await import("@tickwise/testing")).TestScheduler();
    const installation = scheduler.install();
    publish("create");
    scheduler.advanceBy(HOUR);
    timer.refresh();
    scheduler.advanceBy(HOUR);
    installation.uninstall();
    expect([fired.mock.calls.length, packaged.fired.mock.calls.length]).toEqual([2, 0]);
  });

  test("keeps its place when the same clock sends another", () => {
    using outside = clock();
    outside.run(() => publish("create"));
    ticker(outside);
    outside.scheduler.advanceBy(5);
    outside.run(() => publish("create"));
    expect(outside.dues()).toEqual([HOUR]);
  });

  test("is not set going by a request once it has fired", () => {
    using outside = clock();
    outside.run(() => publish("create"));
    ticker(outside);
    outside.scheduler.advanceBy(HOUR);
    outside.run(() => publish("create"));
    expect(outside.dues()).toEqual([]);
  });

  test("does not follow a clock that has ended, nor heed its requests in a later watch", () => {
    const [ended, keeper] = [clock(), watchingApart()];
    ended.run(() => publish("create"));
    const { timer } = ticker(ended);
    ended[Symbol.dispose]();
    timer.refresh();
    expect(ended.dues()).toEqual([]);
    keeper[Symbol.dispose]();
    publish("create");
    using next = clock();
    next.run(() => publish("create"));
    expect(next.dues()).toEqual([HOUR]);
  });
});

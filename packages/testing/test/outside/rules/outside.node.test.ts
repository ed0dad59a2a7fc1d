import { real } from "./support.js";
import { describe, expect, test, vi } from "vitest";
import { Outside } from "../../../src/outside/outside.js";

const STALL = 5000;

function gate({ driving = "run", maxActions = 1000, stallTimeout = STALL } = {}) {
  const [wakes, silences, remove] = [[], [], vi.fn()];
  const addGate = () => ({ wake: (progress) => wakes.push(progress), remove });
  const engine = { clock: 500, facts: { driving, maxActions }, addGate };
  const host = { engine, callerChecks: 0, idleWork: {} };
  const outside = new Outside(host, { stallTimeout, ioTimeout: 3000, silences });
  outside.start();
  function open(state, what = "a thing", origin?) {
    const wait = { what, origin, state, demand: vi.fn(() => wait.state) };
    outside.add(wait);
    real.settle();
    wakes.length = 0;
    return wait;
  }
  /** Whether the gate is open for a step once so much more real time has passed. */
  const opens = (step, ms = 0) => (real.pass(ms), outside.shutFor(step) === undefined);
  return { outside, engine, host, wakes, silences, remove, open, opens };
}

test.for([
  [[], undefined, true],
  [["over"], undefined, true],
  [["idle"], undefined, false],
  [["silent"], undefined, false],
  [["paced"], Infinity, false],
  [["paced", "idle"], Infinity, false],
  [["busy"], STALL, false],
  [["busy", "paced"], STALL, false],
  [["paced", "busy"], STALL, false],
])("the strongest of %j decides", ([states, wait, isEmpty]) => {
  const { outside, host, open } = gate();
  for (const state of states) open(state);
  expect([outside.isEmpty, outside.shutFor(100)]).toEqual([isEmpty, wait]);
  expect(host.idleWork.mustWait()).toBe(wait === STALL);
});

describe("after a real event", () => {
  test("the gate is shut for three rounds, counted from the last event, with no timer", () => {
    const { outside, host, wakes } = gate();
    const look = () => [outside.shutFor(1), outside.isEmpty, host.idleWork.mustWait()];
    outside.stir();
    real.turn();
    outside.stir();
    real.turn();
    real.turn();
    expect([look(), wakes, real.waiting]).toEqual([[STALL, false, true], [], []]);
    real.turn();
    expect([look(), wakes, real.tasks]).toEqual([[undefined, true, false], [false], []]);
  });

  test("timers are checked again for being the platform's", () => {
    const { outside, host } = gate();
    expect(host.callerChecks).toBe(50);
    host.callerChecks = 0;
    outside.stir();
    expect(host.callerChecks).toBe(50);
  });

  test("what sends without a trace gets its rounds once at each instant", () => {
    const { outside, engine, opens } = gate();
    const seen = [500, 500, 501].map((clock) => {
      real.settle();
      engine.clock = clock;
      outside.stirEachInstant();
      return opens(1);
    });
    expect(seen).toEqual([false, true, false]);
  });
});

describe("work that ends", () => {
  test("is progress, once", () => {
    const { outside, wakes, open } = gate();
    const wait = open("busy");
    outside.finish(wait);
    outside.finish(wait);
    expect(wakes).toEqual([true]);
  });

  test("is progress only maxActions times, until all is calm", () => {
    const { outside, wakes, opens } = gate({ maxActions: 2 });
    for (const _ of [1, 2]) {
      for (let i = 0; i < 5; i++) outside.stir(true);
      expect(opens(1)).toBe(false);
      real.settle();
      expect([wakes.splice(0), opens(1)]).toEqual([[true, true, false], true]);
    }
  });

  test("may be a promise, whose outcome is passed on", async () => {
    const { outside } = gate();
    const waited = outside.until(Promise.reject(new Error("no")), { demand: () => "busy" });
    real.settle();
    expect(outside.isEmpty).toBe(false);
    await expect(waited).rejects.toThrow("no");
    real.settle();
    expect(outside.isEmpty).toBe(true);
  });
});

describe("a shut gate looks again", () => {
  test.for([
    ["busy", 10, "run", [25, true]],
    ["paced", 100, "run", [25, true]],
    ["paced", 9.5, "run", [10, true]],
    ["paced", 100, "autoTick", [25, false]],
  ])("when %s, for a step of %d, under %s", ([state, step, driving, timer]) => {
    const { outside, wakes, open } = gate({ driving });
    open(state);
    outside.shutFor(step);
    outside.shutFor(step);
    expect(real.waiting).toEqual([timer]);
    real.pass(25);
    expect(wakes).toEqual([false]);
  });

  test("also during the rounds, but not once it is open", () => {
    const { outside, open, opens } = gate();
    const wait = open("busy");
    outside.stir();
    expect([opens(1), real.timers.size]).toEqual([false, 1]);
    outside.finish(wait);
    real.settle();
    expect([opens(1), real.timers.size]).toEqual([true, 0]);
  });
});

describe("at real pace", () => {
  function paced() {
    const made = gate();
    return { ...made, wait: made.open("paced") };
  }

  test("a step takes its own length, and may be asked about again", () => {
    const { opens } = paced();
    expect([opens(100), opens(100, 99), opens(100, 1), opens(100)]).toEqual([
      false,
      false,
      true,
      true,
    ]);
  });

  test("a step that was late makes the next one shorter", () => {
    const { engine, opens } = paced();
    expect([opens(100), opens(100, 130)]).toEqual([false, true]);
    engine.clock += 100;
    expect([opens(100), opens(100, 69), opens(100, 1)]).toEqual([false, false, true]);
  });

  test.for([
    ["the clock was moved by other means", ({ engine }) => (engine.clock += 7)],
    ["a new question", ({ outside }) => (outside.restartPace(), real.settle())],
    ["a stall", ({ outside, open }) => (outside.giveUp(), open("paced"))],
    ["a pause", ({ wait, opens }) => ((wait.state = "idle"), opens(1), (wait.state = "paced"))],
    [
      "a time with nothing open",
      ({ outside, wait, opens, open }) => {
        opens(80);
        outside.finish(wait);
        real.settle();
        opens(1);
        open("paced");
      },
    ],
  ])("the count starts over after %s", ([, interrupt]) => {
    const made = paced();
    made.opens(100);
    real.pass(80);
    interrupt(made);
    expect([0, 99, 1].map((ms) => made.opens(100, ms))).toEqual([false, false, true]);
  });

  test("a new question also begins the quiet rounds", () => {
    const { outside } = gate();
    outside.restartPace();
    expect(outside.shutFor(1)).toBe(STALL);
  });
});

describe("work that never lets up", () => {
  test.for([
    ["autoTick", STALL, 250],
    ["run", 50, 2000],
    ["run", STALL, STALL],
    ["run", Infinity, 10_000],
  ])("under %s with a stallTimeout of %d gives way after %d", ([driving, stallTimeout, ms]) => {
    const { outside, open, opens } = gate({ driving, stallTimeout });
    open("busy");
    const look = (span) => (real.pass(span), outside.stir(), opens(100));
    expect([0, ms, 1].map(look)).toEqual([false, false, true]);
  });

  test("but one job that is just long does not", () => {
    const { open, opens } = gate();
    open("busy");
    expect([opens(100), opens(100, 60_000)]).toEqual([false, false]);
  });

  test("then keeps the clock to real pace, until it pauses", () => {
    const { outside, engine, open, opens } = gate({ driving: "autoTick" });
    const wait = open("busy");
    expect([opens(100), opens(100, 251), opens(100)]).toEqual([false, true, true]);
    engine.clock += 100;
    expect([outside.shutFor(100), opens(100, 99), opens(100, 1)]).toEqual([Infinity, false, true]);
    wait.state = "idle";
    opens(100);
    wait.state = "busy";
    expect([outside.shutFor(100), opens(100, 100)]).toEqual([STALL, false]);
  });
});

describe("a report", () => {
  test("lists what is waited for apart from what is idle", () => {
    const { outside, open } = gate();
    open("busy", "a read", { place: "app.ts:1:2" });
    open("paced", "a socket", {});
    open("idle", "a watcher");
    open("over", "a child");
    expect(outside.describe()).toEqual(["a read started at app.ts:1:2", "a socket"]);
    expect(outside.describeIdle()).toEqual(["a watcher"]);
    expect(outside.advice).toBe(
      "If that is just slow, raise stallTimeout. If the clock need not wait for it, start it before " +
        "the run, or use new TestScheduler({ io: false }).",
    );
  });

  test("has the last three silences", () => {
    const { outside, open, opens } = gate();
    for (const name of "abcd") {
      const wait = open("silent", name);
      opens(1);
      wait.state = "over";
    }
    const said = (name) =>
      `${name}, which was silent for 3000 ms of real time, so the clock went on from 500 without it. ` +
      "If it is just slow, raise ioTimeout.";
    expect(outside.describe()).toEqual([..."bcd"].map(said));
  });
});

test("what is over is dropped though no drive asks, at twice the number that stayed and 256", () => {
  const { open } = gate();
  const first = open("idle");
  const looksAfter = (count, state) => {
    for (let i = 0; i < count; i++) open(state);
    return first.demand.mock.calls.length;
  };
  expect([looksAfter(9, "idle"), looksAfter(245, "over"), looksAfter(1, "over")]).toEqual([
    0, 0, 1,
  ]);
  expect([looksAfter(265, "over"), looksAfter(1, "over")]).toEqual([1, 2]);
});

test("a gate that has stopped forgets what was open, and hears no more", () => {
  const { outside, host, wakes, remove, open } = gate();
  open("busy");
  outside.shutFor(1);
  outside.stir();
  expect(outside.isWatching).toBe(true);
  outside.stop();
  outside.stop();
  real.settle();
  outside.stir(true);
  expect(remove).toHaveBeenCalledOnce();
  expect([outside.isWatching, outside.isEmpty, wakes, real.waiting]).toEqual([false, true, [], []]);
  expect([host.callerChecks, host.idleWork.mustWait]).toEqual([0, undefined]);
});

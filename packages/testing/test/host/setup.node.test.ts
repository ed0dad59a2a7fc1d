// What the setup and auto entries do, on copies of the kit that are undone afterwards.
import { createRequire } from "node:module";
import timers from "node:timers";
import { expect, onTestFinished, test, vi } from "vitest";
import { imitate, withGlobals } from "../imitation/globals.js";

const [UNDO, REALS] = ["undoSetup", "reals"].map((name) => Symbol.for(`tickwise.${name}`));
const state = () => [setTimeout, Reflect.get(Date.prototype, "getHours"), Math.random];

async function newCopy() {
  vi.resetModules();
  const parts = [
    import("../../src/host/stand-ins.js"),
    import("@tickwise/testing"),
    import("./support.js"),
  ];
  onTestFinished(() => {
    timers[UNDO]?.({});
    for (const mark of [UNDO, REALS]) delete timers[mark];
  });
  return Object.assign({}, ...(await Promise.all(parts)));
}

test("setup puts stand-ins in place once, which an install uses and leaves", async () => {
  const { setUpStandIns, installed } = await newCopy();
  const reals = state();
  const patches = setUpStandIns();
  const standIns = state();
  expect(setUpStandIns()).toBe(patches);
  expect(standIns.map((standIn) => timers[REALS].get(standIn))).toEqual(reals);
  {
    using _ = installed({ start: 0, timeZone: "Asia/Tokyo" });
    expect([state(), new Date().getHours()]).toEqual([standIns, 9]);
  }
  expect([state(), Date.now() > 1e12]).toEqual([standIns, true]);
});

test("with no clock, a signal from the stand-in of AbortSignal.timeout aborts on real time", async () => {
  (await newCopy()).setUpStandIns();
  const signal = AbortSignal.timeout(1);
  await new Promise((resolve) => (signal.onabort = resolve));
  expect(signal.reason.name).toBe("TimeoutError");
});

test("a copy in another realm undoes them, and one in the same realm does not", async () => {
  const { setUpStandIns } = await newCopy();
  const reals = state();
  const earlier = vi.fn();
  Object.defineProperty(timers, UNDO, { value: earlier, configurable: true });
  setUpStandIns();
  expect(earlier.mock.calls[0][0]).toBe(globalThis);
  timers[UNDO](globalThis);
  expect(state()).not.toEqual(reals);
  timers[UNDO]({});
  expect(state()).toEqual(reals);
});

test("setup is refused inside an install", async () => {
  const { setUpStandIns, installed } = await newCopy();
  using _ = installed();
  expect(setUpStandIns).toThrow(
    '"@tickwise/testing/setup" was loaded while a clock is installed. Import it before anything else.',
  );
});

test("a host with its stand-ins for good adds no frames, and a scheduler's does", async () => {
  const { setUpStandIns, hostOf, TestScheduler } = await newCopy();
  setUpStandIns();
  const usual = hostOf(new TestScheduler());
  const frames = [new usual.constructor({ ...usual }), usual].map((host) => {
    let type;
    host.within(() => (type = typeof requestAnimationFrame));
    return type;
  });
  expect(frames).toEqual(["undefined", "function"]);
});

test("Node is told to update named imports at each change", async () => {
  const { installed, setUpStandIns } = await newCopy();
  const seen = [];
  const { setTimeout: real } = timers;
  imitate(createRequire(import.meta.url)("node:module"), "syncBuiltinESMExports", () =>
    seen.push(timers.setTimeout === real),
  );
  installed()[Symbol.dispose]();
  setUpStandIns().restore();
  expect(seen).toEqual([false, true, false, true]);
});

test("a zone is patched in once, and if that fails, nothing stays patched", async () => {
  const { installed } = await newCopy();
  const reals = state();
  {
    using _ = installed({ timeZone: "UTC" });
    const once = state();
    using __ = installed();
    using ___ = installed({ timeZone: "Asia/Tokyo" });
    expect(state()).toEqual(once);
  }
  withGlobals({ Intl: Object.freeze({ DateTimeFormat: Intl.DateTimeFormat }) });
  expect(() => installed({ timeZone: "UTC" })).toThrow(TypeError);
  expect(state()).toEqual(reals);
});

test.for(["AbortSignal", "EventTarget", "Event", "CustomEvent", "Intl", "performance"])(
  "a host with no %s can be installed on, and so can the same host once it has one",
  async (name) => {
    const { TestScheduler } = await newCopy();
    const [scheduler, value] = [new TestScheduler({ start: 5, io: false }), globalThis[name]];
    const read = (more = () => []) => {
      using _ = scheduler.install();
      return [Date.now(), ...more()];
    };
    withGlobals({ [name]: undefined });
    const without = read();
    globalThis[name] = value;
    const clocks = () => [
      performance.now(),
      new CustomEvent("a").timeStamp,
      Intl.DateTimeFormat("en", { year: "numeric", timeZone: "UTC" }).format(),
      (AbortSignal.timeout(5), scheduler.pending().length),
    ];
    expect([without, read(clocks)]).toEqual([[5], [5, 0, 0, "1970", 1]]);
  },
);

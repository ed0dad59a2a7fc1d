import { describe, expect, test } from "vitest";
import { calledFrom } from "../../imitation/callers.js";
import { imitate, withGlobals } from "../../imitation/globals.js";
import { useEventLoop } from "../../imitation/real-time.js";
import { installed } from "../support.js";

useEventLoop();

const JSDOM = "/app/node_modules/jsdom/lib/jsdom/browser/Window.js";
const CODE = "/app/code.js";

/** Whether a timeout that is set from below these frames is virtual. */
function isVirtual(scheduler, frames) {
  const timer = calledFrom(frames, setTimeout, () => {}, 60_000);
  const isQueued = scheduler.pending().some(({ kind }) => kind === "setTimeout");
  clearTimeout(timer);
  return isQueued;
}

test.for([
  [[CODE], true],
  [["/app/node:net"], true],
  [["node:net"], false],
  [["node:timers/promises"], true],
  [["node:events"], true],
  [["node:events/other"], false],
  [["node:internal/event_target"], true],
  [["node:internal/process/task_queues"], true],
  [["node:internal/event_target/other"], false],
  [["/app/node_modules/undici/lib/timers.js"], false],
  [[JSDOM], false],
  [[`${JSDOM} callTheUserObjectsOperation`], true],
  [[`${JSDOM} invokeTheCallbackFunction`], true],
  [[`${JSDOM} timerInitializationSteps`, `${JSDOM} window.setTimeout`, CODE], true],
  [[`${JSDOM} startTimer`, `${JSDOM} window.setInterval`, CODE], true],
  [[`${JSDOM} startTimers`, CODE], false],
  [[`${JSDOM} restartTimer`, CODE], false],
  [[`${JSDOM} my_startTimer`, CODE], false],
  [[`${JSDOM} startTimer`, JSDOM], false],
  [["node:timers", "node:internal/timers", "node:internal/async_hooks", CODE], true],
  [["node:internal/test_runner/mock/mock", CODE], true],
  [["node:internal/timers/other", CODE], false],
  [["/app/node:timers", "node:net"], true],
  [["/app/node_modules/zone.js/zone.js", "node:net"], false],
  [["/kit/host/timers/timers.js", "/kit/host/timers/timers.ts", "node:net"], false],
  [[`${CODE} setTimeout`, "node:net"], true],
  [["/app/node_modules/@vitest/runner/index.js"], false],
  [["/app/node_modules/jest-circus/index.js"], false],
  [["/app/node_modules/mocha/lib/runnable.js"], false],
  [["/app/node_modules/jasmine-core/lib/jasmine.js"], false],
  [["/app/node_modules/@tapjs/core/dist/base.js"], false],
  [["/app/node_modules/mocha-like/lib/runnable.js"], true],
  [Array(9).fill("node:timers"), true],
])("a timeout from %j is virtual: %s", ([frames, expected]) => {
  using scheduler = installed({ io: true });
  expect(isVirtual(scheduler, frames)).toBe(expected);
});

describe("a runner's timeout", () => {
  const JASMINE = "/app/node_modules/jasmine-core/lib/jasmine.js";

  test("stays real on a clock that moves by itself and watches no I/O", () => {
    using scheduler = installed({ io: false, autoTick: true });
    expect(isVirtual(scheduler, [JASMINE])).toBe(false);
  });

  test("stays real beside the runner's spy, whose calls are the test's", () => {
    using scheduler = installed({ io: true });
    const standIn = setTimeout;
    const spy = (...args) => calledFrom([JASMINE], standIn, ...args);
    globalThis.setTimeout = spy;
    const timeout = calledFrom([JASMINE], standIn, () => {}, 60_000);
    const seen = [scheduler.pending().length, isVirtual(scheduler, [CODE])];
    globalThis.setTimeout = standIn;
    clearTimeout(timeout);
    expect(seen).toEqual([0, true]);
  });
});

describe("the platform's timers", () => {
  function setMany(count, file) {
    for (let i = 0; i < count; i++) clearTimeout(calledFrom([file], setTimeout, () => {}, 60_000));
  }

  test.for([
    [49, CODE, false],
    [50, CODE, true],
    [50, "node:net", false],
  ])("after %d timers from %s are taken for the code's: %s", ([count, file, expected]) => {
    using scheduler = installed({ io: true });
    setMany(count, file);
    expect(isVirtual(scheduler, ["node:net"])).toBe(expected);
  });

  test("are told apart again once something real has happened", () => {
    imitate(WebAssembly, "compile", () => new Promise(() => {}));
    using scheduler = installed({ io: true });
    setMany(50, CODE);
    void WebAssembly.compile();
    expect(isVirtual(scheduler, ["node:net"])).toBe(false);
  });

  test.for([
    ["autoTick", { autoTick: true }, {}],
    ["jsdom", {}, { document: {} }],
  ])("are always told apart under %s", ([, options, globals]) => {
    withGlobals(globals);
    using scheduler = installed({ io: true, ...options });
    setMany(60, CODE);
    expect([CODE, "node:net"].map((file) => isVirtual(scheduler, [file]))).toEqual([true, false]);
  });

  test("are not told apart while real I/O is not watched", () => {
    using scheduler = installed({ io: false });
    expect(isVirtual(scheduler, ["node:net"])).toBe(true);
  });
});

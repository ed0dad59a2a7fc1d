import { describe, expect, onTestFinished, test } from "vitest";
import { callSites } from "../../../src/host/platform.js";
import { calledFrom } from "../../imitation/callers.js";
import { withGlobals } from "../../imitation/globals.js";
import { installed } from "./support.js";

const JSDOM = "/app/node_modules/jsdom/lib/jsdom/browser/Window.js";
const CODE = "/app/code.js";

/** Whether a timeout that is set from below these frames is virtual. */
function isVirtual(host, frames) {
  const timer = calledFrom(frames, setTimeout, () => {}, 60_000);
  const count = host.engine.queued().length;
  clearTimeout(timer);
  return count === 1;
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
  [["/kit/host/timers.js", "/kit/host/timers.ts", "node:net"], false],
  [[`${CODE} setTimeout`, "node:net"], true],
  [["/app/node_modules/@vitest/runner/index.js"], false],
  [["/app/node_modules/jest-circus/index.js"], false],
  [["/app/node_modules/mocha/lib/runnable.js"], false],
  [Array(9).fill("node:timers"), true],
])("a timeout from %j is virtual: %s", ([frames, expected]) => {
  using host = installed();
  host.callerChecks = 1;
  expect(isVirtual(host, frames)).toBe(expected);
});

describe("the checks of who called", () => {
  test("are used up by the code's own timers", () => {
    using host = installed();
    host.callerChecks = 2;
    const callers = ["node:net", CODE, "node:net", CODE, "node:net"];
    expect(callers.map((file) => isVirtual(host, [file]))).toEqual([
      false,
      true,
      false,
      true,
      true,
    ]);
  });

  test.for([
    ["autoTick", (host) => (host.autoTicks = 1)],
    ["jsdom", () => withGlobals({ document: {} })],
  ])("are not under %s", ([, prepare]) => {
    using host = installed();
    host.callerChecks = 1;
    prepare(host);
    expect([CODE, "node:net"].map((file) => isVirtual(host, [file]))).toEqual([true, false]);
  });
});

describe("reading the callers", () => {
  function withFormatter(descriptor) {
    const original = Object.getOwnPropertyDescriptor(Error, "prepareStackTrace");
    const put = (to) =>
      to ? Object.defineProperty(Error, "prepareStackTrace", to) : delete Error.prepareStackTrace;
    onTestFinished(() => void put(original));
    put(descriptor);
  }
  const formatter = { value: () => "mine", configurable: true, enumerable: true };

  test.for([
    [undefined, 2],
    [{ ...formatter, writable: true }, 2],
    [{ ...formatter, writable: false }, 0],
  ])("leaves Error as it was, with the formatter %o", ([descriptor, count]) => {
    withFormatter(descriptor);
    const before = Object.getOwnPropertyDescriptors(Error);
    const sites = calledFrom(["a.js first", "b.js second"], callSites, callSites, 2);
    expect(sites).toEqual(
      [
        { file: "a.js", name: "first" },
        { file: "b.js", name: "second" },
      ].slice(0, count),
    );
    expect(Object.getOwnPropertyDescriptors(Error)).toEqual(before);
  });

  test("gives empty text for a file or name that a frame lacks", () => {
    const [[anonymous, builtIn]] = [0].map(() => callSites(callSites, 2));
    expect([anonymous.name, builtIn.file]).toEqual(["", ""]);
  });
});

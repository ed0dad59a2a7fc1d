import { expect, onTestFinished, test, vi } from "vitest";
import { replaceRealTime } from "@tickwise/scheduler/internal/engine";
import { browserDelay, nodeDelay } from "../../../src/host/timers/delays.js";
import { imitate } from "../../imitation/globals.js";
import { real, useEventLoop } from "../../imitation/real-time.js";

useEventLoop();

const LONGEST = 2 ** 31 - 1;

test.for([
  [undefined, 0, 0, false],
  [0, 0, 0, false],
  [0.5, 1, 0, false],
  [1, 1, 1, false],
  ["7.9", 7, 7, false],
  [LONGEST, LONGEST, LONGEST, false],
  [-1, 0, 0, true],
  [NaN, 0, 0, true],
])("%o is %d in Node and %d in a browser; Node may warn: %s", ([delay, ...expected]) => {
  const [warn, shown] = [imitate(process, "emitWarning"), vi.fn()];
  onTestFinished(replaceRealTime({ setTimeout: shown }));
  expect([nodeDelay(delay), browserDelay(delay), shown.mock.calls.length > 0]).toEqual(expected);
  expect(warn).not.toHaveBeenCalled();
});

test("too long a delay gets Node's warning, and wraps round in a browser", () => {
  const warn = imitate(process, "emitWarning");
  expect([nodeDelay(LONGEST + 1), nodeDelay(-1), browserDelay(2 ** 32 + 5)]).toEqual([1, 0, 5]);
  expect(warn.mock.calls).toEqual([
    [
      "2147483648 does not fit into a 32-bit signed integer.\nTimeout duration was set to 1.",
      "TimeoutOverflowWarning",
    ],
  ]);
  expect(real.isEmpty).toBe(true);
});

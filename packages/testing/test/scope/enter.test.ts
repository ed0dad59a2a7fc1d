import { expect, test } from "vitest";
import { TestScheduler } from "@tickwise/testing";
import { enter } from "../../src/scope/enter.js";
import { environmentOf } from "../../src/environment.js";
import { installed } from "../host/support.js";
import { fail } from "../support.js";

const globals = () => [setTimeout, Date, WebAssembly.compile];
const refuse = () => fail(new Error("cannot attach"));
const BROKEN = { attach: refuse, startAutoTick: refuse };

function partsOf(options) {
  const { host, io } = environmentOf(new TestScheduler(options));
  return { time: host, io };
}

test.for(["time", "io", "variation", "autoTick"])(
  "if %s cannot be attached, nothing is left changed",
  (part) => {
    const enterBroken = () => enter({ ...partsOf({ start: 5 }), [part]: BROKEN });
    const before = globals();
    expect(enterBroken).toThrow("cannot attach");
    expect(globals()).toEqual(before);

    using _ = installed({ start: 7 });
    expect(enterBroken).toThrow("cannot attach");
    expect(Date.now()).toBe(7);
  },
);

test("the innermost time wins, an entry without one changes none, and they leave in any order", () => {
  const before = globals();
  const entries = [partsOf({ start: 1 }), partsOf({ start: 2 }), { io: partsOf().io }];
  const [first, second, third] = entries.map((entry) => enter(entry));
  const readings = [Date.now()];
  // Leaving again does nothing.
  for (const leave of [first, first, third]) {
    leave();
    readings.push(Date.now());
  }
  second();
  expect([readings, globals()]).toEqual([[2, 2, 2, 2], before]);
});

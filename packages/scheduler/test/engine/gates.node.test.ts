import { expect, test } from "vitest";
import { real, useEventLoop } from "../real-time/event-loop.js";
import { setUp, shutGate } from "./support.js";

useEventLoop();

const ORDER = ["io", "hold", "stamps", "runner", "instant"];

/** Adds gates that note when they are asked. A name is a kind, with a number if there are several. */
function noting(engine, names, states = {}) {
  const asked = [];
  for (const name of names) {
    const stateFor = () => (asked.push(name), states[name] ?? "open");
    engine.addGate({ kind: name.split(" ")[0], stateFor });
  }
  return asked;
}

test("gates are asked by kind, and those of one kind as they were added", async () => {
  const { scheduler, engine } = setUp();
  const asked = noting(engine, ["instant", "hold 1", "runner", "io", "hold 2", "stamps"]);
  void scheduler.advanceByAsync(10);
  await real.settle();
  expect(asked).toEqual(["io", "hold 1", "hold 2", "stamps", "runner", "instant"]);
  expect(scheduler.clock).toBe(10);
});

test.for(["shut", "timed"])("one that is %s stops the clock and the asking", async (state) => {
  const { scheduler, engine } = setUp();
  const states = { stamps: state };
  const asked = noting(engine, ORDER, states);
  void scheduler.advanceByAsync(10);
  await real.pass(1000);
  expect([asked, scheduler.clock]).toEqual([["io", "hold", "stamps"], 0]);
  states.stamps = "open";
  engine.wake();
  await real.settle();
  expect(scheduler.clock).toBe(10);
});

test("a synchronous drive asks only holds", () => {
  const { scheduler, engine } = setUp();
  const asked = noting(engine, ORDER, { io: "shut", instant: "timed" });
  scheduler.advanceBy(10);
  expect([asked, scheduler.clock]).toEqual([["hold"], 10]);
});

test("a gate that removes itself when asked does not hide the next", () => {
  const { scheduler, engine } = setUp();
  const first = engine.addGate({ kind: "hold", stateFor: () => (first.remove(), "open") });
  engine.addGate(shutGate("hold"));
  expect(() => scheduler.advanceBy(10)).toThrow("cannot move the clock from 0");
});

test("a gate hears each step, and a held drive names only the holds", () => {
  const [{ scheduler, engine }, steps] = [setUp(), []];
  const stateFor = (step) => (steps.push(step) > 2 ? "shut" : "open");
  engine.addGate(shutGate("io", { describe: () => ["a socket"] }));
  engine.addGate({ kind: "hold", stateFor, describe: () => ["a promise"] });
  engine.addGate({ kind: "hold", stateFor: () => "open" });
  for (const due of [10, 10, 25]) scheduler.schedule(() => {}, due);
  expect(() => scheduler.advanceTo(30)).toThrow(/real I\/O\.\n\n {2}- a promise\n\nAwait/);
  expect(steps).toEqual([10, 15, 5]);
});

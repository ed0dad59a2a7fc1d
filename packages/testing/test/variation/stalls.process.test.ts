// After a stall, timers run in Node's own order. Node is the judge.
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { engineOf } from "@tickwise/scheduler/internal/engine";
import fc from "fast-check";
import { beforeAll, expect, test } from "vitest";
import { TestScheduler } from "../../src/index.js";
import { Stalls } from "../../src/variation/stalls.js";
import { play } from "./timer-programs.mjs";

const delay = fc.constantFrom(1, 2, 3, 5, 8, 13);
const stepsOf = (depth) =>
  fc.array(
    fc.oneof(
      {
        weight: 3,
        arbitrary: fc.record({ op: fc.constant("stall"), ms: fc.integer({ min: 1, max: 14 }) }),
      },
      {
        weight: 2,
        arbitrary: fc.record({ op: fc.constantFrom("clear", "refresh"), pick: fc.nat(9) }),
      },
      {
        weight: 6,
        arbitrary: fc.record({
          op: fc.constant("set"),
          ms: delay,
          repeats: fc.constantFrom(false, false, false, true),
          steps: depth > 0 ? stepsOf(depth - 1) : fc.constant([]),
        }),
      },
    ),
    { minLength: depth * 3, maxLength: 3 + depth * 3 },
  );
const programs = fc.sample(stepsOf(2), { seed: 1, numRuns: 500 });
const delays = fc.sample(fc.array(fc.tuple(fc.nat(3), delay), { minLength: 4, maxLength: 8 }), {
  seed: 2,
  numRuns: 40,
});

let node;
beforeAll(() => {
  const folder = mkdtempSync(join(tmpdir(), "tickwise-stalls-"));
  writeFileSync(join(folder, "input.json"), JSON.stringify({ programs, delays }));
  const script = join(import.meta.dirname, "on-node-timers.mjs");
  const args = ["--expose-internals", "--no-warnings", script, join(folder, "input.json")];
  node = JSON.parse(execFileSync(process.execPath, args, { encoding: "utf8" }));
  return () => rmSync(folder, { recursive: true });
});

/** Each timer that fired, with the time. With `byDueTime`, a stall only moves the clock. */
function onVirtualTime(steps, { byDueTime = false } = {}) {
  const scheduler = new TestScheduler({ maxOrigins: 0 });
  const stalls = byDueTime ? scheduler : new Stalls(engineOf(scheduler));
  const fired = [];
  const installation = scheduler.install();
  try {
    const log = (name) => fired.push([name, scheduler.clock]);
    play(steps, { setTimeout, setInterval, clearTimeout, stall: (ms) => stalls.stall(ms), log });
    scheduler.start();
  } finally {
    installation.uninstall();
  }
  return fired;
}

const names = (fired) => fired.map(([name]) => name);

test("timers that are set, cleared and refreshed among stalls fire as Node's code fires them", () => {
  let unlikeDueTime = 0;
  programs.forEach((steps, index) => {
    const expected = node.moved[index];
    const compared = (options) => onVirtualTime(steps, options).slice(0, expected.length);
    expect(compared({}), JSON.stringify(steps)).toEqual(expected);
    if (String(names(compared({ byDueTime: true }))) !== String(names(expected))) unlikeDueTime++;
  });
  expect(unlikeDueTime).toBeGreaterThan(100);
});

test("real timers that a real stall has made overdue fire in the same order", () => {
  delays.forEach((timers, index) => {
    const { order, starts } = node.real[index];
    const steps = timers.flatMap(([, ms], name) => [
      { op: "stall", ms: starts[name] - (starts[name - 1] ?? starts[0]) },
      { op: "set", ms, steps: [] },
    ]);
    expect(names(onVirtualTime([...steps, { op: "stall", ms: 15 }]))).toEqual(order);
  });
});

// For how long the end of a test waits for real work that might clear its timers.
import { expect, test } from "vitest";
import { TestTime } from "@tickwise/testing/internal/runners";
import { resource } from "../../imitation/handles.js";
import { real, useEventLoop } from "../../imitation/real-time.js";
import { settled } from "./support.js";

useEventLoop();

const stuckRead = () => resource("FSREQCALLBACK");
const leak = () => setTimeout(() => {}, 5);

test.for([
  ["a read that never ends and a timer", [stuckRead, leak], "Found 1 leak at 0", 1000],
  ["only that read", [stuckRead], "passed", 0],
  ["only the timer", [leak], "Found 1 leak at 0", 0],
])("a test that leaves %s", async ([, steps, outcome, ms]) => {
  const [time, start] = [new TestTime({}), real.now];
  for (const step of steps) step();
  const failure = await settled(time.finish(true).catch(({ message }) => message));
  expect([failure?.split(":")[0] ?? "passed", real.now - start]).toEqual([outcome, ms]);
});

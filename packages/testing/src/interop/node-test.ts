// What the kit knows of node:test.
import type { Caller } from "@tickwise/scheduler/internal/engine";

/** Whether this caller is the runner. */
export function isNodeTest({ file }: Caller): boolean {
  return file.startsWith("node:internal/test_runner/");
}

/** Whether it is `t.waitFor`, or the function with which that asks again. */
export function isWaitFor(caller: Caller): boolean {
  return isNodeTest(caller) && ["waitFor", "poller"].includes(caller.name);
}

/** Whether these flags make a process that runs no tests, and hands its flags on to those that do. */
export function startsTestProcesses(flags: readonly string[]): boolean {
  const inThisOne = /--(?:experimental-)?test-isolation[= ]none/.test(flags.join(" "));
  return flags.includes("--test") && !inThisOne;
}

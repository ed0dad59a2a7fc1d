// What the kit knows of node:test.
import type { Caller } from "@tickwise/scheduler/internal/engine";
import type { Runner } from "./runner.js";

/** It is part of the platform, and has no package. */
export const NODE_TEST: Runner = {
  name: "node:test",
  packages: [],
  loadsAuto: "node --import @tickwise/testing/auto --test",
};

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

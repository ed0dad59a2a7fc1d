import { onTestFinished } from "vitest";
import { TestScheduler } from "@tickwise/testing";
import { Patches } from "../../src/patching/patches.js";
import { environmentOf } from "../../src/environment.js";

export const hostOf = (scheduler) => environmentOf(scheduler).host;

/** A scheduler that is installed until it is disposed of. By default it does not watch real I/O. */
export function installed({ autoTick, ...options } = {}) {
  const scheduler = new TestScheduler({ io: false, ...options });
  return Object.assign(scheduler, scheduler.install({ autoTick }));
}

/** Applies a family of patches for the rest of the test. */
export function patched(patch) {
  const patches = new Patches();
  onTestFinished(() => patches.restore());
  patch(patches);
  return patches;
}

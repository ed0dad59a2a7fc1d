import { onTestFinished } from "vitest";
import { TestScheduler } from "@tickwise/testing";
import { install } from "../../../src/host/install.js";
import { Patches } from "../../../src/host/patches.js";
import { surroundingsOf } from "../../../src/test-scheduler.js";

export const hostOf = (options?) => surroundingsOf(new TestScheduler(options)).host;

/** A host that is installed until it is disposed of, with no watch on real I/O. */
export function installed(options?) {
  const host = hostOf(options);
  return Object.assign(host, { [Symbol.dispose]: install(host) });
}

/** Applies a family of patches for the rest of the test. */
export function patched(patch) {
  const patches = new Patches();
  onTestFinished(() => patches.restore());
  patch(patches);
  return patches;
}

// Jest runs each file in a sandbox, which it takes apart afterwards.
import type { Engine } from "@tickwise/scheduler/internal/engine";
import type { Runner } from "../runner.js";

export const JEST: Runner = {
  name: "Jest",
  packages: ["jest", "jest-cli", "jest-circus"],
  hasSandbox: true,
  loadsAuto: 'setupFiles: ["@tickwise/testing/auto"]',
};

/** Jest hands this to every module that it loads. */
declare const jest: { isEnvironmentTornDown?(): boolean } | undefined;

/** Under Jest, whether it has finished with this file. Elsewhere `undefined`. */
export function isJestFileOver(): boolean | undefined {
  return typeof jest === "undefined" ? undefined : (jest.isEnvironmentTornDown?.() ?? false);
}

/**
 * Jest only stops waiting for a test that times out, and its run would keep the clocks of later files waiting.
 * So once the file is over, this calls `leave` and keeps the clock still. Returns a function that ends the watch.
 */
export function stopWithJestFile(engine: Engine, leave: () => void): (() => void) | undefined {
  if (isJestFileOver() === undefined) return undefined;
  return engine.addGate({
    kind: "runner",
    stateFor() {
      if (!isJestFileOver()) return "open";
      leave();
      return "timed";
    },
  }).remove;
}

/** After each file, Jest 30 guts whatever was put on the global object: through a proxy, the real `Date`. */
export function keepFromJest(standIn: object): void {
  if (!(Symbol.for("$$jest-deletion-mode") in globalThis)) return;
  const mark = { value: [], configurable: true, writable: true };
  Reflect.defineProperty(standIn, Symbol.for("$$jest-protect-from-deletion"), mark);
}

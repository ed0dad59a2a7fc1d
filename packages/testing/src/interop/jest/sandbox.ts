// Jest runs each file in a sandbox, which it takes apart afterwards.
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

/** After each file, Jest 30 guts whatever was put on the global object: through a proxy, the real `Date`. */
export function keepFromJest(standIn: object): void {
  if (!(Symbol.for("$$jest-deletion-mode") in globalThis)) return;
  const mark = { value: [], configurable: true, writable: true };
  Reflect.defineProperty(standIn, Symbol.for("$$jest-protect-from-deletion"), mark);
}

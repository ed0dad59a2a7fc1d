// What the kit knows of Jasmine.
import type { Runner } from "./runner.js";

export const JASMINE: Runner = {
  name: "Jasmine",
  packages: ["jasmine", "jasmine-core"],
  ranTestsElsewhere: (args) => args.some((arg) => arg.startsWith("--parallel=")),
  loadsAuto: "jasmine --require=@tickwise/testing/auto",
};

/** What `jasmine.clock()` gives. */
export interface JasmineClock {
  install(): unknown;
  uninstall(): void;
}

/** Jasmine's global, if it is the runner. */
export function jasmineGlobal(): { clock?: () => JasmineClock } | undefined {
  return (globalThis as { jasmine?: { clock?: () => JasmineClock } }).jasmine;
}

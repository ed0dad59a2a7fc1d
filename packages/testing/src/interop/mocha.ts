// What the kit knows of Mocha.
import type { Runner } from "./runner.js";

export const MOCHA: Runner = {
  name: "Mocha",
  packages: ["mocha"],
  judgesByDate: true,
  // With --parallel, or when it starts itself anew to apply a flag of Node's.
  ranTestsElsewhere: () => !("describe" in globalThis || "suite" in globalThis),
  loadsAuto: "mocha --require @tickwise/testing/auto",
};

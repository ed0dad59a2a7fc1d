import { packageOf } from "@tickwise/scheduler/internal/engine";
import { JASMINE } from "./jasmine.js";
import { JEST } from "./jest/sandbox.js";
import { MOCHA } from "./mocha.js";
import type { Runner } from "./runner.js";
import { VITEST } from "./vitest.js";

const AUTO = "@tickwise/testing/auto";

/** Those that need no file of their own are here in full. node:test is part of the platform. */
const RUNNERS: readonly Runner[] = [
  VITEST,
  JEST,
  MOCHA,
  JASMINE,
  {
    name: "AVA",
    packages: ["ava"],
    judgesByDate: true,
    handsFlagsOn: (script) => !/[\\/]worker[\\/][^\\/]+$/.test(script),
    loadsAuto: `require: ["${AUTO}"]`,
  },
  {
    name: "tap",
    packages: ["tap", "@tapjs/core", "@tapjs/run"],
    handsFlagsOn: () => true,
    loadsAuto: `tap --node-arg=--import=${AUTO}`,
  },
  { name: "tape", packages: ["tape"], loadsAuto: `tape --require ${AUTO}` },
  { name: "QUnit", packages: ["qunit"], loadsAuto: `qunit --require ${AUTO}` },
];

const byPackage = new Map(RUNNERS.flatMap((each) => each.packages.map((name) => [name, each])));

/** The runner that a file belongs to. */
export function runnerOf(file: string | undefined): Runner | undefined {
  return byPackage.get(packageOf(file)!);
}

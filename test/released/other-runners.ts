// Joins a released suite as test/other-runners.test.ts, to run the specs that vitest cannot.
import { existsSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { node, root } from "./support.js";

const inJest = (spec, setupFiles = []) => [
  spec,
  "node_modules/jest/bin/jest.js",
  "--config",
  JSON.stringify({ roots: ["test/consumer"], testRegex: spec, setupFiles, transform: {} }),
];
const inNode = (spec, ...flags) => [spec, ...flags, `test/consumer/${spec}`];

const runs = [
  ["Jest", ...inJest("with-jest.spec.cjs")],
  ["Jest, after setup", ...inJest("setup-jest.spec.cjs", ["@tickwise/testing/setup"])],
  ["Jest, after auto", ...inJest("auto-jest.spec.cjs", ["@tickwise/testing/auto"])],
  ["node:test", ...inNode("with-node.spec.mjs", "--test")],
  ["any runtime", ...inNode("any-runtime.spec.mjs", "--test")],
  ["any runtime, after setup", ...inNode("setup-any-runtime.spec.mjs", "--test")],
  ["any runtime, after auto", ...inNode("auto-any-runtime.mjs")],
];

// An older commit has only some of the specs.
test.for(runs.filter(([, spec]) => existsSync(join(root, "test/consumer", spec))))(
  "the consumer's spec passes in %s",
  ([, , ...command]) => {
    const { status, stdout, stderr } = node(...command);
    expect(status, stdout + stderr).toBe(0);
  },
);

// Joins the released suite as test/other-runners.test.ts, to run the specs that vitest cannot.
import { expect, test } from "vitest";
import { node } from "./support.js";

const jestConfig = { roots: ["test/consumer"], testRegex: "with-jest.spec.cjs", transform: {} };

test.for([
  ["Jest", "node_modules/jest/bin/jest.js", "--config", JSON.stringify(jestConfig)],
  ["node:test", "--test", "test/consumer/with-node.spec.mjs"],
])("the consumer's spec passes in %s", ([, ...command]) => {
  const { status, stdout, stderr } = node(...command);
  expect(status, stdout + stderr).toBe(0);
});

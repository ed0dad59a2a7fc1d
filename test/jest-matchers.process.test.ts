import { expect, test } from "vitest";
import { node } from "./support.js";

test("Jest's matchers see inside collections, and its sandbox hides nothing", () => {
  const config = JSON.stringify({ roots: ["test/passing"], testRegex: "fixture", transform: {} });
  const { status, stderr } = node("node_modules/jest/bin/jest.js", "--config", config);
  expect(stderr).toMatch(/^Tests: +\d+ passed/m);
  expect(status).toBe(0);
});

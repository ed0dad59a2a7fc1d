import { expect, test } from "vitest";
import { node } from "./support.js";

test("element types are inferred, and a wrong value type in an expected list does not compile", () => {
  const { status, stdout } = node("node_modules/typescript/bin/tsc", "-p", "test/types");
  expect([stdout, status]).toEqual(["", 0]);
});

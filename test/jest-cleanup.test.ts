// After each file, Jest strips the properties of whatever that file put on its global object. The
// next file in the process must still be able to take the stand-ins of the one before away.
import { join } from "node:path";
import { expect, test } from "vitest";
import { jestOn, root } from "./support.js";

test.for(["setup", "auto"])("%s serves several files in one process", (entry) => {
  const body = `test("sleeps", () => require("node:timers/promises").setTimeout(1));`;
  const setupFiles = [join(root, `packages/testing/dist/cjs/${entry}.js`)];
  const { status, stderr } = jestOn({ a: body, b: body }, { setupFiles });
  expect(stderr).toContain("2 passed, 2 total");
  expect(stderr).not.toContain("Warning");
  expect(status).toBe(0);
});

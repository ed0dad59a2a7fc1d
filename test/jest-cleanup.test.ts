// After each file, Jest strips the properties of whatever that file put on its global object. The
// next file in the process must still be able to take the stand-ins of the one before away.
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { node, root } from "./support.js";

test.for(["setup", "auto"])("%s serves several files in one process", (entry) => {
  const rootDir = mkdtempSync(join(tmpdir(), "tickwise-jest-"));
  onTestFinished(() => rmSync(rootDir, { recursive: true }));
  for (const name of ["a", "b"]) {
    const body = `test("sleeps", () => require("node:timers/promises").setTimeout(1));`;
    writeFileSync(join(rootDir, `${name}.test.js`), body);
  }
  const config = JSON.stringify({
    rootDir,
    transform: {},
    setupFiles: [join(root, `packages/testing/dist/cjs/${entry}.js`)],
  });
  const { status, stderr } = node("node_modules/jest/bin/jest.js", "-i", "--config", config);
  expect(stderr).toContain("2 passed, 2 total");
  expect(stderr).not.toContain("Warning");
  expect(status).toBe(0);
});

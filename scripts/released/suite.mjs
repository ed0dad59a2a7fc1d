// Lays out the released tests, examples and docs so that all they can import is today's build.
import { cpSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { extract, folderFor, root } from "./commit.mjs";

/** What a test throws when it comes to use something that is not public. */
export const NOT_PUBLIC = "This test uses an internal module";

const INTERNAL = String.raw`"(?:@tickwise/\w+/internal|(?:\.\./)+src/)[^"]*"`;
const STATIC_IMPORT = new RegExp(String.raw`^import (\{[^}]*\}) from ${INTERNAL};`, "gm");
const DYNAMIC_IMPORT = new RegExp(String.raw`\bimport\(${INTERNAL}\)`, "g");

/** Returns the folder of a fresh copy of the suite. */
export function prepareSuite() {
  const folder = folderFor("suite");
  // Beside its package.json, a test would resolve the package's name to the released package.
  extract(folder, [".", ":!packages/*/src/*", ":!packages/*/package.json", ":!bench"]);
  const files = readdirSync(folder, { recursive: true, encoding: "utf8" });
  for (const file of files.filter((name) => name.endsWith(".test.ts")))
    cutInternalImports(join(folder, file));

  for (const installed of ["node_modules", "examples/node_modules"])
    symlinkSync(join(root, installed), join(folder, installed));
  const copy = (from, to) => cpSync(join(root, "test/released", from), join(folder, to));
  copy("vitest.config.ts", "vitest.config.ts");
  copy("failing.config.ts", "test/failing/vitest.config.ts");
  copy("other-runners.ts", "test/other-runners.test.ts");
  return folder;
}

/** Makes internal names throw when they are called, so the rest of the file can still run. */
function cutInternalImports(file) {
  const error = `new Error(${JSON.stringify(NOT_PUBLIC)})`;
  const text = readFileSync(file, "utf8")
    .replace(
      STATIC_IMPORT,
      `const $1 = new Proxy({}, { get: () => function () { throw ${error}; } });`,
    )
    .replace(DYNAMIC_IMPORT, `Promise.reject(${error})`);
  writeFileSync(file, text);
}

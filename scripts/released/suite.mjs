// Lays out a commit's tests, examples and docs so that all they can import is today's build.
import { cpSync, readdirSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { extract, folderFor, root } from "./commit.mjs";
import { cutInternalImports } from "./not-public.mjs";

/** Returns the folder of a fresh copy of the suite. */
export function prepareSuite(commit) {
  const folder = folderFor(commit, "suite");
  // Beside its package.json, a test would resolve the package's name to the released package.
  extract(commit, folder, [".", ":!packages/*/src/*", ":!packages/*/package.json", ":!bench"]);
  cutInternalImports(folder);

  // A test that runs Jest outside the repository gives it an entry's path in the build.
  const builds = readdirSync(join(folder, "packages")).map((name) => `packages/${name}/dist`);
  for (const path of ["node_modules", "examples/node_modules", ...builds])
    symlinkSync(join(root, path), join(folder, path));
  const copy = (from, to) => cpSync(join(root, "test", from), join(folder, to));
  copy("projects.ts", "test/projects.ts");
  copy("released/vitest.config.ts", "vitest.config.ts");
  copy("released/failing.config.ts", "test/failing/vitest.config.ts");
  copy("released/other-runners.ts", "test/other-runners.test.ts");
  return folder;
}

// Runs the tests of the runners on every major version that the docs name, from the tarballs. Each set
// of versions gets a project outside the checkout, with a copy of the tests. Name sets to run only those.
import { cpSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { install, newFolder, pack, root, run } from "./packed.mjs";

/** docs/reference/runners.md has the same versions in its table. */
const SETS = {
  oldest:
    "node@20 vitest@4.1.0 jest@29 jest-environment-jsdom@29 mocha@10 jasmine@5 ava@6 qunit@2 fast-check@4.0.0",
  middle:
    "node@24 vitest@5.0.0 jest@30 jest-environment-jsdom@30 mocha@11 jasmine@6 ava@7 qunit@3 fast-check@4",
  newest:
    "node@26 vitest@5 jest@30 jest-environment-jsdom@30 mocha@12 jasmine@7 ava@8 qunit@3 fast-check@5",
};
const IN_ALL = "tape@5 tap@21 rxjs@7 jsdom@26 happy-dom@21 bottleneck@2 lru-cache@10";

const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(SETS);
const unknown = names.find((name) => !(name in SETS));
if (unknown) throw new Error(`There is no set "${unknown}", only ${Object.keys(SETS).join(", ")}.`);

const tarballs = pack();
for (const name of names) {
  const folder = newFolder(name);
  for (const tests of ["test", "packages/testing/test"])
    cpSync(join(root, tests), join(folder, tests), { recursive: true });
  cpSync(join(root, "test/versions/vitest.config.ts"), join(folder, "vitest.config.ts"));
  writeFileSync(join(folder, "package.json"), JSON.stringify({ name, type: "module" }));
  install(folder, [...tarballs, ...`${SETS[name]} ${IN_ALL}`.split(" ")]);
  // Some tests name a file of the build.
  const built = join(folder, "node_modules/@tickwise/testing/dist");
  symlinkSync(built, join(folder, "packages/testing/dist"));
  run(folder, "npx", "--no", "--", "vitest", "run", "--reporter=dot");
}

// Finds the test files that two released commits share, which need to run only once.
import { existsSync, readFileSync } from "node:fs";
import { join, posix } from "node:path";
import { changedBetween, filesOf } from "./commit.mjs";

const RELATIVE_IMPORT = /(?:from |import |import\()"(\.[^"]*)"/g;

/**
 * The test files in `folder`, the suite of `commit`, that are the same in `other`, as is all that
 * they import. Those in test/ never count, because they also read pages and fixtures.
 */
export function findRepeats(folder, commit, other) {
  const changed = new Set(changedBetween(commit, other));
  return filesOf(commit)
    .filter((file) => /^(packages|examples)\/.*\.test\.ts$/.test(file))
    .filter((file) => !withImports(folder, file).some((each) => changed.has(each)));
}

function withImports(folder, first) {
  const files = new Set([first]);
  for (const file of files) {
    if (!existsSync(join(folder, file))) continue;
    for (const [, path] of readFileSync(join(folder, file), "utf8").matchAll(RELATIVE_IMPORT)) {
      const imported = posix.join(posix.dirname(file), path);
      files.add(imported).add(imported.replace(/\.js$/, ".ts"));
    }
  }
  return [...files];
}

// Builds the packages of a released commit, once, with today's compiler and dependencies.
import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, readdirSync, symlinkSync, writeFileSync } from "node:fs";
import { delimiter, dirname, join, relative } from "node:path";
import { extract, folderFor, root } from "./commit.mjs";

/** Returns a folder in which `@tickwise/*` resolves to the released build. */
export function buildReleased(commit) {
  const folder = folderFor(commit, "build");
  const finished = join(folder, "finished");
  if (existsSync(finished)) return folder;

  extract(commit, folder, [
    "package.json",
    "tsconfig*.json",
    "scripts",
    "packages",
    ":!packages/*/test/*",
  ]);
  for (const name of readdirSync(join(folder, "packages"))) {
    link(join(folder, "packages", name), join(folder, "node_modules/@tickwise", name));
    const installed = join("packages", name, "node_modules");
    for (const dependency of readdirSync(join(root, installed))) {
      if (dependency === "@tickwise") continue;
      link(join(root, installed, dependency), join(folder, installed, dependency));
    }
  }
  execFileSync(process.execPath, ["scripts/build.mjs"], {
    cwd: folder,
    env: { ...process.env, PATH: join(root, "node_modules/.bin") + delimiter + process.env.PATH },
    stdio: "inherit",
  });
  writeFileSync(finished, "");
  return folder;
}

function link(target, path) {
  mkdirSync(dirname(path), { recursive: true });
  symlinkSync(relative(dirname(path), target), path);
}

// The released commit, and the way to get its files out of git history.
import { execFileSync, spawnSync } from "node:child_process";
import { mkdirSync, rmSync } from "node:fs";
import { join } from "node:path";

const RELEASED = "3af5642e10d738ea8deaac36f3242a3d2998964a";

export const shortHash = RELEASED.slice(0, 7);
export const root = join(import.meta.dirname, "../..");

/** A git-ignored folder for one use of the released commit. */
export const folderFor = (use) => join(root, ".released", shortHash, use);

/** Empties `folder`, and fills it with the released files that the git pathspecs select. */
export function extract(folder, pathspecs) {
  requireCommit();
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  const input = execFileSync("git", ["archive", RELEASED, "--", ...pathspecs], {
    cwd: root,
    maxBuffer: Infinity,
  });
  execFileSync("tar", ["-xf", "-"], { cwd: folder, input });
}

function requireCommit() {
  const git = (...args) => spawnSync("git", args, { cwd: root, encoding: "utf8" });
  if (git("cat-file", "-e", `${RELEASED}^{commit}`).status === 0) return;
  console.error(
    git("rev-parse", "--is-shallow-repository").stdout?.trim() === "true"
      ? `This clone is shallow, and lacks the released commit ${shortHash}. Run "git fetch --unshallow", or check out with "fetch-depth: 0".`
      : `git cannot find the released commit ${shortHash} here. Run this in a clone with the project's full history.`,
  );
  process.exit(2);
}

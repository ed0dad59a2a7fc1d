// The released commits, and the way to get their files out of git history.
import { execFileSync, spawnSync } from "node:child_process";
import { mkdirSync, rmSync } from "node:fs";
import { join } from "node:path";

/** From the newest to the oldest. */
const HASHES = [
  "80e02f849dfbf127c6369f11167b61dfdd4973c7",
  "3af5642e10d738ea8deaac36f3242a3d2998964a",
];

/** The short hashes, by which the other scripts name the commits. */
export const COMMITS = HASHES.map((hash) => hash.slice(0, 7));
export const [NEWEST] = COMMITS;
export const root = join(import.meta.dirname, "../..");

/** A git-ignored folder for one use of a released commit. */
export const folderFor = (commit, use) => join(root, ".released", commit, use);

/** Empties `folder`, and fills it with the commit's files that the git pathspecs select. */
export function extract(commit, folder, pathspecs) {
  const hash = findCommit(commit);
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  const input = execFileSync("git", ["archive", hash, "--", ...pathspecs], {
    cwd: root,
    maxBuffer: Infinity,
  });
  execFileSync("tar", ["-xf", "-"], { cwd: folder, input });
}

/** The paths of all the files of a commit. */
export const filesOf = (commit) => linesOf("ls-tree", "-r", "--name-only", findCommit(commit));

/** The paths of the files that differ between two commits. */
export const changedBetween = (one, other) =>
  linesOf("diff", "--name-only", "--no-renames", findCommit(one), findCommit(other));

const linesOf = (...args) =>
  execFileSync("git", args, { cwd: root, encoding: "utf8" }).split("\n").filter(Boolean);

/** Returns the full hash, or ends the process if this clone lacks the commit. */
function findCommit(commit) {
  const hash = HASHES[COMMITS.indexOf(commit)];
  const git = (...args) => spawnSync("git", args, { cwd: root, encoding: "utf8" });
  if (git("cat-file", "-e", `${hash}^{commit}`).status === 0) return hash;
  console.error(
    git("rev-parse", "--is-shallow-repository").stdout?.trim() === "true"
      ? `This clone is shallow, and lacks the released commit ${commit}. Run "git fetch --unshallow", or check out with "fetch-depth: 0".`
      : `git cannot find the released commit ${commit} here. Run this in a clone with the project's full history.`,
  );
  process.exit(2);
}

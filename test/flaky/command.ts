// Runs the `tickwise` command, as it is built, on the suites in this folder.
import { spawn } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { root } from "../support.js";

const AUTO = "@tickwise/testing/auto";
const script = (path) => [process.execPath, join(root, "node_modules", path)];

/** For each runner, the command that runs some files. */
export const RUNNERS = {
  Mocha: [...script("mocha/bin/mocha.js"), "--timeout=60000", "--require", AUTO],
  "node:test": [process.execPath, "--import", AUTO, "--test"],
  vitest: [...script("vitest/vitest.mjs"), "run", "--test-timeout=60000"],
  Jest: [...script("jest/bin/jest.js"), "--config=jest.config.cjs", "--testTimeout=60000"],
};

/**
 * Gives its exit code, its output, and the `report` if it wrote `report.json` in `$SCRATCH`, a new folder.
 * In the arguments, that stands for its path.
 */
export async function tickwise(args, how?) {
  const { env, cwd = import.meta.dirname, onStart } = how ?? {};
  const scratch = mkdtempSync(join(tmpdir(), "tickwise-scratch-"));
  const main = join(root, "packages/testing/dist/esm/cli/main.js");
  const child = spawn(
    process.execPath,
    [main, ...args.map((arg) => arg.replace("$SCRATCH", scratch))],
    {
      cwd,
      env: { ...process.env, GITHUB_ACTIONS: "", SCRATCH: scratch, ...env },
    },
  );
  const ran = { status: undefined, stdout: "", stderr: "", report: undefined };
  for (const name of ["stdout", "stderr"])
    child[name].setEncoding("utf8").on("data", (text) => (ran[name] += text));
  onStart?.(child);
  ran.status = await new Promise((resolve) => child.on("close", resolve));
  try {
    ran.report = JSON.parse(readFileSync(join(scratch, "report.json"), "utf8"));
  } catch {
    // It wrote none.
  }
  rmSync(scratch, { recursive: true });
  return ran;
}

/** Searches with a command, and has a JSON report written. */
export const search = (command, options = [], how?) =>
  tickwise(["flaky", "--json", "$SCRATCH/report.json", ...options, "--", ...command], how);

import { spawnSync } from "node:child_process";
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { stripVTControlCharacters } from "node:util";

export const root = fileURLToPath(new URL("..", import.meta.url));

/** The files below a folder of the repository whose names end in `suffix`, from the root. */
export function filesIn(folder, suffix) {
  const names = readdirSync(join(root, folder), { recursive: true, encoding: "utf8" });
  return names
    .filter((name) => name.endsWith(suffix))
    .map((name) => join(folder, name).replaceAll("\\", "/"))
    .sort();
}

/** Runs a script of the repository with this Node. */
export function node(...args) {
  const { status, stdout, stderr } = spawnSync(process.execPath, args, {
    cwd: root,
    encoding: "utf8",
    // Only a guard against a hung process.
    timeout: 110_000,
  });
  return {
    status,
    stdout: stripVTControlCharacters(stdout),
    stderr: stripVTControlCharacters(stderr),
  };
}

/** Runs Jest, in one process, on test files with these names and contents. */
export function jestOn(files, config = {}) {
  const rootDir = mkdtempSync(join(tmpdir(), "tickwise-jest-"));
  try {
    for (const [name, text] of Object.entries(files)) {
      writeFileSync(join(rootDir, `${name}.test.js`), text);
    }
    const settings = JSON.stringify({ rootDir, transform: {}, ...config });
    return node("node_modules/jest/bin/jest.js", "-i", "--config", settings);
  } finally {
    rmSync(rootDir, { recursive: true });
  }
}

/** Has `run` start Jest or vitest with a flag that saves its JSON report, and adds the `tests` in that. */
export function withReport(run) {
  const folder = mkdtempSync(join(tmpdir(), "tickwise-report-"));
  try {
    const ran = run(`--outputFile=${join(folder, "report.json")}`);
    const { testResults } = JSON.parse(readFileSync(join(folder, "report.json"), "utf8"));
    return { ...ran, tests: testResults.flatMap((file) => file.assertionResults) };
  } finally {
    rmSync(folder, { recursive: true });
  }
}

// What the `tickwise` command hears from each real runner, in one run of a suite with every kind of ending.
import { spawnSync } from "node:child_process";
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { buildSync } from "esbuild";
import { expect, onTestFinished, test } from "vitest";

const script = (path) => join(import.meta.dirname, "../../../../node_modules", path);

function heardUnder(runner, ...args) {
  const cwd = mkdtempSync(join(tmpdir(), "tickwise-events-"));
  onTestFinished(() => rmSync(cwd, { recursive: true }));
  const fixtures = join(import.meta.dirname, "fixtures");
  cpSync(fixtures, cwd, { recursive: true });
  const [entry, outfile] = [join(fixtures, "listener.ts"), join(cwd, "listener.cjs")];
  buildSync({ entryPoints: [entry], outfile, bundle: true, platform: "node", logLevel: "error" });
  const HEARD = join(cwd, "heard");
  writeFileSync(HEARD, "");
  const include = ["suite.cjs", "unwanted.cjs"];
  const config = { globals: true, include, setupFiles: [outfile], isolate: false, maxWorkers: 1 };
  writeFileSync(
    join(cwd, "vitest.config.mjs"),
    `export default ${JSON.stringify({ test: config })}`,
  );
  const env = { ...process.env, HEARD, RUNNER: runner };
  spawnSync(process.execPath, args, { cwd, env, timeout: 100_000 });
  return readFileSync(HEARD, "utf8").split("\n").slice(0, -1);
}

test("Mocha", () => {
  const flags = ["--timeout=50000", "--require", "./listener.cjs"];
  expect(heardUnder("Mocha", script("mocha/bin/mocha.js"), ...flags, "suite.cjs")).toEqual([
    "hangs: failed, aborted within 40000",
    "outer > fails: failed, told",
    "outer > inner > passes: passed",
    "an afterEach > belongs to its test: failed, late",
    "an afterAll > does not: passed",
    "a beforeEach > hangs: failed, aborted within 50000",
    "retries > once: failed, first attempt, may retry",
    "retries > once: passed, again",
    "retries > in vain: failed, told, may retry",
    "retries > in vain: failed, again, told",
    "itself > skips: skipped",
    "at the end > the last that is wanted: passed",
    // Mocha has begun this one by the time that the one before it is known to be over.
    "at the end > comes next: passed",
  ]);
});

test("node:test", () => {
  const flags = ["--require", "./listener.cjs"];
  expect(heardUnder("node:test", ...flags, "suite.cjs")).toEqual([
    "outer > inner > passes: passed",
    "outer > fails: failed, told",
    "an afterEach > belongs to its test: failed, late",
    "an afterAll > does not: passed",
    "hangs: failed, aborted within 40000",
    "a beforeEach > hangs: failed, aborted within 50000",
    "skips: skipped",
    "is to do: skipped",
    "has > a subtest > with another: passed, under has > a subtest",
    "has > a subtest: passed, under has",
    "has: passed",
    "side > by side: passed, concurrent",
    "at the end > the last that is wanted: passed",
  ]);
});

test("vitest", () => {
  expect(heardUnder("vitest", script("vitest/vitest.mjs"), "run")).toEqual([
    "outer > inner > passes: passed",
    "outer > fails: failed, told",
    "an afterEach > belongs to its test: failed, late",
    "an afterAll > does not: passed",
    "hangs: failed, aborted within 40000",
    "retries: failed, first attempt",
    "retries: passed, again",
    "skips: skipped",
    "should fail: passed",
    "has an uncaught error: failed, uncaught",
    "catches it: passed",
    "side > by side: passed, concurrent",
    "at the end > the last that is wanted: passed",
  ]);
});

test("Jest", () => {
  const config = {
    testRegex: "suite",
    transform: {},
    setupFiles: ["./listener.cjs"],
    testTimeout: 50_000,
  };
  const flags = ["--runInBand", "--config", JSON.stringify(config)];
  expect(heardUnder("Jest", script("jest/bin/jest.js"), ...flags)).toEqual([
    "outer > inner > passes: passed",
    "outer > fails: failed, told",
    "outer > is skipped: skipped",
    "an afterEach > belongs to its test: failed, late",
    "an afterAll > does not: passed",
    "hangs: failed, aborted within 40000",
    "a beforeEach > hangs: failed, aborted within 50000",
    "takes done: failed, told",
    "yields: failed, told",
    "side > by side: passed, concurrent",
    "at the end > the last that is wanted: passed",
    "at the end > comes next: skipped",
    "at the end > is left out: skipped",
  ]);
});

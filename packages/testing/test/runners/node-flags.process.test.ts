// Which processes and threads get the clock when a flag of Node's loads `auto`, beside imitated runners.
import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { expect, onTestFinished, test } from "vitest";

const AUTO = "@tickwise/testing/auto";
const PACKAGE = dirname(createRequire(import.meta.url).resolve("@tickwise/testing/package.json"));
const SAY = `console.log(/native code/.test(Date.now) ? "real" : "virtual");`;

/** Runs `code` as the script at `path`, through a link as a package's command is. */
function run(flags, path, code, ...args) {
  const cwd = mkdtempSync(join(tmpdir(), "tickwise-flags-"));
  onTestFinished(() => rmSync(cwd, { recursive: true }));
  for (const folder of [dirname(path), "node_modules/@tickwise"])
    mkdirSync(join(cwd, folder), { recursive: true });
  symlinkSync(PACKAGE, join(cwd, "node_modules/@tickwise/testing"));
  writeFileSync(join(cwd, path), code);
  symlinkSync(join(cwd, path), join(cwd, "command"));
  const options = { cwd, encoding: "utf8", timeout: 100_000 };
  const { stdout, stderr } = spawnSync(process.execPath, [...flags, "command", ...args], options);
  return { said: stdout.match(/\b(?:real|virtual)$/gm), warned: stderr };
}

test.for([
  [`--import ${AUTO}`],
  [`--require=${AUTO}`],
  [`-r ${AUTO} -r ./node_modules/@tickwise/testing/dist/cjs/auto.js`],
])("with %s, a worker and a forked child keep real time, and the other flags", ([flags]) => {
  const code = `const { Worker, isMainThread } = require("node:worker_threads");
    ${SAY} gc();
    if (isMainThread && !process.send)
      new Worker(__filename).on("exit", () => require("node:child_process").fork(__filename));`;
  expect(run([...flags.split(" "), "--expose-gc"], "app.cjs", code)).toEqual({
    said: ["virtual", "real", "real"],
    warned: "",
  });
});

test("without a flag, a worker that loads it gets a clock too", () => {
  const code = `const { Worker, isMainThread } = require("node:worker_threads");
    require("${AUTO}"); ${SAY} if (isMainThread) new Worker(__filename);`;
  expect(run(["--no-deprecation"], "app.cjs", code).said).toEqual(["virtual", "virtual"]);
});

test("node --test hands it on to the processes of its files", () => {
  expect(run(["--import", AUTO, "--test"], "app.cjs", SAY).said).toEqual(["virtual"]);
});

test.for([
  ["ava/entrypoints/cli.cjs", "real"],
  ["ava/lib/worker/base.cjs", "virtual"],
  ["@tapjs/run/index.cjs", "real"],
  ["tape/bin/tape.cjs", "virtual"],
])("the script %s has %s time", ([path, time]) => {
  expect(run(["-r", AUTO], `node_modules/${path}`, SAY)).toEqual({ said: [time], warned: "" });
});

test.for([
  ["vitest", "", `vitest runs the tests. Use setupFiles: ["${AUTO}"] instead.`],
  ["jest", "", `Jest runs the tests. Use setupFiles: ["${AUTO}"] instead.`],
  ["mocha", "", `Mocha runs the tests. Use mocha --require ${AUTO} instead.`],
  ["jasmine", "--parallel=2", `Jasmine runs the tests. Use jasmine --require=${AUTO} instead.`],
])("it warns that it cannot reach the tests of %s %s", ([name, arg, advice]) => {
  expect(run(["-r", AUTO], `node_modules/${name}/bin.cjs`, "", arg).warned).toContain(
    `"${AUTO}" was loaded by a flag of Node's, which does not reach the place where ${advice}`,
  );
});

test.for([
  ["mocha", "globalThis.describe = () => {};"],
  ["mocha", "globalThis.suite = () => {};"],
  ["jasmine", ""],
])("it does not warn when %s runs them in this process %s", ([name, code]) => {
  expect(run(["-r", AUTO], `node_modules/${name}/bin.cjs`, code).warned).toBe("");
});

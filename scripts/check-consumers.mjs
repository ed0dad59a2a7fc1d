// Installs the packages into folders outside the checkout, as users do, and uses them there.
// The git install takes what is committed.
import assert from "node:assert";
import { cpSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { copyOut, install, NODE_24, pack, root, run } from "./packed.mjs";

const TOOLS = [
  "rxjs@7",
  "fast-check@4",
  "jsdom@26",
  "jest@30",
  "jest-environment-jsdom@30",
  "@types/jasmine@6",
  "@types/jest@30",
  "@types/node@22",
];

/** Makes a project with `packages` installed. Returns a function that runs a command in it. */
function project(name, packages) {
  const folder = copyOut("test/consumer", name);
  cpSync(join(root, "test/types/inference.ts"), join(folder, "inference.mts"));
  cpSync(join(root, "examples/flaky-cache"), folder, { recursive: true });
  writeFileSync(join(folder, "package.json"), JSON.stringify({ name, private: true }));
  install(folder, packages);
  return (...command) => run(folder, ...command);
}

/** @param node The command that starts Node. */
function runTests(inProject, node = ["node"]) {
  for (const environment of ["node", "jsdom"]) {
    inProject(...node, "node_modules/vitest/vitest.mjs", "run", "--mode", environment);
    // In one process, where each file meets what the one before it left.
    inProject(...node, "node_modules/jest/bin/jest.js", "-i", "--config", jestConfig(environment));
  }
  inProject(...node, "--test", "with-node.spec.mjs");
}

/** As in vitest.config.mjs, the specs of the `setup` and `auto` entries have them as set-up files. */
function jestConfig(testEnvironment) {
  const projects = [
    { testMatch: ["**/with-jest.spec.cjs"] },
    { testMatch: ["**/setup-jest.spec.cjs"], setupFiles: ["@tickwise/testing/setup"] },
    { testMatch: ["**/auto-jest.spec.cjs"], setupFiles: ["@tickwise/testing/auto"] },
  ];
  return JSON.stringify({ projects: projects.map((each) => ({ ...each, testEnvironment })) });
}

/** The example has one planted flake. */
function runCommand(inProject) {
  const tickwise = ["npx", "--no", "--", "tickwise"];
  const suite = ["--", "node", "--import", "@tickwise/testing/auto", "--test", "cache.spec.mjs"];
  const search = [...tickwise, "flaky", "--json", "flaky.json"];
  assert.throws(() => inProject(...search, ...suite), { status: 1 });
  inProject(...search, "--baseline", "flaky.json", ...suite);
}

function runOtherRuntimes(inProject) {
  const bun = ["node_modules/.bin/bun", "--no-install"];
  const deno = "node_modules/.bin/deno";
  const allowed = ["--cached-only", "--no-prompt", "--allow-read", "--allow-net=127.0.0.1"];
  // Each in a process of its own, since `setup` and `auto` are for good.
  for (const spec of ["./any-runtime.spec.mjs", "./setup-any-runtime.spec.mjs"]) {
    inProject("node", "--test", spec);
    inProject(...bun, "test", spec);
    inProject(deno, "test", "--no-check", ...allowed, spec);
  }
  for (const runtime of [["node"], bun, [deno, "run", ...allowed]]) {
    inProject(...runtime, "auto-any-runtime.mjs");
  }
}

const TSC = [
  "node",
  "node_modules/typescript/bin/tsc",
  "--noEmit",
  "--strict",
  "--target",
  "es2022",
];

/** The declarations of the packages are checked too, so one that names fast-check fails. */
function checkWithoutFastCheck(inProject) {
  inProject("node", "--test", "without-fast-check.spec.mjs");
  inProject(...TSC, "--module", "nodenext", "--lib", "esnext,dom", "without-fast-check-types.mts");
}

function checkTypes(inProject) {
  const tsc = [...TSC, "--skipLibCheck"];
  inProject(...tsc, "--module", "nodenext", "--types", "node", "inference.mts");
  inProject(
    ...tsc,
    "--module",
    "esnext",
    "--moduleResolution",
    "bundler",
    "--types",
    "node",
    "inference.mts",
  );
  inProject(...tsc, "--module", "nodenext", "--types", "jest", "with-jest-types.cts");
  inProject(...tsc, "--module", "nodenext", "--types", "jasmine", "with-jasmine-types.cts");
}

const tarballs = pack();
for (const tarball of tarballs) {
  run(root, "npx", "publint", "run", "--strict", tarball);
  // That entry is ESM-only, as vitest is.
  run(root, "npx", "attw", tarball, "--format", "ascii", "--exclude-entrypoints", "vitest");
}

// The oldest TypeScript that the docs name.
const fromTarballs = project("tarballs", [...tarballs, ...TOOLS, "vitest@4", "typescript@5.9.2"]);
runTests(fromTarballs);
runCommand(fromTarballs);
checkTypes(fromTarballs);

checkWithoutFastCheck(project("no-fast-check", [...tarballs, "rxjs@7", "typescript@5"]));

const checkout = `git+${pathToFileURL(root).href}`;
const fromGit = project("git", [checkout, ...TOOLS, "vitest@4", "typescript@7"]);
runTests(fromGit);
runCommand(fromGit);
checkTypes(fromGit);

const newest = project("vitest-5", [...tarballs, ...TOOLS, "vitest@5", "typescript@7"]);
runTests(newest, NODE_24);
checkTypes(newest);

runOtherRuntimes(project("runtimes", [...tarballs, "rxjs@7", "bun@1.5.0", "deno@2.9.6"]));

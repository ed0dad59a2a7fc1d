// Installs the packages into folders outside the checkout, as users do, and uses them there.
// The git install takes what is committed.
import { execFileSync } from "node:child_process";
import { cpSync, mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";

const root = join(import.meta.dirname, "..");
const work = mkdtempSync(join(tmpdir(), "tickwise-consumers-"));
const TOOLS = [
  "rxjs@7",
  "fast-check@4",
  "jsdom@26",
  "jest@30",
  "jest-environment-jsdom@30",
  "@types/jest@30",
  "@types/node@22",
];

function run(cwd, command, ...args) {
  console.log(`\n$ ${[command, ...args].join(" ")}`);
  execFileSync(command, args, { cwd, stdio: "inherit" });
}

/** Makes a project with `packages` installed. Returns a function that runs a command in it. */
function project(name, packages) {
  const folder = join(work, name);
  cpSync(join(root, "test/consumer"), folder, { recursive: true });
  cpSync(join(root, "test/types/inference.ts"), join(folder, "inference.mts"));
  writeFileSync(join(folder, "package.json"), JSON.stringify({ name, private: true }));
  run(
    folder,
    "npm",
    "install",
    "--save-dev",
    "--no-audit",
    "--no-fund",
    "--loglevel=error",
    ...packages,
  );
  return (...command) => run(folder, ...command);
}

/** @param node The command that starts Node. */
function runTests(inProject, node = ["node"]) {
  for (const environment of ["node", "jsdom"]) {
    inProject(
      ...node,
      "node_modules/vitest/vitest.mjs",
      "run",
      "with-vitest",
      "--environment",
      environment,
    );
    inProject(
      ...node,
      "node_modules/jest/bin/jest.js",
      "--env",
      environment,
      "--testMatch",
      "**/with-jest.spec.cjs",
    );
  }
  inProject(...node, "--test", "with-node.spec.mjs");
}

function checkTypes(inProject) {
  const tsc = [
    "node",
    "node_modules/typescript/bin/tsc",
    "--noEmit",
    "--strict",
    "--skipLibCheck",
    "--target",
    "es2022",
  ];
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
}

try {
  const packed = join(work, "packed");
  mkdirSync(packed);
  run(
    root,
    "npm",
    "pack",
    "--loglevel=error",
    "--pack-destination",
    packed,
    "./packages/scheduler",
    "./packages/testing",
  );
  const tarballs = readdirSync(packed).map((name) => join(packed, name));
  for (const tarball of tarballs) {
    run(root, "npx", "publint", "run", "--strict", tarball);
    // That entry is ESM-only, as vitest is.
    run(root, "npx", "attw", tarball, "--format", "ascii", "--exclude-entrypoints", "vitest");
  }

  const fromTarballs = project("tarballs", [...tarballs, ...TOOLS, "vitest@4", "typescript@5"]);
  runTests(fromTarballs);
  checkTypes(fromTarballs);

  const fromGit = project("git", [
    `git+${pathToFileURL(root).href}`,
    ...TOOLS,
    "vitest@4",
    "typescript@7",
  ]);
  runTests(fromGit);
  checkTypes(fromGit);

  const newest = project("vitest-5", [...tarballs, ...TOOLS, "vitest@5", "typescript@7"]);
  runTests(newest, ["npx", "--yes", "node@24"]);
  checkTypes(newest);
} finally {
  rmSync(work, { recursive: true, force: true });
}

// Lets the processes that a test starts see mutants. They load a build of the instrumented source, learn
// the active mutant from Stryker's variable, and write what they reach to a file.
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import { delimiter, join, resolve } from "node:path";

const PACKAGES = ["scheduler", "testing"];

/** Builds the sandbox, whose `node_modules` would otherwise lead to the build of the checkout. */
export function buildForChildren(mutatedFiles) {
  for (const folder of ["node_modules", "packages/testing/node_modules"]) relink(folder);
  for (const file of mutatedFiles) {
    const text = fs.readFileSync(file, "utf8");
    fs.writeFileSync(file, `globalThis.__stryker__ ??= (${String(reportingState)})();\n${text}`);
  }
  const PATH = [resolve("node_modules/.bin"), process.env.PATH].join(delimiter);
  execFileSync(process.execPath, ["scripts/build.mjs"], { env: { ...process.env, PATH } });
}

/** Turns a link to a `node_modules` into a folder of links, with the kit's own leading into the sandbox. */
function relink(folder) {
  const real = fs.realpathSync(folder);
  fs.unlinkSync(folder);
  fs.mkdirSync(join(folder, "@tickwise"), { recursive: true });
  for (const name of fs.readdirSync(real)) {
    if (name !== "@tickwise") fs.symlinkSync(join(real, name), join(folder, name));
  }
  for (const name of PACKAGES)
    fs.symlinkSync(resolve("packages", name), join(folder, "@tickwise", name));
}

/** Runs in the child. It writes at once, since Jest hides `exit` from its sandbox and vitest kills its workers. */
function reportingState() {
  const file = globalThis.process?.env.MUTANTS_REACHED;
  if (!file) return {};
  const { openSync, writeSync } = globalThis.process.getBuiltinModule("fs");
  const descriptor = openSync(file, "a");
  const set = (counts, id, count) => {
    counts[id] = count;
    if (count === 1) writeSync(descriptor, `${id}\n`);
    return true;
  };
  return { mutantCoverage: { static: new Proxy({}, { set }), perTest: {} } };
}

/**
 * Has the children that are started from now on run this mutant. Without one they report, and the
 * returned function gives the ids of the mutants that they reached.
 */
export function instructChildren(mutant) {
  const file = resolve(`reached-${process.pid}.txt`);
  fs.writeFileSync(file, "");
  delete process.env.__STRYKER_ACTIVE_MUTANT__;
  delete process.env.MUTANTS_REACHED;
  if (mutant === undefined) process.env.MUTANTS_REACHED = file;
  else process.env.__STRYKER_ACTIVE_MUTANT__ = mutant;
  return () => fs.readFileSync(file, "utf8").split("\n").filter(Boolean);
}

// Runs a released suite in vitest, and says how each test ended.
import { relative } from "node:path";
import { startVitest } from "vitest/node";
import { isLeftOut } from "./not-public.mjs";

/**
 * Returns `tests`, each with a state of "passed", "failed", "skipped" or "not public", and
 * `errors`, which belong to no test.
 */
export async function runSuite(folder) {
  const { exitCode } = process;
  const vitest = await startVitest("test", [], { root: folder, watch: false, reporters: [{}] });
  await vitest.close();
  // vitest sets it for any failure, and some failures are expected.
  process.exitCode = exitCode;
  const tests = [];
  const errors = vitest.state.getUnhandledErrors().map(describe);
  for (const module of vitest.state.getTestModules()) {
    const file = relative(folder, module.moduleId);
    for (const suite of [module, ...module.children.allSuites()])
      errors.push(...suite.errors().map((error) => `${file}\n${describe(error)}`));
    for (const test of module.children.allTests()) {
      const { state, errors: thrown = [] } = test.result();
      const failure = thrown.map(describe).join("\n");
      const hidden = isLeftOut(test.fullName, failure);
      tests.push({ file, test: test.fullName, state: hidden ? "not public" : state, failure });
    }
  }
  return { tests, errors };
}

function describe({ name, message, diff, stacks, cause }) {
  const frame = stacks?.find(({ file }) => !file.includes("node_modules"));
  const place = frame && `at ${frame.file}:${frame.line}:${frame.column}`;
  return [`${name}: ${message}`, diff, place, cause && describe(cause)].filter(Boolean).join("\n");
}

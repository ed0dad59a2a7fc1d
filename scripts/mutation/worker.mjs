// A process that stays up, and runs chosen tests of one file for each message, on a fresh copy of the kit.
import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import { startTests } from "@vitest/runner";
import { getTestName, getTests } from "@vitest/runner/utils";
import { builtinEnvironments, VitestSnapshotEnvironment } from "vitest/runtime";
import { instructChildren } from "./child-processes.mjs";
import { loadAfresh } from "./loader.mjs";
import { watchSharedState } from "./shared-state.mjs";

const config = {
  root: process.cwd(),
  setupFiles: [],
  sequence: { hooks: "stack", setupFiles: "list" },
  tags: [],
  maxConcurrency: 5,
  testTimeout: 0,
  hookTimeout: 0,
  expect: {},
  experimental: {},
  fakeTimers: {},
  snapshotOptions: { updateSnapshot: "none", snapshotEnvironment: new VitestSnapshotEnvironment() },
};
// vitest's `expect` and `vi` read this private global. If its shape changes, no test passes the dry run.
globalThis.__vitest_worker__ = {
  config,
  ctx: {},
  rpc: { resolveSnapshotPath: (file) => `${file}.snap` },
  environment: {},
  metaEnv: process.env,
  providedContext: {},
  onCleanup() {},
};
const vitest = await import("vitest");
// Its own worker keeps that in this global, where the kit looks for the waiting helpers.
globalThis.__vitest_index__ = vitest;
const stryker = (globalThis.__stryker__ = {});
const { setImmediate } = globalThis;
const send = process.send.bind(process);
let uncaught = [];

class Runner extends vitest.TestRunner {
  trace = undefined;
  getImportDurations = undefined;
  onAfterRunSuite() {}

  constructor(indices, partsOf) {
    super(config);
    this.indices = indices;
    this.partsOf = partsOf;
  }

  importFile(file) {
    loadAfresh(file, { vitest });
  }

  onCollected([file]) {
    this.partsOf(file).forEach((part, index) => {
      if (this.indices.includes(index)) return;
      for (const task of [part, ...getTests(part)]) task.mode = "skip";
    });
    stryker.currentTestId = "test";
  }

  async onBeforeRunSuite(suite) {
    await super.onBeforeRunSuite(suite);
    this.announce(suite);
  }

  async onBeforeRunTask(test) {
    await super.onBeforeRunTask(test);
    this.announce(test);
  }

  announce(task) {
    const started = this.partsOf(task.file).indexOf(task);
    if (task.mode === "run" && started >= 0) send({ started });
  }

  onAfterRunTask(test) {
    super.onAfterRunTask(test);
    if (test.result.state === "fail" || uncaught.length > 0) this.cancel();
  }
}

async function run({ file, indices, mutant, hitLimit, startsProcesses }) {
  // The tests of one `describe` often share the process that its `beforeAll` runs, so they count as one.
  const partsOf = startsProcesses ? ({ tasks }) => tasks : getTests;
  const reachedByChildren = instructChildren(mutant);
  const coverage = stryker.mutantCoverage;
  if (coverage) Object.assign(coverage, { static: {}, perTest: {} });
  Object.assign(stryker, { activeMutant: mutant, hitCount: 0, hitLimit, currentTestId: undefined });
  uncaught = [];
  const needsJsdom = /^\/\/ @vitest-environment jsdom/m.test(readFileSync(file, "utf8"));
  if (needsJsdom) await builtinEnvironments.jsdom.setup(globalThis, {});
  const [result] = await startTests([resolve(file)], new Runner(indices, partsOf));
  await new Promise((done) => setImmediate(done));
  const tests = getTests(result);
  const errors = [...tests, result].flatMap((task) => task.result?.errors ?? []).concat(uncaught);
  for (const id of reachedByChildren()) {
    stryker.mutantCoverage ??= { static: {}, perTest: {} };
    (stryker.mutantCoverage.perTest.test ??= {})[id] = 1;
  }
  return {
    names: indices.length === 0 ? partsOf(result).map((part) => getTestName(part)) : undefined,
    failure: errors.length > 0 ? String(errors[0]?.message).slice(0, 300) : undefined,
    coverage: mutant === undefined ? stryker.mutantCoverage : undefined,
    isSpoilt: needsJsdom || hasChanged(),
  };
}

for (const event of ["uncaughtException", "unhandledRejection"]) {
  process.on(event, (error) => void uncaught.push(error));
}
process.on(
  "message",
  (request) =>
    void run(request).then(send, (error) => send({ failure: String(error), isSpoilt: true })),
);
process.on("disconnect", () => process.exit());
const hasChanged = watchSharedState();
send({});

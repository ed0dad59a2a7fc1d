// A test runner for Stryker. Its own for vitest starts a worker thread for each mutant, which takes a
// second, and in a thread the tests of processes, workers and zones cannot run.
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { basename, relative } from "node:path";
import { build } from "esbuild";
import { buildForChildren } from "./child-processes.mjs";
import { TestChoice } from "./test-choice.mjs";
import { WarmProcess } from "./warm-process.mjs";

/** What the dry run learns, for the runners in other processes. */
const NOTES = "dry-run.json";
/** These start processes or a browser. They are left out, unless the area lists them in `processTests`. */
const SLOW = /\.(process|browser)\.test\.ts$/;
const limitFor = (usualMs) => 2000 + 4 * usualMs;

class WarmRunner {
  #process = new WarmProcess();
  #choice;
  #log;
  #processTests;

  constructor(log, { warm }) {
    this.#log = log;
    this.#processTests = warm.processTests;
  }

  capabilities() {
    return { reloadEnvironment: true };
  }

  dispose() {
    this.#process.stop();
  }

  /** Runs each test on a copy of the kit of its own, since much is built only on first use. */
  async dryRun({ testFiles, files }) {
    const paths = testFiles.map((path) => relative(".", path)).filter((file) => !SLOW.test(file));
    await transpile(this.#processTests);
    if (this.#processTests.length > 0) buildForChildren(files);
    const [tests, mutantCoverage] = [[], { static: {}, perTest: {} }];
    for (const file of new Set([...paths, ...this.#processTests])) {
      const { names, failure } = await this.#run({ file, indices: [] });
      if (failure) throw new Error(`${file} does not load: ${failure}`);
      for (const [index, name] of names.entries()) {
        let began;
        const limit = this.#processTests.includes(file) ? 60_000 : 20_000;
        const limitOf = () => ((began = performance.now()), limit);
        const { failure, coverage } = await this.#run({ file, indices: [index] }, limitOf);
        const [id, ms] = [`${file}#${index}`, performance.now() - began];
        if (failure) this.#log.warn(`Left out, since it fails here: ${file} > ${name}: ${failure}`);
        if (failure || !coverage?.perTest.test) continue;
        Object.assign(mutantCoverage.static, coverage.static);
        mutantCoverage.perTest[id] = coverage.perTest.test;
        tests.push({
          id,
          name,
          file,
          index,
          ms,
          reach: Object.keys(coverage.perTest.test).map(Number),
        });
      }
    }
    writeFileSync(NOTES, JSON.stringify({ tests, onLoad: mutantCoverage.static }));
    const results = tests.map(({ id, name, file, ms }) => ({
      id,
      name: [basename(file), name].join(" > "),
      fileName: file,
      status: 0,
      timeSpentMs: ms,
    }));
    return { status: "complete", tests: results, mutantCoverage };
  }

  async mutantRun({ activeMutant: mutant, hitLimit }) {
    this.#choice ??= new TestChoice(JSON.parse(readFileSync(NOTES, "utf8")), this.#processTests);
    let nrOfTests = 0;
    for (const batch of inBatches(this.#choice.likeliestKillers(mutant))) {
      nrOfTests += batch.length;
      const kill = await this.#attempt(batch, { mutant: mutant.id, hitLimit });
      if (!kill) continue;
      this.#choice.noteKill(mutant, kill.test);
      if (kill.timedOut) return { status: "timeout", reason: kill.test.name };
      return {
        status: "killed",
        killedBy: [kill.test.id],
        failureMessage: kill.failure,
        nrOfTests,
      };
    }
    return { status: "survived", nrOfTests };
  }

  #run(request, limitOf) {
    const startsProcesses = this.#processTests.includes(request.file);
    return this.#process.run({ ...request, startsProcesses }, limitOf);
  }

  /**
   * A failure counts only if the same test then passes without the mutant. A test of fresh processes
   * inherits nothing from earlier tries, so it is repeated only after a timeout.
   */
  async #attempt(batch, mutation, mayRetry = true) {
    const { file } = batch[0];
    const testAt = (index) => batch.find((test) => test.index === index);
    const limitOf = (index) => limitFor(testAt(index).ms);
    const indices = batch.map(({ index }) => index);
    const outcome = await this.#run({ file, indices, ...mutation }, limitOf);
    if (!outcome.failure) return undefined;
    const kill = { ...outcome, test: testAt(outcome.index) };
    if (this.#processTests.includes(file) && !outcome.timedOut) return kill;
    const control = await this.#run({ file, indices: [outcome.index] }, limitOf);
    if (!control.failure) return kill;
    this.#process.stop();
    return mayRetry ? this.#attempt(batch, mutation, false) : undefined;
  }
}

/** The first test alone, since it mostly kills. Then the rest by file, which is loaded once for them. */
function inBatches([first, ...rest]) {
  const byFile = new Map();
  for (const test of rest) byFile.set(test.file, [...(byFile.get(test.file) ?? []), test]);
  return first ? [[first], ...byFile.values()] : [];
}

/** Writes CommonJS beside each file of the sandbox. */
function transpile(processTests) {
  const files = ["scheduler/src", "scheduler/test", "testing/src", "testing/test"].flatMap((name) =>
    readdirSync(`packages/${name}`, { recursive: true, encoding: "utf8" }).map(
      (file) => `packages/${name}/${file}`,
    ),
  );
  // The command's entry awaits at its top level, which CommonJS cannot, and no test imports it.
  const isLoaded = (file) => !SLOW.test(file) && !file.endsWith("/cli/main.ts");
  return build({
    entryPoints: [
      ...files.filter((file) => file.endsWith(".ts") && isLoaded(file)),
      ...processTests,
      "test/support.ts",
      "test/versions/support.ts",
    ],
    absWorkingDir: process.cwd(),
    outdir: ".",
    outbase: ".",
    outExtension: { ".js": ".cjs" },
    format: "cjs",
    define: { "import.meta": "importMeta" },
    supported: { "dynamic-import": false, using: false },
    logLevel: "error",
  });
}

const factory = Object.assign((log, options) => new WarmRunner(log, options), {
  inject: ["logger", "options"],
});
export const strykerValidationSchema = { properties: { warm: { type: "object" } } };
export const strykerPlugins = [{ kind: "TestRunner", name: "warm", factory }];

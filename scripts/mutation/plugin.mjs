// A test runner for Stryker. Its own for vitest starts a worker thread for each mutant, which takes a
// second, and in a thread the tests of processes, workers and zones cannot run.
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { basename, relative } from "node:path";
import { build } from "esbuild";
import { WarmProcess } from "./warm-process.mjs";

/** What the dry run learns, for the runners in other processes. */
const NOTES = "dry-run.json";
/** A mutant survives once it has passed tests that take so many milliseconds without it. */
const BUDGET = 2500;
/** These run the build in another process or a browser, or take too long for that budget. */
const CANNOT_SEE_MUTANTS = /\.(process|browser)\.test\.ts$/;
const limitFor = (usualMs) => 2000 + 4 * usualMs;

class WarmRunner {
  #process = new WarmProcess();
  #notes;
  /** The place of each mutant that was killed, and by which test. */
  #kills = [];
  #log;

  constructor(log) {
    this.#log = log;
  }

  capabilities() {
    return { reloadEnvironment: true };
  }

  dispose() {
    this.#process.stop();
  }

  /** Runs each test on a copy of the kit of its own, since much is built only on first use. */
  async dryRun({ testFiles }) {
    await transpile();
    const [tests, mutantCoverage] = [[], { static: {}, perTest: {} }];
    for (const file of testFiles.map((path) => relative(".", path))) {
      if (CANNOT_SEE_MUTANTS.test(file)) continue;
      const { names, failure } = await this.#process.run({ file, indices: [] });
      if (failure) throw new Error(`${file} does not load: ${failure}`);
      for (const [index, name] of names.entries()) {
        let began;
        const limitOf = () => ((began = performance.now()), 20_000);
        const { failure, coverage } = await this.#process.run({ file, indices: [index] }, limitOf);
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
    this.#notes ??= JSON.parse(readFileSync(NOTES, "utf8"));
    let nrOfTests = 0;
    for (const batch of inBatches(this.#likeliestKillers(mutant))) {
      nrOfTests += batch.length;
      const kill = await this.#attempt(batch, { mutant: mutant.id, hitLimit });
      if (!kill) continue;
      this.#kills.push({ id: Number(mutant.id), test: kill.test });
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

  /** A failure counts only if the same test then passes without the mutant. */
  async #attempt(batch, mutation, mayRetry = true) {
    const { file } = batch[0];
    const testAt = (index) => batch.find((test) => test.index === index);
    const limitOf = (index) => limitFor(testAt(index).ms);
    const indices = batch.map(({ index }) => index);
    const outcome = await this.#process.run({ file, indices, ...mutation }, limitOf);
    if (!outcome.failure) return undefined;
    const control = await this.#process.run({ file, indices: [outcome.index] }, limitOf);
    if (!control.failure) return { ...outcome, test: testAt(outcome.index) };
    this.#process.stop();
    return mayRetry ? this.#attempt(batch, mutation, false) : undefined;
  }

  /** Those that killed its neighbours, then those named after its file, the quick and the narrow. */
  #likeliestKillers(mutant) {
    const id = Number(mutant.id);
    const isNamesake = ({ file }) => file.includes(`/${basename(mutant.fileName, ".ts")}.`);
    const reaches = ({ reach }, range) => reach.some((other) => Math.abs(other - id) <= range);
    // Code that runs on load is reached by every test. It matters to those that are about the code near it.
    const tests = this.#notes.tests.filter((test) =>
      this.#notes.onLoad[id] ? isNamesake(test) || reaches(test, 60) : reaches(test, 0),
    );
    const nearest = new Map();
    for (const { id: other, test } of this.#kills.slice(-200)) {
      nearest.set(test, Math.min(nearest.get(test) ?? 100, Math.abs(other - id)));
    }
    const cost = (test) =>
      (test.ms + 20) * (nearest.get(test) ?? 100) * (isNamesake(test) ? 1 : 10);
    let spent = 0;
    return tests
      .sort((a, b) => cost(a) - cost(b))
      .filter((test, place) => (spent += test.ms) < BUDGET || place < 2);
  }
}

/** The first test alone, since it mostly kills. Then the rest by file, which is loaded once for them. */
function inBatches([first, ...rest]) {
  const byFile = new Map();
  for (const test of rest) byFile.set(test.file, [...(byFile.get(test.file) ?? []), test]);
  return first ? [[first], ...byFile.values()] : [];
}

/** Writes CommonJS beside each file of the sandbox. */
function transpile() {
  const files = ["scheduler/src", "scheduler/test", "testing/src", "testing/test"].flatMap((name) =>
    readdirSync(`packages/${name}`, { recursive: true }).map((file) => `packages/${name}/${file}`),
  );
  // The command's entry awaits at its top level, which CommonJS cannot, and no test imports it.
  const isLoaded = (file) => !CANNOT_SEE_MUTANTS.test(file) && !file.endsWith("/cli/main.ts");
  return build({
    entryPoints: files.filter((file) => file.endsWith(".ts") && isLoaded(file)),
    absWorkingDir: process.cwd(),
    outdir: "packages",
    outbase: "packages",
    outExtension: { ".js": ".cjs" },
    format: "cjs",
    define: { "import.meta": "importMeta" },
    supported: { "dynamic-import": false, using: false },
    logLevel: "error",
  });
}

const factory = Object.assign((log) => new WarmRunner(log), { inject: ["logger"] });
export const strykerPlugins = [{ kind: "TestRunner", name: "warm", factory }];

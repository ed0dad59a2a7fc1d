// Shows that the speed of the machine decides no verdict. It runs tests of real work on the build, stops
// and continues their processes at seeded moments, and expects the outcomes of an undisturbed run.
//
//   --pauses N    how many pauses must land inside a test
//   --seed N      decides which tests are paused, how far into them, and for how long
//   --only TEXT   only the programs whose names have this text, such as `auto` or `two clocks`
//   --build DIR   another checkout, installed and built, to check in place of this one
import { cpSync, mkdtempSync, rmSync, symlinkSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { createPlanner } from "./pauses/plan.mjs";
import { programs as allPrograms } from "./pauses/programs.mjs";
import { runPaused } from "./pauses/run-paused.mjs";
import { Tally } from "./pauses/tally.mjs";

/** They are stopped most of the time, so there can be many more than there are cores. */
const SIDE_BY_SIDE = 8;
/** After so many processes in a row in which every pause missed, the check gives up. */
const MOST_MISSES = 50;

const here = (path) => fileURLToPath(new URL(path, import.meta.url));
const { values: options } = parseArgs({
  options: {
    pauses: { type: "string", default: "120" },
    seed: { type: "string", default: "1" },
    only: { type: "string", default: "" },
    build: { type: "string", default: here("..") },
  },
});
const [wanted, seed] = [wholeNumber("pauses", 1), wholeNumber("seed", 0)];
const programs = allPrograms.filter(({ name }) => name.includes(options.only));
if (programs.length === 0) throw new Error(`No program has "${options.only}" in its name.`);

function wholeNumber(name, least) {
  const value = Number(options[name]);
  if (Number.isSafeInteger(value) && value >= least) return value;
  throw new Error(`--${name} must be a whole number from ${least} on, not "${options[name]}".`);
}

// The programs run in a scratch folder, where they find the packages of the build that is checked.
const folder = mkdtempSync(join(tmpdir(), "tickwise-pauses-"));
process.on("exit", () => rmSync(folder, { recursive: true, force: true }));
for (const signal of ["SIGINT", "SIGTERM"]) process.on(signal, () => process.exit(1));
cpSync(here("pauses/programs"), folder, { recursive: true });
symlinkSync(resolve(options.build, "node_modules"), join(folder, "node_modules"));

console.log("Undisturbed:");
const undisturbed = new Tally();
const usualRuns = new Map();
for (const program of programs) {
  usualRuns.set(program, await runPaused(program, folder));
  undisturbed.add(program, usualRuns.get(program));
}
undisturbed.print();

console.log(`\nWith ${wanted} pauses, from seed ${seed}:`);
const paused = new Tally();
const nextPlan = createPlanner(seed);
const counts = { started: 0, planned: 0, misses: 0 };

/** Runs the programs in turn, until the pauses that have landed or still may are enough. */
async function keepPausing() {
  while (paused.pauses + counts.planned < wanted && counts.misses < MOST_MISSES) {
    const program = programs[counts.started++ % programs.length];
    const plan = nextPlan(program.expected.keys(), wanted - paused.pauses - counts.planned);
    for (const [name, pause] of plan) {
      pause.after *= usualRuns.get(program).tests.get(name)?.duration ?? 0;
    }
    counts.planned += plan.size;
    const run = await runPaused(program, folder, plan);
    counts.planned -= plan.size;
    counts.misses = [...run.tests.values()].some(({ pause }) => pause) ? 0 : counts.misses + 1;
    paused.add(program, run);
  }
}

await Promise.all(Array.from({ length: SIDE_BY_SIDE }, keepPausing));
paused.print();
if (paused.pauses < wanted) console.log(`That is short of the ${wanted} pauses that were wanted.`);
if (undisturbed.hasFailures || paused.hasFailures || paused.pauses < wanted) process.exitCode = 1;

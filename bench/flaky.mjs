// Measures `tickwise flaky` on the suite in the working folder: its cost beside a run on real time, and how many of its
// findings fail again by their replays. The suite must load `auto`.
//
//   node <checkout>/bench/flaky.mjs [--filter=--grep] [--report=FILE] -- <test command>
//
// With `--filter`, the runner's flag that picks tests by title, a replay on real time runs only its own test.
// Leave it out if tests depend on each other, and under node:test, where fewer replays failed with it.
// With `--report`, the search is skipped if that file exists, and saved there otherwise.
import { spawnSync } from "node:child_process";
import { existsSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { parseArgs } from "node:util";

const CLI = join(import.meta.dirname, "../packages/testing/dist/esm/cli/main.js");
const { values, positionals: command } = parseArgs({
  options: { filter: { type: "string" }, report: { type: "string" } },
  allowPositionals: true,
});

function timed([file, ...args], env) {
  const started = performance.now();
  const options = { encoding: "utf8", env: { ...process.env, ...env }, maxBuffer: Infinity };
  return { ...spawnSync(file, args, options), seconds: (performance.now() - started) / 1000 };
}

const flaky = (...args) => timed([process.execPath, CLI, "flaky", ...args]);
const fails = (...args) => / failed on \w+ time, where /.test(flaky("--replay", ...args).stderr);

/** The command, narrowed to one test. Flags go before the files, which is where Node wants them. */
function narrowed({ test }) {
  if (!values.filter) return command;
  const pattern = `^ ?${test.replace(/[\\^$.*+?()[\]{}|/]/g, "\\$&")}$`;
  return [command[0], `${values.filter}=${pattern}`, ...command.slice(1)];
}

const folder = mkdtempSync(join(tmpdir(), "tickwise-bench-"));
process.on("exit", () => rmSync(folder, { recursive: true }));
const { report = join(folder, "report.json") } = values;
if (!existsSync(report)) {
  const real = timed(command, { TICKWISE: "off" });
  const search = flaky("--json", report, "--", ...command);
  if (search.status === 2) throw new Error(search.stderr);
  console.log(search.stdout);
  const share = ((100 * search.seconds) / (20 * real.seconds)).toFixed(0);
  console.log(`One real run: ${real.seconds.toFixed(1)} s. The search: ${share}% of twenty.`);
}

const { findings } = JSON.parse(readFileSync(report, "utf8"));
const rows = findings.map((finding) => ({
  test: finding.test.slice(-70),
  kind: finding.kind,
  margin: finding.margin,
  virtual: fails(finding.replay, "--", ...command),
  real: fails(finding.replay, "--real", "--", ...narrowed(finding)),
  unchanged: timed(narrowed(finding), { TICKWISE: "off" }).status !== 0,
}));
console.table(rows);
const count = (key) => rows.filter((row) => row[key]).length;
console.log(
  `Of ${rows.length} findings, ${count("virtual")} fail by their replay on virtual time, ${count("real")} on real ` +
    `time, and ${count("unchanged")} on real time with no delay.`,
);

// Runs every measurement, each in a process of its own, and prints Markdown tables.
// Name workloads to run only those: npm run bench -- oneShot interval. "start" is the new process.
// With --released, only the comparison with the released build runs, and with --peers all but that.
import { cpus } from "node:os";
import { compareWithReleased } from "./against-released.mjs";
import { printLongRuns } from "./long-runs.mjs";
import { measure } from "./measure.mjs";
import { printProcesses } from "./processes.mjs";
import { printRecord } from "./record.mjs";
import { runaways } from "./runaways.mjs";
import { ms, row, table } from "./tables.mjs";
import { START_TITLE, workloads } from "./workloads.mjs";

const PEERS = {
  rxjs7: "RxJS 7",
  rx4: "rx 4.1",
  "fake-timers": "fake-timers",
  "node-mock": "node:test",
};
const chosen = process.argv.slice(2).filter((given) => !["--released", "--peers"].includes(given));
const known = ["start", ...Object.keys(workloads)];
for (const name of chosen.filter((given) => !known.includes(given))) {
  console.error(`Unknown workload ${JSON.stringify(name)}. The workloads are ${known.join(", ")}.`);
  process.exit(2);
}
const wanted = chosen.length > 0 ? chosen : known;
const withStart = wanted.includes("start");
const names = wanted.filter((name) => name !== "start");

console.log(
  `Node ${process.version}, ${cpus().length} × ${cpus()[0].model.trim()}. Times are medians in ms.`,
);

if (!process.argv.includes("--peers"))
  compareWithReleased({
    withStart,
    workloadNames: names,
    runawayNames: chosen.length === 0 ? Object.keys(runaways) : [],
  });
if (process.argv.includes("--released")) process.exit();

/** The median of three processes for each list of arguments. They take turns, to share any noise. */
function compare(...variants) {
  const rounds = [1, 2, 3].map(() => variants.map((args) => measure("measure-speed.mjs", ...args)));
  return variants.map((_, i) => rounds.map((round) => round[i]).sort((a, b) => a?.ms - b?.ms)[1]);
}

const cell = (result) =>
  result?.ms ? `${result.scaled ? "≥ " : ""}${ms(result.ms)}` : result ? "fails" : "–";

/** Prints a row of results: tickwise's, the peers' and the floor's. */
function compared(title, results) {
  const fastest = Math.min(...results.slice(1, -1).map((peer) => peer?.ms ?? Infinity));
  row(title, ...results.map(cell), (fastest / results[0].ms).toFixed(2));
}

table("Workload", "tickwise", ...Object.values(PEERS), "Floor", "Times faster");
if (withStart) {
  // A new process for each sample, since loading is what it measures.
  const contenders = ["tickwise", ...Object.keys(PEERS), "floor"];
  const rounds = Array.from({ length: 15 }, () =>
    contenders.map((name) => measure("measure-start.mjs", name)),
  );
  compared(
    START_TITLE,
    contenders.map((_, i) => rounds.map((round) => round[i]).sort((a, b) => a?.ms - b?.ms)[7]),
  );
}
for (const name of names) {
  const { title, hasPeers = true } = workloads[name];
  const variants = ["tickwise", ...Object.keys(PEERS), "floor"].map((contender) => [
    contender,
    name,
  ]);
  if (hasPeers) compared(title, compare(...variants));
}

table("Workload", "A tenth", "As stated", "Ten times", "Growth to it", "Growth from it");
for (const name of names) {
  const results = ["0.1", "1", "10"].map((factor) =>
    measure("measure-speed.mjs", "tickwise", name, factor),
  );
  const growth = [1, 2].map((step) => (results[step].ms / results[step - 1].ms).toFixed(1));
  row(workloads[name].title, ...results.map(cell), ...growth);
}

if (chosen.length === 0) {
  const kinds = { tickwise: "tickwise", real: "Real time", nextAsync: "fake-timers' `nextAsync`" };
  const rounds = [1, 2, 3].map(() =>
    Object.keys(kinds).map((kind) => measure("measure-loopback.mjs", kind)),
  );
  table("Workload", ...Object.values(kinds));
  row(
    "200 loopback requests with back-off and a timeout",
    ...Object.keys(kinds).map((_, i) => {
      const median = rounds.map((round) => round[i]).sort((a, b) => a.ms - b.ms)[1];
      return `${ms(median.ms)} (${median.answered} answered)`;
    }),
  );

  const memory = measure("--expose-gc", "measure-memory.mjs");
  table("Memory", "Bytes");
  row("growth over ten million ticks of an `interval`", memory.intervalTicks);
  row("growth over ten million schedule-and-cancel pairs", memory.cancelledPairs);
  row("for each of a million pending actions", Math.round(memory.perPending));

  await printRecord();
  printProcesses();
  printLongRuns();

  table("Runaway", "Until the error");
  for (const name of Object.keys(runaways)) {
    const times = [1, 2, 3].map(() => measure("measure-runaway.mjs", name));
    row(name, ms(times.sort((a, b) => a - b)[1]));
  }
}

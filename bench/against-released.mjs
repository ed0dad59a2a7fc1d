// Times today's build beside that of the newest released commit. Both run today's measuring scripts.
import { cpSync } from "node:fs";
import { basename, join } from "node:path";
import { buildReleased } from "../scripts/released/build.mjs";
import { NEWEST } from "../scripts/released/commit.mjs";
import { measure, measureIn } from "./measure.mjs";
import { ms, row, table } from "./tables.mjs";
import { START_TITLE, workloads } from "./workloads.mjs";

const [MIN_PAIRS, MAX_PAIRS] = [6, 40];
/** A row ends when its interval is this narrow, or its time is up. An unsure row gets longer. */
const [STEADY_WIDTH, MS_PER_ROW, MS_PER_UNSURE_ROW] = [0.06, 15_000, 90_000];
/** How many times the released build's time a row may take. Loading grows with each feature. */
const [TOLERATED_RATIO, TOLERATED_AT_START] = [1.1, 4 / 3];

/** Prints a row for a new process, if `withStart` is set, and for each named workload and runaway. */
export function compareWithReleased({ withStart, workloadNames, runawayNames }) {
  const folder = join(buildReleased(NEWEST), "bench");
  const filter = (path) => basename(path) !== "node_modules";
  cpSync(import.meta.dirname, folder, { recursive: true, filter });

  const compare = (title, args, tolerated = TOLERATED_RATIO) => {
    const timeOf = (result) => result.ms ?? result;
    const pairs = takeTurns(
      () => timeOf(measure(...args)),
      () => timeOf(measureIn(folder, ...args)),
      tolerated,
    );
    const [low, high] = intervalOf(pairs);
    row(
      title,
      ms(median(pairs.map(({ today }) => today))),
      ms(median(pairs.map(({ released }) => released))),
      median(ratiosOf(pairs)).toFixed(2),
      `${low.toFixed(2)} to ${high.toFixed(2)}`,
      pairs.length,
      tolerated.toFixed(2),
      verdictOf(low, high, tolerated),
    );
  };

  table(
    "Workload",
    "Today",
    `Released (${NEWEST})`,
    "Today ÷ released",
    "95% interval",
    "Pairs",
    "Tolerated",
    "Too slow",
  );
  if (withStart) compare(START_TITLE, ["measure-start.mjs", "tickwise"], TOLERATED_AT_START);
  for (const name of workloadNames)
    compare(workloads[name].title, ["measure-speed.mjs", "tickwise", name]);
  for (const name of runawayNames) compare(name, ["measure-runaway.mjs", name]);
}

/** The two times of a pair share the machine's load, and each build goes first in half the pairs. */
function takeTurns(today, released, tolerated) {
  const pairs = [];
  const started = performance.now();
  const settled = () => {
    const [low, high] = intervalOf(pairs);
    const allowed = verdictOf(low, high, tolerated) === "unsure" ? MS_PER_UNSURE_ROW : MS_PER_ROW;
    return high - low <= STEADY_WIDTH || performance.now() - started > allowed;
  };
  do {
    pairs.push({ today: today(), released: released() }, { released: released(), today: today() });
  } while (pairs.length < MIN_PAIRS || (pairs.length < MAX_PAIRS && !settled()));
  return pairs;
}

/** The sign test's 95% interval for the median ratio, which a few disturbed pairs do not widen. */
function intervalOf(pairs) {
  const ratios = ratiosOf(pairs);
  const outliers = Math.max(
    0,
    Math.floor((ratios.length - 1.96 * Math.sqrt(ratios.length) - 1) / 2),
  );
  return [ratios[outliers], ratios.at(-1 - outliers)];
}

function verdictOf(low, high, tolerated) {
  if (high <= tolerated) return "no";
  return low > tolerated ? "**yes**" : "unsure";
}

const sorted = (numbers) => numbers.toSorted((a, b) => a - b);
const ratiosOf = (pairs) => sorted(pairs.map(({ today, released }) => today / released));

function median(numbers) {
  const [ordered, last] = [sorted(numbers), numbers.length - 1];
  return (ordered[Math.floor(last / 2)] + ordered[Math.ceil(last / 2)]) / 2;
}

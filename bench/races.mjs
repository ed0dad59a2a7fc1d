// How many races explore and fc.scheduler find, and in how many runs. After a build: node bench/races.mjs
import { explore } from "@tickwise/testing/verify";
import { races, worldOf } from "../packages/testing/test/search/races/promise-races.mjs";
import { underFastCheck } from "./contenders/fc-scheduler.mjs";
import { ms, row, table } from "./tables.mjs";

const runs = 200;
const seeds = Array.from({ length: 20 }, (_, index) => index + 1);

/** Each gives the run in which it found a failure, or `undefined`. */
const contenders = {
  explore: ({ run, options }, mended, seed) =>
    explore((scheduler) => run(worldOf(scheduler), mended), { ...options, runs, seed }).then(
      () => undefined,
      ({ message }) => Number(/found in run (\d+)/.exec(message)[1]),
    ),
  "fc.scheduler": ({ run }, mended, seed) =>
    underFastCheck((world) => run(world, mended), { runs, seed, extended: false }),
  "fc.scheduler, extended": ({ run }, mended, seed) =>
    underFastCheck((world) => run(world, mended), { runs, seed, extended: true }),
};

const median = (list) => list.toSorted((a, b) => a - b)[list.length >> 1];

async function measure(search, race) {
  const [found, times] = [[], []];
  let alarms = 0;
  for (const seed of seeds) {
    const start = performance.now();
    const run = await search(race, false, seed);
    times.push(performance.now() - start);
    if (run !== undefined) found.push(run);
    if ((await search(race, true, seed)) !== undefined) alarms++;
  }
  return { found, alarms, slowest: Math.max(...times) };
}

const results = new Map(Object.keys(contenders).map((name) => [name, []]));
console.log(`Seeds of ${seeds.length} that find it in ${runs} runs (median run, latest run)`);
table("Race", ...results.keys());
for (const [name, race] of Object.entries(races)) {
  const cells = [];
  for (const [contender, search] of Object.entries(contenders)) {
    const result = await measure(search, race);
    const { found, alarms } = result;
    results.get(contender).push(result);
    const when = found.length > 0 ? ` (${median(found)}, ${Math.max(...found)})` : "";
    cells.push(`${found.length}${when}${alarms > 0 ? `, twin fails under ${alarms}` : ""}`);
  }
  row(name, ...cells);
}

table("", "Found under 19 seeds or more", "Median run", "Twins that fail", "Slowest search, ms");
for (const [contender, all] of results) {
  row(
    contender,
    `${all.filter(({ found }) => found.length >= 19).length} of ${all.length}`,
    median(all.flatMap(({ found }) => found)),
    all.filter(({ alarms }) => alarms > 0).length,
    ms(Math.max(...all.map(({ slowest }) => slowest))),
  );
}

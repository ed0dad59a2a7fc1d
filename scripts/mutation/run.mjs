// Runs Stryker on each area that is named, or on all. Fails if one scores below its least.
import { Stryker } from "@stryker-mutator/core";
import { AREAS } from "./areas.mjs";

const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(AREAS);
const unknown = names.find((name) => !Object.hasOwn(AREAS, name));
if (unknown)
  throw new Error(`No area is called "${unknown}". Try ${Object.keys(AREAS).join(", ")}.`);

for (const name of names) {
  console.log(`\n${name}`);
  await new Stryker({
    mutate: AREAS[name].mutate,
    testFiles: AREAS[name].tests,
    testRunner: "warm",
    warm: { processTests: AREAS[name].processTests ?? [] },
    plugins: [new URL("plugin.mjs", import.meta.url).href],
    tsconfigFile: "none",
    disableTypeChecks: false,
    ignorePatterns: ["/apps", "/bench", "/docs", "/examples", "/reports", "/.released"],
    incremental: true,
    incrementalFile: `reports/mutation/${name}.json`,
    concurrency: "100%",
    dryRunTimeoutMinutes: 15,
    // The plugin has a tighter limit of its own.
    timeoutMS: 120_000,
    allowConsoleColors: false,
    reporters: ["clear-text", "html", "progress-append-only"],
    htmlReporter: { fileName: `reports/mutation/${name}.html` },
    clearTextReporter: { reportTests: false, reportMutants: false },
    thresholds: { high: 95, low: 90, break: AREAS[name].least ?? 90 },
  }).runMutationTest();
}

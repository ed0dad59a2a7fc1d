// The pages of the API reference: one for each public entry, and one for the matchers that three share.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("../..", import.meta.url));

const MATCHERS = "Importing it adds the [matchers](matchers.md) to `expect`.";

/** What each entry is for, in the order of the index. The index shows the first sentence. */
const PURPOSES = {
  "@tickwise/testing":
    "`TestScheduler`, test sources, assertions and fake clocks, for any test runner.",
  "@tickwise/testing/auto":
    "Puts a whole process on one virtual clock that starts now and moves by itself. It exports " +
    "nothing and takes no options. Load it before anything else, with `mocha --require`, " +
    "`node --import`, or `setupFiles` in vitest and Jest. `TICKWISE=off` turns it off.",
  "@tickwise/testing/setup":
    "Lets modules that save `setTimeout` or `Date.now` as they load follow a clock that is " +
    "installed later. It exports nothing, and time stays real until a test installs a clock. " +
    "Load it before anything else. `auto` includes it.",
  "@tickwise/testing/verify":
    "Searches for the inputs that break a limiter, a throttle or an operator, and for races.",
  "@tickwise/testing/vitest": `A fresh clock for each test, and matchers, in vitest. ${MATCHERS}`,
  "@tickwise/testing/jest": `A fresh clock for each test, and matchers, in Jest. ${MATCHERS}`,
  "@tickwise/testing/jasmine": `A fresh clock for each spec, and matchers, in Jasmine. ${MATCHERS}`,
  "@tickwise/testing/mocha": "A fresh clock for each test in Mocha.",
  "@tickwise/testing/node-test": "A fresh clock for each test in node:test.",
  "@tickwise/testing/fast-check":
    "Generated records for fast-check, and searches that follow its global settings.",
  "@tickwise/scheduler":
    "`TimeProvider`, timers, daily jobs and a virtual-time scheduler, all safe to ship in production.",
};

/** The interface that the runners' entries add to `expect`. No entry exports it. */
export const matchersPage = {
  name: "matchers",
  title: "Matchers",
  file: join(root, "packages/testing/src/runners/matchers.ts"),
  declaration: "TickwiseMatchers",
  purpose:
    "The assertions as methods of `expect`, in vitest, Jest and Jasmine. Import your runner's " +
    "entry to add them, and write `expect(result).toHaveValues([1, 2])`.",
};

/** The entries that the manifests export, so that a new one cannot go without a page. */
export const entries = ["testing", "scheduler"]
  .flatMap(entriesOf)
  .sort((a, b) => Object.keys(PURPOSES).indexOf(a.title) - Object.keys(PURPOSES).indexOf(b.title));

export const pages = [...entries, matchersPage];

function entriesOf(folder) {
  const manifest = JSON.parse(readFileSync(join(root, "packages", folder, "package.json"), "utf8"));
  return Object.keys(manifest.exports)
    .filter((path) => !/^\.\/(internal\/|package\.json$)/.test(path))
    .map((path) => {
      const title = manifest.name + path.slice(1);
      if (!PURPOSES[title]) throw new Error(`Describe ${title} in scripts/reference/entries.mjs.`);
      return {
        name: folder + path.slice(1).replace("/", "-"),
        title,
        file: join(root, "packages", folder, "src", `${path.slice(2) || "index"}.ts`),
        purpose: PURPOSES[title],
      };
    });
}

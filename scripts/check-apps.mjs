// Runs the tests of each app in apps/ on the packed packages. Then it breaks the app, in its
// temporary copy, and they must fail. Names of apps narrow it: `npm run test:apps -- react`.
import { spawnSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { findChromium } from "./chromium.mjs";
import { childOptions, copyOut, install, NODE_24, pack, run } from "./packed.mjs";

const ng = [...NODE_24, "node_modules/@angular/cli/bin/ng.js"];
const earlyRetry = { file: "src/search.ts", right: "timer(1000 * attempt)", wrong: "timer(1000)" };
const noDebounce = {
  file: "src/note.jsx",
  right: "}, 2000);\n    return () => clearTimeout(timer);",
  wrong: "}, 2000);",
};

/** For each app, the commands that test it, and the faults that each must catch. */
const APPS = {
  angular: [
    {
      command: [...ng, "test", "--configuration", "zoneless"],
      faults: [{ ...earlyRetry, caughtBy: "tries again after 1 s and 2 s, and then gives up" }],
    },
    { command: [...ng, "test", "--configuration", "zone"], faults: [] },
    {
      command: [...ng, "run", "search:karma"],
      faults: [{ ...earlyRetry, caughtBy: "gives up after three real requests" }],
    },
  ],
  react: [
    {
      command: ["npm", "test"],
      faults: [{ ...noDebounce, caughtBy: "slow typing is saved once" }],
    },
    {
      command: ["npm", "run", "test:browser"],
      faults: [
        { ...noDebounce, caughtBy: "typing is saved once" },
        {
          file: "src/note.jsx",
          right: "5000",
          wrong: "60_000",
          caughtBy: "the toast goes after 5 s",
        },
      ],
    },
  ],
  express: [
    {
      command: ["npm", "test"],
      faults: [
        {
          file: "src/service.js",
          right: "windowMs: 15 * 60_000",
          wrong: "windowMs: 15 * 60_000 - 1",
          caughtBy: "a fourth request is refused until the window ends",
        },
      ],
    },
  ],
};

/** The named test must fail: an app that no longer compiles would prove nothing. */
function checkFault(folder, [command, ...args], { file, right, wrong, caughtBy }) {
  const source = readFileSync(join(folder, file), "utf8");
  if (!source.includes(right)) throw new Error(`${file} has no ${JSON.stringify(right)} to break.`);
  writeFileSync(join(folder, file), source.replace(right, wrong));

  const options = { ...childOptions, cwd: folder, encoding: "utf8" };
  const { status, stdout, stderr } = spawnSync(command, args, options);
  writeFileSync(join(folder, file), source);
  // vitest heads a failure with FAIL and Jest with a bullet. Karma ends the line with FAILED.
  const failures = `${stdout}\n${stderr}`.match(/.*(?:FAIL|●).*/g) ?? [];
  if (!status || !failures.some((line) => line.includes(caughtBy))) {
    console.error(stdout, stderr);
    throw new Error(`With a fault in ${file}, "${caughtBy}" did not fail.`);
  }
  console.log(`\n✓ With a fault in ${file}, "${caughtBy}" fails.`);
}

const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(APPS);
for (const name of names) {
  if (!Object.hasOwn(APPS, name))
    throw new Error(`There is no app "${name}". Choose from ${Object.keys(APPS).join(", ")}.`);
}

// The apps that run in a browser take it from here.
if (names.some((name) => name !== "express")) childOptions.env.CHROME_BIN = findChromium();

const tarballs = pack();
for (const name of names) {
  const folder = copyOut(`apps/${name}`, name);
  if (readFileSync(join(folder, "package-lock.json"), "utf8").includes('"resolved"')) {
    throw new Error(
      `The lock file of apps/${name} names a registry. In that folder, run ` +
        "npm install --package-lock-only --omit-lockfile-registry-resolved.",
    );
  }
  install(folder, tarballs);
  for (const { command, faults } of APPS[name]) {
    run(folder, ...command);
    for (const fault of faults) checkFault(folder, command, fault);
  }
}

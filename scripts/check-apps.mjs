// Runs the tests of each app in apps/ on the packed packages. Then it breaks the app, in its
// temporary copy, and they must fail. Names of apps narrow it: `npm run test:apps -- react`.
import { spawnSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { childOptions, copyOut, install, NODE_24, pack, run } from "./packed.mjs";

const ngTest = [...NODE_24, "node_modules/@angular/cli/bin/ng.js", "test", "--configuration"];
const APPS = {
  angular: {
    commands: [
      [...ngTest, "zoneless"],
      [...ngTest, "zone"],
    ],
    fault: {
      file: "src/search.ts",
      right: "timer(1000 * attempt)",
      wrong: "timer(1000)",
      caughtBy: "tries again after 1 s and 2 s, and then gives up",
    },
  },
  react: {
    commands: [["npm", "test"]],
    fault: {
      file: "src/note.jsx",
      right: "}, 2000);\n    return () => clearTimeout(timer);",
      wrong: "}, 2000);",
      caughtBy: "slow typing is saved once",
    },
  },
  express: {
    commands: [["npm", "test"]],
    fault: {
      file: "src/service.js",
      right: "windowMs: 15 * 60_000",
      wrong: "windowMs: 15 * 60_000 - 1",
      caughtBy: "a fourth request is refused until the window ends",
    },
  },
};

/** The named test must fail: an app that no longer compiles would prove nothing. */
function checkFault(folder, [command, ...args], { file, right, wrong, caughtBy }) {
  const source = readFileSync(join(folder, file), "utf8");
  if (!source.includes(right)) throw new Error(`${file} has no ${JSON.stringify(right)} to break.`);
  writeFileSync(join(folder, file), source.replace(right, wrong));

  const options = { ...childOptions, cwd: folder, encoding: "utf8" };
  const { status, stdout, stderr } = spawnSync(command, args, options);
  // vitest heads a failure with FAIL, and Jest with a bullet.
  const failures = `${stdout}\n${stderr}`.match(/(?:FAIL|●).*/g) ?? [];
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

const tarballs = pack();
for (const name of names) {
  const { commands, fault } = APPS[name];
  const folder = copyOut(`apps/${name}`, name);
  if (readFileSync(join(folder, "package-lock.json"), "utf8").includes('"resolved"')) {
    throw new Error(
      `The lock file of apps/${name} names a registry. In that folder, run ` +
        "npm install --package-lock-only --omit-lockfile-registry-resolved.",
    );
  }
  install(folder, tarballs);
  for (const command of commands) run(folder, ...command);
  checkFault(folder, commands[0], fault);
}

// Checks that what was written against the released commits still works on today's build.
// Name a commit to check only that one: `npm run test:released -- 80e02f8`.
import { rmSync } from "node:fs";
import { join } from "node:path";
import { exceptions } from "../test/released/exceptions.mjs";
import { checkApi } from "./released/check-api.mjs";
import { COMMITS } from "./released/commit.mjs";
import { findMisfiled, judge } from "./released/judge.mjs";
import { findRepeats } from "./released/repeats.mjs";
import { runSuite } from "./released/run-suite.mjs";
import { prepareSuite } from "./released/suite.mjs";

const commits = process.argv.length > 2 ? process.argv.slice(2) : COMMITS;
const mistakes = [
  ...commits
    .filter((commit) => !COMMITS.includes(commit))
    .map((commit) => `"${commit}" is not a released commit. Choose from ${COMMITS.join(", ")}.`),
  ...findMisfiled(exceptions),
];
if (mistakes.length > 0) {
  console.error(mistakes.join("\n"));
  process.exit(2);
}

for (const [index, commit] of commits.entries()) {
  const { count, problems } = checkApi(commit);
  report(`The API of ${commit}: ${count} uses, ${problems.length} broken.`, problems);
  await checkTests(commit, commits.slice(0, index));
}

/** Runs a commit's test files, except those that ran just as they are for a commit in `checked`. */
async function checkTests(commit, checked) {
  const folder = prepareSuite(commit);
  const repeats = new Set(checked.flatMap((other) => findRepeats(folder, commit, other)));
  for (const file of repeats) rmSync(join(folder, file));
  const excused = exceptions.filter(
    (exception) => exception.commits.includes(commit) && !repeats.has(exception.file),
  );

  const { tests, errors } = await runSuite(folder);
  const having = (state) => tests.filter((test) => test.state === state);
  report(
    `The tests of ${commit}: ${having("passed").length} passed, ${having("failed").length} failed, ${having("skipped").length} skipped. Exceptions: ${excused.length}.`,
    [...errors.map((error) => `An error outside any test.\n${error}`), ...judge(tests, excused)],
  );
  if (repeats.size > 0)
    console.log(`  ${repeats.size} more files are the same as those that ran above.`);

  console.log("\nLeft out, because they use something that is not public:");
  const leftOut = having("not public");
  for (const file of new Set(leftOut.map((test) => test.file).sort())) {
    const count = (some) => some.filter((test) => test.file === file).length;
    console.log(`  ${count(leftOut)} of ${count(tests)} in ${file}`);
  }
  console.log();
}

function report(summary, problems) {
  for (const problem of problems) console.error(`\n${problem.replaceAll("\n", "\n  ")}\n`);
  console.log(`${problems.length === 0 ? "✓" : "✗"} ${summary}`);
  if (problems.length > 0) process.exitCode = 1;
}

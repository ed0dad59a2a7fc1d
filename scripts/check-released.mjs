// Checks that what was written against the released commit still works on today's build.
import { exceptions } from "../test/released/exceptions.mjs";
import { checkApi } from "./released/check-api.mjs";
import { shortHash } from "./released/commit.mjs";
import { judge } from "./released/judge.mjs";
import { runSuite } from "./released/run-suite.mjs";
import { prepareSuite } from "./released/suite.mjs";

function report(summary, problems) {
  for (const problem of problems) console.error(`\n${problem.replaceAll("\n", "\n  ")}\n`);
  console.log(`${problems.length === 0 ? "✓" : "✗"} ${summary}`);
  if (problems.length > 0) process.exitCode = 1;
}

const api = checkApi();
report(`The API of ${shortHash}: ${api.count} uses, ${api.problems.length} broken.`, api.problems);

const { tests, errors } = await runSuite(prepareSuite());
const having = (state) => tests.filter((test) => test.state === state);
report(
  `The tests of ${shortHash}: ${having("passed").length} passed, ${having("failed").length} failed, ${having("skipped").length} skipped. Exceptions: ${exceptions.length}.`,
  [...errors.map((error) => `An error outside any test.\n${error}`), ...judge(tests, exceptions)],
);

console.log("\nLeft out, because they use something that is not public:");
for (const file of new Set(
  having("not public")
    .map((test) => test.file)
    .sort(),
)) {
  const count = (some) => some.filter((test) => test.file === file).length;
  console.log(`  ${count(having("not public"))} of ${count(tests)} in ${file}`);
}

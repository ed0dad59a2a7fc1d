// The processes that the check starts: the arguments of each for Node, and the right outcome of each of its tests.
import { freshPrograms } from "../../packages/testing/test/io/fresh-programs.mjs";
import { tests } from "./programs/tests.mjs";

const expected = new Map(tests.map((test) => [test.name, test.expected]));

function fromFreshProgram({ name, setUp, work, logs }) {
  const code = `import * as journal from "./journal.mjs";
    const logs = [];
    const log = (...args) => logs.push(args);
    ${setUp}
    journal.begin(${JSON.stringify(name)});
    ${work}
    journal.end(${JSON.stringify(name)}, logs);`;
  return {
    name: `fresh: ${name}`,
    args: ["--input-type=module", "-e", code],
    expected: new Map([[name, logs]]),
  };
}

export const programs = [
  { name: "run", args: ["under-run.mjs"], expected },
  {
    name: "useVirtualTime",
    args: ["node_modules/vitest/vitest.mjs", "run", "--configLoader=native"],
    expected,
  },
  { name: "auto", args: ["--import", "@tickwise/testing/auto", "under-auto.mjs"], expected },
  ...freshPrograms.map(fromFreshProgram),
];

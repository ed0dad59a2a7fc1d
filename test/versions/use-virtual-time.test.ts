// `useVirtualTime` under Jasmine, Mocha and node:test.
import { expect, test } from "vitest";
import { verdictsOf } from "./support.js";

const at = (name) => `test/versions/fixtures/${name}.cjs`;
const MOCHA = "bin:mocha --timeout=60000 --reporter=tap";
const JASMINE = `bin:jasmine --reporter=./${at("jasmine-tap")}`;

/** Runs tests whose names say how they should end, and gives what was printed. */
function expectAsNamed(command, count) {
  const { verdicts, status, printed } = verdictsOf(command);
  const named = Object.entries(verdicts).flatMap(([title, verdict]) => {
    const [, word] = /\b(pass|fail)e?s: /.exec(title) ?? [];
    return word ? [{ title, isRight: verdict.startsWith(word) }] : [];
  });
  expect(
    named.filter(({ isRight }) => !isRight),
    printed,
  ).toEqual([]);
  expect(named, printed).toHaveLength(count);
  expect(status).toBeGreaterThan(0);
  expect(printed).not.toContain("TickwiseWarning");
  return printed;
}

test.for([
  [`${MOCHA} ${at("mocha-clocks")}`, 18, []],
  [`${MOCHA} --parallel ${at("mocha-clocks")}`, 18, []],
  [
    `${JASMINE} --random=false ${at("jasmine-clocks")}`,
    22,
    ["same value, 1 ms early", "Expected the rate to be exceeded", "There are no events"],
  ],
  [
    `--test --test-reporter=tap ${at("node-clocks")}`,
    23,
    ['began while "concurrent > the first of two" was running'],
  ],
])("each test gets a clock of its own under %s", ([command, count, messages]) => {
  const printed = expectAsNamed(command, count);
  expect(printed).toMatch(/a setTimeout "forgotten" .*scheduled at \S*own-clocks\.cjs:\d+/);
  for (const message of ["The test ended while run() was still going", ...messages])
    expect(printed).toContain(message);
});

test.for([
  `${MOCHA} --file ${at("all-files")}`,
  `${JASMINE} --helper=${at("all-files")}`,
  `${JASMINE} --helper=${at("all-files")} --parallel=2`,
])("a call outside any describe covers every file under %s", (command) => {
  expect(expectAsNamed(`${command} ${at("other-file")}`, 2)).toContain("Found 1 leak");
});

test.for([MOCHA, JASMINE])("two such calls that disagree are refused under %s", (command) => {
  const { status, printed } = verdictsOf(`${command} ${at("all-files")} ${at("rival-file")}`);
  expect(printed).toContain("outside any describe with { start: 7 }, and again with { start: 8 }");
  expect(status).toBeGreaterThan(0);
});

test.for([
  ["jasmine", "needs Jasmine's globals. Import it in a spec file or a helper."],
  ["mocha", "needs Mocha's hooks. Call it in a test file"],
])("the %s entry says so if its runner is not there", ([entry, message]) => {
  const { printed } = verdictsOf(`--eval require("@tickwise/testing/${entry}").useVirtualTime()`);
  expect(printed).toContain(message);
});

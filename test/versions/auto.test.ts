// The `auto` entry under each runner, loaded by the runner and by a flag of Node's.
import { writeFileSync } from "node:fs";
import { expect, test } from "vitest";
import { node } from "../support.js";
import { verdictsOf } from "./support.js";

const AUTO = "@tickwise/testing/auto";
const FIXTURES = "test/versions/fixtures";
const MOCHA = "bin:mocha --timeout=60000 --reporter=tap test/auto/globals.fixture.cjs";
const JASMINE = `bin:jasmine --reporter=./${FIXTURES}/jasmine-tap.cjs ${FIXTURES}/jasmine.cjs`;
const AVA = "bin:ava --tap --config=ava.json.mjs";

const avaConfig = (name, config) =>
  writeFileSync(
    name,
    `export default ${JSON.stringify({ extensions: ["cjs"], files: [`${FIXTURES}/ava.cjs`], ...config })};`,
  );
avaConfig("ava.json.mjs", {});
avaConfig("ava.require.mjs", { require: [AUTO] });

test.for([
  `${MOCHA} --require ${AUTO}`,
  `${MOCHA} --require ${AUTO} --parallel`,
  `--import ${AUTO} ${MOCHA}`,
  `${JASMINE} --require=${AUTO}`,
  `--import ${AUTO} ${JASMINE}`,
  "bin:ava --tap --config=ava.require.mjs",
  `${AVA} --node-arguments=--import=${AUTO}`,
  `${AVA} --node-arguments=--require=${AUTO}`,
  `${AVA} --node-arguments=--import=${AUTO} --no-worker-threads`,
  `--import ${AUTO} ${AVA}`,
  `bin:tape --require ${AUTO} ${FIXTURES}/tape.cjs`,
  `--import ${AUTO} ${FIXTURES}/tape.cjs`,
  `bin:tap --node-arg=--import=${AUTO} --disable-coverage --allow-empty-coverage --timeout=60 ${FIXTURES}/tap.cjs`,
  `--import ${AUTO} ${FIXTURES}/tap.cjs`,
  `bin:qunit --require ${AUTO} ${FIXTURES}/qunit.cjs`,
  `--import ${AUTO} bin:qunit ${FIXTURES}/qunit.cjs`,
])("a suite that was written for real time gets its verdicts under %s", (command) => {
  const { verdicts, status, printed } = verdictsOf(command);
  expect(verdicts, printed).toMatchObject({
    sleeps: "passed",
    "reads a file before its deadline": "passed",
    "hears a child before its deadline": "passed",
    "hears a slow server before its deadline": "passed",
    "misses its deadline": "failed",
  });
  expect(status).toBeGreaterThan(0);
  expect(printed).not.toContain("TickwiseWarning");
});

test("Jasmine's own matchers work in records, and its clock beside ours", () => {
  const command = `${JASMINE.replace("jasmine.cjs", "jasmine-own.cjs")} --require=${AUTO}`;
  const { verdicts, status, printed } = verdictsOf(command);
  expect([new Set(Object.values(verdicts)), status], printed).toEqual([new Set(["passed"]), 0]);
});

test("under node --test, children keep real time, and t.waitFor has the clock's", () => {
  const command = `--import ${AUTO} --test --test-reporter=tap ${FIXTURES}/node-auto.cjs`;
  const { verdicts, status, printed } = verdictsOf(command);
  expect([Object.values(verdicts), status], printed).toEqual([Array(3).fill("passed"), 0]);
});

test.for([
  [`${MOCHA} --parallel --grep=file`, `Use mocha --require ${AUTO} instead.`],
  [`${JASMINE} --parallel=2 --filter=file`, `Use jasmine --require=${AUTO} instead.`],
  ["bin:jest --listTests", `Use setupFiles: ["${AUTO}"] instead.`],
  ["bin:vitest --version", `Use setupFiles: ["${AUTO}"] instead.`],
])("a flag of Node's that cannot reach the tests of %s gets a warning", ([command, advice]) => {
  const { printed } = verdictsOf(`--import ${AUTO} ${command}`);
  expect(printed).toContain(`TickwiseWarning: "${AUTO}" was loaded by a flag of Node's`);
  expect(printed).toContain(advice);
});

test("under Jest with jsdom, a cookie expires by the clock", () => {
  const config = {
    roots: [FIXTURES],
    testRegex: "cookie",
    testEnvironment: "jsdom",
    transform: {},
  };
  const { stderr } = node("node_modules/jest/bin/jest.js", "--config", JSON.stringify(config));
  expect(stderr).toMatch(/^Tests: +1 passed, 1 total/m);
});

test("under node --test, an error in a timer fails the test that set it", () => {
  const command = `--import ${AUTO} --test --test-reporter=tap ${FIXTURES}/node-throws.cjs`;
  const { verdicts, printed } = verdictsOf(command);
  expect(verdicts, printed).toEqual({ "throws in a timer": "failed", "comes next": "passed" });
});

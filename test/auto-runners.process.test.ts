// One line under each runner, on the build.
import { spawnSync } from "node:child_process";
import { beforeAll, describe, expect, test } from "vitest";
import { root, withReport } from "./support.js";

const AUTO = "@tickwise/testing/auto";
const VERDICTS = {
  sleeps: "passed",
  "reads a file before its deadline": "passed",
  "hears a child before its deadline": "passed",
  "hears a slow server before its deadline": "passed",
  "misses its deadline": "failed",
};
const WITH_LEFTOVERS = {
  ...VERDICTS,
  "begins when it was loaded": "passed",
  "leaves timers": "passed",
};

function run(args, env = {}) {
  return spawnSync(process.execPath, args, {
    cwd: root,
    encoding: "utf8",
    env: { ...process.env, NO_COLOR: "1", ...env },
    timeout: 100_000,
  });
}

function jest(files, config, env) {
  const testMatch = files.map((file) => `**/${file}.fixture.cjs`);
  const all = JSON.stringify({ roots: ["test/auto"], testMatch, transform: {}, ...config });
  const command = ["node_modules/jest/bin/jest.js", "--runInBand", "--json", "--config", all];
  return withReport((flag) => run([...command, flag], env));
}

const verdictsOf = (tests) => Object.fromEntries(tests.map(({ title, status }) => [title, status]));

describe("a suite that was written for real time gets its verdicts", () => {
  test("under mocha --require", () => {
    const { status, stdout } = run([
      "node_modules/mocha/bin/mocha.js",
      "--require",
      AUTO,
      "--timeout",
      "60000",
      "--reporter",
      "json",
      "test/auto/globals.fixture.cjs",
    ]);
    const { tests, failures } = JSON.parse(stdout);
    const verdicts = tests.map(({ title, err }) => [title, err.message ? "failed" : "passed"]);
    expect(Object.fromEntries(verdicts)).toEqual(VERDICTS);
    expect([status, failures[0].err.message]).toEqual([1, "no answer in 59999 ms"]);
  });

  test("under node --test --import", () => {
    const { status, stdout } = run([
      "--test",
      "--import",
      AUTO,
      "--test-reporter=tap",
      "test/auto/node.fixture.cjs",
    ]);
    const verdicts = [...stdout.matchAll(/^(not )?ok \d+ - (.*)/gm)].map(([, not, title]) => [
      title,
      not ? "failed" : "passed",
    ]);
    expect(Object.fromEntries(verdicts)).toEqual(VERDICTS);
    expect([status, stdout]).toEqual([1, expect.stringContaining("no answer in 59999 ms")]);
  });

  test("under vitest's setupFiles, where the timers that a file leaves never fire", () => {
    const ran = withReport((flag) =>
      run(
        [
          "node_modules/vitest/vitest.mjs",
          "run",
          "--config",
          "test/auto/vitest.config.ts",
          "--maxWorkers=1",
          "--reporter=default",
          "--reporter=json",
          flag,
        ],
        { LEFTOVER_DELAY: "600000" },
      ),
    );
    expect(verdictsOf(ran.tests)).toEqual(WITH_LEFTOVERS);
    expect([ran.status, ran.stderr]).toEqual([1, expect.stringContaining("no answer in 59999 ms")]);
    expect(ran.stdout + ran.stderr).not.toMatch(/expired|ticked|left behind/);
  });

  test("under Jest's setupFiles, for two files in one process", () => {
    const config = { setupFiles: [AUTO], testTimeout: 60_000, forceExit: true };
    const ran = jest(["globals", "leftovers"], config, { LEFTOVER_DELAY: "600000" });
    expect(verdictsOf(ran.tests)).toEqual(WITH_LEFTOVERS);
    expect([ran.status, ran.stderr]).toEqual([1, expect.stringContaining("no answer in 59999 ms")]);
    expect(ran.stderr).not.toMatch(/expired|ticked|left behind|Warning/);
  });
});

test("under Jest, an interval that a file leaves keeps the process alive until a timer throws", () => {
  const ran = jest(["leftovers"], { setupFiles: [AUTO] }, { LEFTOVER_DELAY: "200" });
  expect(ran.stderr.match(/^ticked$|^Error: left behind$/gm)).toEqual([
    "ticked",
    "ticked",
    "Error: left behind",
  ]);
  expect(ran.status).toBe(1);
});

describe("Jest's useVirtualTime", () => {
  let ran;
  beforeAll(() => void (ran = jest(["use-virtual-time"])), 120_000);

  test("gives each test the verdict in its name, and lets the process end", () => {
    const { tests } = ran;
    const wanted = tests.map(({ title }) => ({
      title,
      status: title.startsWith("passes") ? "passed" : "failed",
    }));
    expect(verdictsOf(tests)).toEqual(verdictsOf(wanted));
    expect([tests.length, ran.status]).toEqual([19, 1]);
  });

  test.for([
    ["a leak", /Found 1 leak.*"forgotten"/s],
    ["its own error, and not its leak", /^Error: its own/],
    ["through done", /^Error: told/],
    ["in a generator", /^Error: at 3600000/],
    ["a concurrent leak", /Found 1 leak.*"lost"/s],
    ["a timeout", /Exceeded timeout of 50 ms/],
    ["a concurrent timeout", /Exceeded timeout of 50 ms/],
  ])("says why one fails: %s", ([name, message]) => {
    const { failureMessages } = ran.tests.find(({ title }) => title === `fails: ${name}`);
    expect(failureMessages).toEqual([expect.stringMatching(message)]);
  });
});

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { node, root, withReport } from "./support.js";

const runners = {
  vitest: [
    "test/failing/vitest.fixture.js",
    "node_modules/vitest/vitest.mjs",
    "run",
    "--config",
    "test/failing/vitest.config.ts",
    "--reporter=default",
    "--reporter=json",
  ],
  Jest: [
    "test/failing/jest.fixture.cjs",
    "node_modules/jest/bin/jest.js",
    "--json",
    "--config",
    JSON.stringify({ roots: ["test/failing"], testMatch: ["**/jest.fixture.cjs"], transform: {} }),
  ],
};

describe.for(Object.keys(runners))("%s, on a file that fails on purpose", (runner) => {
  const [file, ...command] = runners[runner];
  const lines = readFileSync(join(root, file), "utf8").split("\n");
  const placeOf = (name) =>
    `${file}:${lines.findIndex((line) => line.endsWith(`FAILS ${name}`)) + 1}:`;
  let status, printed, results;
  const failureOf = (name) =>
    results.find(({ title }) => title === name).failureMessages.join("\n");

  beforeAll(() => {
    const run = withReport((flag) => node(...command, flag));
    [status, printed, results] = [run.status, run.stdout + run.stderr, run.tests];
  }, 120_000);

  test("fails every test, and exits with 1", () => {
    expect([status, ...new Set(results.map((result) => result.status))]).toEqual([1, "failed"]);
  });

  test.for([
    ["assertion", "Messages differ at record 1 of 1: same value, 10 ms late."],
    ["long", "Messages differ at record 1 of 100,000: same value, 1 ms late."],
    ["matcher", "Rate exceeded: 2 events in the sliding window [0, 10)"],
    ["negated", "Expected the messages to differ, but they are the same."],
  ])("prints the %s's message, and points at the test's line", ([name, message]) => {
    expect(printed).toContain(message);
    const frames = failureOf(name)
      .match(/^\s+at .*/gm)
      .filter((frame) => !frame.includes("node_modules"));
    expect(frames[0]).toContain(placeOf(name));
  });

  test("adds no diff of its own", () => {
    expect(printed).not.toMatch(/"kind"|kind:/);
  });

  describe.runIf(runner === "vitest")("the scheduler fixture", () => {
    test("fails a test that leaks, or whose subscriber throws", () => {
      expect(failureOf("leak")).toMatch(
        new RegExp(`Found 1 leak at 5:.*due at 30000, scheduled at \\S*${placeOf("leak")}`, "s"),
      );
      expect(failureOf("unhandled")).toContain(placeOf("unhandled"));
    });

    test("fails a test that leaks, also if it is set up outside every aroundEach", () => {
      expect(failureOf("early leak")).toContain("Found 1 leak");
    });

    test("fails a test that ends before a drive of its own", () => {
      expect(failureOf("unawaited run")).toContain("The test ended while run() was still going");
      expect(failureOf("unawaited drive")).toContain("while advanceByAsync() was still going");
    });

    test("shares its leak check with useVirtualTime", () => {
      expect(failureOf("own clock's leak")).toMatch(
        new RegExp(`Found 1 leak.*scheduled at \\S*${placeOf("own clock's leak")}`, "s"),
      );
    });

    test("annotates a failure with its timeline, and a timeout with the work it waited for", () => {
      expect(printed).toMatch(/timeline\n.*The clock stopped at 1000\..*observer .*0@210/s);
      expect(printed).toMatch(
        new RegExp(`Still queued.*due at 10, scheduled at \\S*${placeOf("undriven")}`, "s"),
      );
    });
  });
});

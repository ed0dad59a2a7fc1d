// The `tickwise` command on every version of each runner.
import { describe, expect, test, vi } from "vitest";
import { testCases } from "../flaky/cases.js";
import { RUNNERS, search, tickwise } from "../flaky/command.js";

// Each test runs a suite a dozen times or more.
vi.setConfig({ testTimeout: 600_000 });

describe("tests with known flaws", testCases);

describe.concurrent.for(Object.keys(RUNNERS))("under %s", (runner) => {
  const command = RUNNERS[runner];

  test("it says what it could not search, and blames no delay for another test's failure", async () => {
    const { stdout, report } = await search([...command, "unsearched.fixture.cjs"], ["--margin=2"]);
    const listed = (heading) => stdout.split("\n\n").find((each) => each.includes(heading));
    expect(report.findings, stdout).toMatchObject([
      { test: "leaves a lock when it fails", margin: 2 },
    ]);
    expect(listed("failing without any change (1 test)")).toContain("always fails");
    expect(listed("varies without any change (2 tests)")).toMatch(/second time\n.*third run/);
    expect(listed("another virtual clock")).toContain("has a clock of its own");
    // The test in a child is none of the suite's.
    expect(report.tests).toBe(runner === "Mocha" ? 7 : 9);
    if (runner === "Mocha") return;
    expect(listed("being concurrent (1 test)")).toContain("is concurrent");
    expect(listed("under fake timers (1 test)")).toContain("fake timers › are on");
  });

  test("a delay in a hook is found, and made on real time too", async () => {
    const files = [...command, "hooks.fixture.cjs"];
    const [{ margin, replay }] = (await search(files, ["--margin=2"])).report.findings;
    expect(margin).toBe(2);
    const { status, stderr } = await tickwise([
      "flaky",
      "--replay",
      replay,
      "--real",
      "--",
      ...files,
    ]);
    expect(status).toBe(1);
    expect(stderr).toContain("time the test failed on real time, where the process stalls 12 ms");
  });

  test("compare names the test that the clock breaks", async () => {
    const { status, stdout } = await tickwise(["compare", "--", ...command, "compare.fixture.cjs"]);
    expect(status).toBe(1);
    expect(stdout).toContain("take time\n  passes on real time, and fails on virtual time");
    expect(stdout).toContain("The verdicts of 2 of 4 tests are the same");
  });
});

const TWO_FILES = ["hooks.fixture.cjs", "titles.fixture.cjs"];

test.concurrent.for([
  ["Mocha", "--parallel"],
  ["node:test", "--test-concurrency=2"],
  ["vitest", "--pool=threads"],
  ["vitest", "--pool=vmThreads"],
  ["vitest", "--no-isolate --maxWorkers=1"],
  ["vitest", "--environment=jsdom"],
  ["Jest", "--maxWorkers=2 --no-cache"],
  ["Jest", "--runInBand --env=jsdom"],
])("it works with %s %s", async ([runner, flags]) => {
  const { report, stdout, stderr } = await search(
    [...RUNNERS[runner], ...flags.split(" "), ...TWO_FILES],
    ["--margin=2"],
  );
  expect(
    report?.findings.map(({ file, margin }) => [file, margin]),
    stdout + stderr,
  ).toEqual([
    ["titles.fixture.cjs", 1],
    ["hooks.fixture.cjs", 2],
  ]);
});

test.concurrent.for([
  ["node:test", "--test-shard"],
  ["vitest", "--shard"],
  ["Jest", "--shard"],
])("the shards of %s find it all between them", async ([runner, flag]) => {
  const files = [];
  for (const shard of ["1/2", "2/2"]) {
    const { report } = await search(
      [...RUNNERS[runner], `${flag}=${shard}`, ...TWO_FILES],
      ["--margin=2"],
    );
    files.push(...report.findings.map(({ file }) => file));
  }
  expect(new Set(files)).toEqual(new Set(TWO_FILES));
});

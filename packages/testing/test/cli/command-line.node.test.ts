import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, describe, expect, test } from "vitest";
import { readArguments } from "../../src/cli/arguments.js";
import {
  isKnown,
  prepareReport,
  readBaseline,
  writeReport,
} from "../../src/cli/flaky/stored-report.js";
import { annotation, plain, quoted } from "../../src/cli/text.js";

const REPLAY = "flaky1:05f4307fbcaa:timer:f456f669.1+10:20:1:0";
const read = (line) => readArguments(line.split(" ").filter(Boolean));

describe("arguments", () => {
  test("all after the first -- is the test command", () => {
    expect(read("flaky --margin=9 --budget 1.5 -- npm test -- --help")).toEqual({
      job: "flaky",
      command: ["npm", "test", "--", "--help"],
      options: { margin: 9, seed: 1, budget: 1.5 },
    });
    expect(read(`flaky --real --replay ${REPLAY} -- x`)).toMatchObject({
      job: "replay",
      isReal: true,
    });
    expect(read("flaky -h")).toEqual({ job: "help" });
  });

  test.for([
    ["", 'The command must be "flaky" or "compare", but got undefined.'],
    ["flakey -- x", 'but got "flakey"'],
    ["flaky", 'Put the test command after "--", as in: tickwise flaky -- npm test'],
    ["flaky npm test", '"npm" is no option. Put the test command after "--"'],
    ["flaky --margn 5 -- x", 'tickwise flaky has no option "--margn".'],
    ["compare --margin 5 -- x", 'tickwise compare has no option "--margin".'],
    ["flaky --margin 0 -- x", '--margin must be a whole number from 1 to 60000, but got "0".'],
    ["flaky --margin 2.5 -- x", 'but got "2.5"'],
    ["flaky --seed=-1 -- x", '--seed must be a whole number from 0 to 4294967295, but got "-1".'],
    ["flaky --budget 10m -- x", '--budget must be a number of seconds above 0, but got "10m".'],
    ["flaky --json --seed 1 -- x", '--json must be followed by a value, but got "--seed".'],
    ["flaky --seed 1 --seed 2 -- x", "--seed is given twice."],
    ["flaky --real -- x", "--real goes with --replay"],
    [
      `flaky --replay ${REPLAY} --real=no -- x`,
      '--real must be given without a value, but got "no".',
    ],
    [`flaky --replay ${REPLAY} --margin 3 -- x`, "--margin is for a search"],
    ["flaky --replay flaky1:x -- x", /^--replay must be a value that .*, but got "flaky1:x"\.$/],
  ])("%j is refused", ([line, words]) => expect(() => read(line)).toThrow(words));
});

describe("the user's text", () => {
  test.skipIf(process.platform === "win32")("comes through a shell as it is", () => {
    const words = ["a b", "it's", "$(echo no)", "`no`", "*", "", "~", "a\\'\nb", "##[x]", "--a=b"];
    const command = quoted(["printf", "%s\\0", ...words]);
    expect(execFileSync("bash", ["-c", command], { encoding: "utf8" })).toBe(
      `${words.join("\0")}\0`,
    );
    expect(command).not.toMatch(/\n|##\[/);
  });

  test("is quoted for cmd on Windows", () => {
    expect(quoted(["npm", 'a "b" & c\\', "%X%"], "win32")).toBe(
      'npm "a ""b"" & c\\\\" ""^%"X"^%""',
    );
  });

  test("can neither steer a terminal nor be a workflow command", () => {
    expect(plain("  ::error::a\nb\u001b[2J ##[c]")).toBe("  \\::error::a\\nb\\u{1b}[2J ##\\[c]");
    expect(annotation({ file: "a,b:c", line: undefined, title: "%\n" }, "x: 1%\r\n::y")).toBe(
      "::error file=a%2Cb%3Ac,title=%25%0A::x: 1%25%0D%0A::y",
    );
  });
});

describe("the stored report", () => {
  const folder = mkdtempSync(join(tmpdir(), "tickwise-report-"));
  afterAll(() => rmSync(folder, { recursive: true }));
  const finding = { test: "a", file: "a.js", kind: "stall", margin: 5 };
  const reportOf = (other) =>
    JSON.stringify({ version: 1, findings: [finding, { ...finding, ...other }] });

  test("serves as a baseline, for the same test with a margin that is no smaller", () => {
    const file = join(folder, "new/report.json");
    prepareReport(file);
    writeReport(file, 1, [finding]);
    const known = (other) => isKnown({ ...finding, ...other }, readBaseline(file));
    expect([{}, { margin: 6 }, { site: "moved.js:1" }].map(known)).toEqual([true, true, true]);
    expect([{ margin: 4 }, { test: "b" }, { file: "b.js" }].map(known)).toEqual([
      false,
      false,
      false,
    ]);
  });

  test("is not written over a folder", () => {
    expect(() => prepareReport(folder)).toThrow(
      /^--json ".*" cannot be written: It is a folder\.$/,
    );
  });

  test.for([
    ["{", "JSON"],
    ["null", "version must be 1, but got undefined."],
    ['{"version":2}', "version must be 1, but got 2."],
    ['{"version":1}', "findings must be an array, but got undefined."],
    [reportOf({ test: 1 }), "findings[1].test must be a string, but got 1."],
    [reportOf({ file: null }), "findings[1].file must be a string, but got null."],
    [
      reportOf({ kind: "x" }),
      'findings[1].kind must be one of stall, early-timer, slow-io, but got "x".',
    ],
    [reportOf({ margin: "5" }), 'findings[1].margin must be a number above 0, but got "5".'],
  ])("a malformed baseline is refused by name (%#)", ([text, words]) => {
    const file = join(folder, "bad.json");
    writeFileSync(file, text);
    expect(() => readBaseline(file)).toThrow(
      /^--baseline ".*bad.json" is no report of tickwise flaky: /,
    );
    expect(() => readBaseline(file)).toThrow(words);
  });
});

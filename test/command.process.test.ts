// The `tickwise` command as a user meets it. Mocha stands for all runners here.
import { once } from "node:events";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createServer } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, describe, expect, test, vi } from "vitest";
import { RUNNERS, search, tickwise } from "./flaky/command.js";
import { root } from "./support.js";

// Most of these run a suite a dozen times or more, side by side.
vi.setConfig({ testTimeout: 600_000 });

const folder = mkdtempSync(join(tmpdir(), "tickwise-command-"));
afterAll(() => rmSync(folder, { recursive: true }));

function save(name, text) {
  writeFileSync(join(folder, name), text);
  return join(folder, name);
}

const mocha = (...args) => [...RUNNERS.Mocha, ...args];
/** A command that runs a new file, which has `assert`, `fs` and `sleep`. */
const suite = (name, text, ...flags) =>
  mocha(
    ...flags,
    save(
      `${name}.cjs`,
      `const assert = require("node:assert"), fs = require("node:fs");
      const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms));
      ${text}`,
    ),
  );
const TWO_READINGS = "{ const now = Date.now(); assert.equal(Date.now(), now); }";

describe.concurrent("flaky", () => {
  test("the example suite gives the report that the guide shows", async () => {
    const command = ["node", "--import", "@tickwise/testing/auto", "--test", "cache.spec.mjs"];
    const { status, stdout } = await search(command, [], {
      cwd: join(root, "examples/flaky-cache"),
    });
    // Newer versions of Node start a file's first test from the line that declares it.
    const finding = stdout
      .split("\n\n")[0]
      .replace(" (from cache.spec.mjs:9)", "")
      .replace(/^/gm, "# ");
    expect(status).toBe(1);
    expect(readFileSync(join(root, "docs/guides/flaky-tests.md"), "utf8")).toContain(
      `\n${finding}\n`,
    );
  });

  test("a sound suite passes, with plain lines of progress", async () => {
    const { status, stdout, stderr, report } = await search(
      suite("sound", 'it("a", () => sleep(5));'),
    );
    expect([status, report]).toEqual([0, { version: 1, tests: 1, findings: [] }]);
    expect(stdout).toContain("A delay of up to 25 ms breaks 0 of 1 test.");
    expect(stderr).toMatch(/^(tickwise: run \d+, after [\d.]+ s: [\w ,]+\n)+$/);
  });

  test("under GitHub Actions a finding is an annotation, and a title stays text", async () => {
    const env = { GITHUB_ACTIONS: "true", GITHUB_WORKSPACE: root };
    const { stdout, report } = await search(mocha("titles.fixture.cjs"), ["--margin=1"], { env });
    const commands = stdout.split("\n").filter((line) => /^\s*::/.test(line));
    expect(commands).toHaveLength(1);
    expect(commands[0]).toContain(
      "::error file=test/flaky/titles.fixture.cjs,line=6,title=100%25 'sure'%2C $(or) `not`%0A%3A%3Aerror",
    );
    expect(stdout.replace(commands[0], "")).not.toContain("##[");
    expect(report.findings[0].test).toContain("`not`\n::error::");
  });

  test.for([
    [2, 0],
    [3, 1],
  ])("a margin of 2 against a baseline of %i exits with %i", async ([margin, status]) => {
    const findings = [
      { test: "hooks time the test", file: "hooks.fixture.cjs", kind: "stall", margin },
    ];
    const baseline = save(`baseline-${margin}.json`, JSON.stringify({ version: 1, findings }));
    const ran = await search(mocha("hooks.fixture.cjs"), ["--margin=2", "--baseline", baseline]);
    expect([ran.status, ran.report.findings.length]).toEqual([status, 1]);
    expect(ran.stdout).toContain(`the baseline has ${1 - status} of those`);
  });

  test("a replay fails on real time too, and is refused once the code or the title has changed", async () => {
    const command = suite("moves", `it("a", () => ${TWO_READINGS});`);
    const [{ replay }] = (await search(command, ["--margin=1"])).report.findings;
    const again = (...flags) => tickwise(["flaky", "--replay", replay, ...flags, "--", ...command]);
    expect(await again("--real")).toMatchObject({
      status: 1,
      stderr: expect.stringContaining("a failed on real time, where the process stalls 11 ms"),
    });
    for (const [text, why] of [
      [`\nit("a", () => ${TWO_READINGS});`, "did not come to its call"],
      [`it("b", () => ${TWO_READINGS});`, "its test did not run"],
    ]) {
      suite("moves", text);
      const { status, stderr } = await again();
      expect([status, stderr]).toEqual([2, expect.stringContaining(why)]);
      expect(stderr).toContain(`--replay ${replay} no longer applies`);
    }
  });

  test("a file operation that must not land between two others is found", async () => {
    const command = suite(
      "between",
      `it("a", async () => {
        const operate = () => fs.promises.stat(__filename);
        let state = "old";
        const seen = operate().then(() => state);
        await sleep(1);
        await operate();
        state = "half";
        await operate();
        state = "new";
        assert.notEqual(await seen, "half");
      });`,
    );
    const { report, stdout } = await search(command, ["--margin=4"]);
    expect(report.findings, stdout).toMatchObject([{ kind: "slow-io" }]);
    expect(stdout).toContain("late, and file operations take 1 ms each");
  });

  test("--bail hides no test, and a retry or an exit is told", async () => {
    const command = suite(
      "bails",
      `it("a", () => ${TWO_READINGS});
      it("b", () => ${TWO_READINGS});
      it("retried", () => ${TWO_READINGS}).retries(1);
      it("exits", () => { if (Date.now() !== Date.now()) process.exit(1); });`,
      "--bail",
    );
    const { report, stdout } = await search(command, ["--margin=1"]);
    expect(report.findings.map(({ test }) => test)).toEqual(["a", "b"]);
    expect(stdout).toMatch(/a retry passes.*\n.* › retried\n/);
    expect(stdout).toMatch(/exited under a delay.*\n.* › exits\n/);
  });
});

describe.concurrent("compare", () => {
  test("it blames the clock only for what repeats on real time", async () => {
    const { status, stdout } = await tickwise(["compare", "--", ...mocha("compare.fixture.cjs")]);
    expect(status).toBe(1);
    expect(stdout).toContain(`compare.fixture.cjs › needs computing to take time
  passes on real time, and fails on virtual time
  no time has passed

These vary on real time, so the clock is not to blame:

  compare.fixture.cjs › fails once on real time

The verdicts of 2 of 4 tests are the same on both clocks.
The suite took `);
  });

  test("it shows the notes of a test that differs", async () => {
    const peer = createServer((socket) => socket.on("error", () => {}).pipe(socket));
    await once(peer.listen(0, "127.0.0.1"), "listening");
    const command = suite(
      "notes",
      `it("a", async () => {
        const socket = require("node:net").connect(${peer.address().port}, "127.0.0.1").unref();
        const ask = () => (socket.write("?"), require("node:events").once(socket, "data"));
        await ask();
        await sleep(process.env.TICKWISE ? 1 : 60000);
        await ask();
        assert.ok(process.env.TICKWISE);
      });`,
    );
    const { stdout } = await tickwise(["compare", "--", ...command]).finally(() => peer.close());
    expect(stdout).toContain("  The clock stopped waiting for:\n");
  });

  test("equal verdicts pass", async () => {
    const command = suite("equal", 'it("a", () => sleep(5));');
    expect(await tickwise(["compare", "--", ...command])).toMatchObject({ status: 0 });
  });
});

describe.concurrent("it exits with 2 and says why", () => {
  const BAD_HOOK =
    'it("a", () => {}); describe("b", () => { after(() => assert.fail()); it("c", () => {}); });';

  test.for([
    ["flaky", BAD_HOOK, "The suite fails outside its tests."],
    ["compare", BAD_HOOK, "The suite fails outside its tests."],
    [
      "flaky",
      'it("a", () => {}); it("b", () => sleep(1).then(assert.fail));',
      "No test that uses a timer",
    ],
    ["compare", 'it("a", () => assert.fail());', "No test passes on real time"],
  ])("if %s checked too little (%#)", async ([job, text, words]) => {
    const { status, stderr } = await tickwise([job, "--", ...suite(`${job}-${text.length}`, text)]);
    expect([status, stderr]).toEqual([2, expect.stringContaining(words)]);
  });

  test.for([
    [
      ["flaky", "--", ...mocha("hooks.fixture.cjs").toSpliced(3, 2)],
      "else:\n  Mocha: mocha --require @tickwise/testing/auto\n",
    ],
    [["compare", "--", "node", "-e", "0"], '  Jest: setupFiles: ["@tickwise/testing/auto"]'],
    [["flaky", "--", ...suite("broken", 'throw new Error("at load");')], "Error: at load"],
    [
      ["flaky", "--", ...suite("red", 'it("a", () => assert.fail());')],
      "could be searched to the end.",
    ],
    [["flaky", "--", "no-such-command"], "The test command no-such-command could not start"],
    [
      ["flaky", "--budget=0.001", "--", ...mocha("hooks.fixture.cjs")],
      "--budget 0.001 ran out before",
    ],
    [["flaky", "--baseline=none.json", "--", "node"], '--baseline "none.json" cannot be read'],
    [["flaky", "--replay=v1:t0.1+2", "--", "node"], 'but got "v1:t0.1+2"'],
  ])("case %#", async ([args, words]) => {
    const { status, stderr } = await tickwise(args);
    expect([status, stderr]).toEqual([2, expect.stringContaining(words)]);
  });

  test("with TICKWISE=off", async () => {
    const { status, stderr } = await search(mocha("hooks.fixture.cjs"), [], {
      env: { TICKWISE: "off" },
    });
    expect([status, stderr]).toEqual([2, expect.stringContaining("TICKWISE=off keeps the suite")]);
  });
});

test("--help has examples", async () => {
  const { status, stdout } = await tickwise(["--help"]);
  expect([status, stdout]).toEqual([0, expect.stringContaining("npx tickwise flaky -- npm test")]);
});

test("--version is that of the package", async () => {
  const { version } = JSON.parse(readFileSync(join(root, "packages/testing/package.json"), "utf8"));
  expect(await tickwise(["--version"])).toMatchObject({ status: 0, stdout: `${version}\n` });
});

test("every run starts its clocks alike", async () => {
  const command = suite(
    "alike",
    `it("a", () => require("node:assert").deepEqual(
      [Date.now() % 1000, performance.now(), process.hrtime()[1]],
      [337, 600000, 0],
    ));`,
  );
  const { stdout } = await search(command, ["--margin", "1"]);
  expect(stdout).toContain("A delay of up to 1 ms breaks 1 of 1 test.");
});

test("a busy wait that a stall makes endless is a finding, and does not hang the search", async () => {
  const command = suite(
    "busy",
    `it("a", async () => {
      const moment = Date.now() + 15;
      await new Promise((resolve) => setTimeout(resolve, 15));
      while (Date.now() !== moment);
    }).timeout(1000);`,
  );
  const { status, report } = await search(command, ["--margin", "1"]);
  expect([status, report.findings]).toMatchObject([1, [{ kind: "stall", margin: 1 }]]);
});

test("Ctrl-C ends the suite, and a child of a test that ignores signals", async () => {
  const server = createServer();
  await once(server.listen(0, "127.0.0.1"), "listening");
  const stubborn = `process.on("SIGTERM", () => {}); require("node:net").connect(${server.address().port}, "127.0.0.1");`;
  const command = suite(
    "endless",
    `it("a", (done) => require("node:child_process").spawn(process.execPath, ["-e", ${JSON.stringify(stubborn)}]));`,
  );
  let running;
  const ended = search(command, [], { onStart: (child) => (running = child) });
  const [socket] = await once(server, "connection");
  // The connection lasts as long as that child.
  const childIsGone = once(socket.resume(), "close");
  running.kill("SIGINT");
  expect(await ended).toMatchObject({ status: 130, report: undefined });
  expect((await ended).stderr).toMatch(
    /The run was ended during .* › a\.\n.*Stopped before the end/,
  );
  await childIsGone;
  server.close();
});

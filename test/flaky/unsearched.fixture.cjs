// Tests that `tickwise flaky` cannot search, and some that only look as if a delay broke them.
const assert = require("node:assert");
const { execFileSync } = require("node:child_process");
const { TestScheduler } = require("@tickwise/testing");
const { countRun, describe, isNodeTest, it, sleep } = require("./runner.cjs");

async function fragile() {
  const start = Date.now();
  await sleep(10);
  assert.ok(Date.now() - start < 12, "too slow");
}

it("always fails", () => assert.fail("no"));

it("fails every second time", () => assert.ok(countRun("second") % 2));

it("fails from its third run on, with or without a delay", async () => {
  await sleep(10);
  assert.ok(countRun("third") < 3);
});

it("has a clock of its own", () => new TestScheduler().run(fragile));

let isLocked = false;

it("leaves a lock when it fails", async () => {
  isLocked = true;
  await fragile();
  isLocked = false;
});

it("needs that lock", async () => {
  for (let round = 0; round < 3; round++) await sleep(10);
  assert.ok(!isLocked);
});

it("starts a child that has tests and loads auto", () => {
  // It takes long, and need not be part of every run.
  if (countRun("child") > 2) return;
  const code = 'require("@tickwise/testing/auto"); require("node:test")("in a child", () => {});';
  execFileSync(process.execPath, ["-e", code], { cwd: __dirname });
});

const fakes = globalThis.vi ?? (typeof jest === "undefined" ? undefined : jest);

if (fakes) {
  describe("fake timers", () => {
    afterEach(() => void fakes.useRealTimers());
    it("are on", () => void fakes.useFakeTimers());
  });
  globalThis.it.concurrent("is concurrent", fragile);
} else if (isNodeTest) {
  describe("fake timers", () =>
    it("are on", (t) => t.mock.timers.enable({ apis: ["setTimeout"] })));
  describe("suite", { concurrency: true }, () => it("is concurrent", fragile));
}

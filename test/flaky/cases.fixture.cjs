// Tests that pass on real time, for any runner. The title of each says what `tickwise flaky` is to find.
const assert = require("node:assert");
const fs = require("node:fs");
const { createServer } = require("node:http");
const { tmpdir } = require("node:os");
const path = require("node:path");
const promises = require("node:timers/promises");
const { describe, it, withTimeout } = require("./runner.cjs");

const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms));

describe("stall", () => {
  it("8: an upper bound", async () => {
    const start = Date.now();
    await sleep(100);
    assert.ok(Date.now() - start < 108, "too slow");
  });

  it("1: two readings", () => {
    const stamp = () => ({ at: Date.now() });
    const now = Date.now();
    assert.equal(stamp().at, now);
  });

  it("10: two sleeps inside one", async () => {
    let isDone = false;
    void sleep(20)
      .then(() => sleep(20))
      .then(() => (isDone = true));
    await sleep(50);
    assert.ok(isDone, "not done");
  });

  it("6: a server and an interval that a failure leaves", async () => {
    const server = createServer().listen(0, "127.0.0.1");
    const interval = setInterval(() => {}, 1000);
    const start = performance.now();
    await promises.setTimeout(30);
    assert.ok(performance.now() - start < 36, "too slow");
    clearInterval(interval);
    server.close();
  });

  it("3: ticks that a failure leaves", async () => {
    const ticks = promises.setInterval(20);
    const start = Date.now();
    await ticks.next();
    assert.ok(Date.now() - start < 23, "too slow");
    await ticks.return();
  });

  // On real time, each trial that hangs would cost the minute.
  withTimeout("4: an event that is missed for good", 60_000, async () => {
    let listener;
    setTimeout(() => listener?.(), 14);
    await sleep(10);
    await new Promise((resolve) => (listener = resolve));
  });
});

describe("early-timer", () => {
  it("1: a lower bound", async () => {
    const start = Date.now();
    await sleep(100);
    assert.ok(Date.now() - start >= 100, "too soon");
  });
});

describe("slow-io", () => {
  it("20: a write that is not awaited", async () => {
    const folder = fs.mkdtempSync(path.join(tmpdir(), "tickwise-case-"));
    try {
      fs.writeFile(path.join(folder, "log"), "line", () => {});
      await sleep(19);
      assert.ok(fs.existsSync(path.join(folder, "log")), "not written");
    } finally {
      fs.rmSync(folder, { recursive: true });
    }
  });
});

describe("nothing", () => {
  it("a timer before a longer sleep", async () => {
    let hasFired = false;
    setTimeout(() => (hasFired = true), 50);
    await sleep(60);
    assert.ok(hasFired);
  });

  it("the event itself", async () => {
    assert.equal(await new Promise((resolve) => setTimeout(resolve, 50, "done")), "done");
  });

  it("an argument that Node refuses", () => {
    assert.throws(() => fs.stat(".", "no callback"), { code: "ERR_INVALID_ARG_TYPE" });
  });

  withTimeout("an hour's sleep, which only auto allows", 60_000, () =>
    sleep(process.env.TICKWISE?.includes("off") ? 1 : 3_600_000),
  );
});

// Most runs skip this test, and their processes must end all the same.
const server = createServer().listen(0, "127.0.0.1");
const heartbeat = setInterval(() => {}, 600_000);

it("the clean-up", () => {
  clearInterval(heartbeat);
  server.close();
});

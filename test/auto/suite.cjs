// A suite that was written for real time, where it takes over an hour. It knows nothing of tickwise.
const assert = require("node:assert/strict");
const { execFile } = require("node:child_process");
const events = require("node:events");
const { readFile } = require("node:fs/promises");
const http = require("node:http");
const { promisify } = require("node:util");

const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms));

async function within(ms, promise) {
  let timer;
  const late = new Promise((_, reject) => {
    timer = setTimeout(() => reject(new Error(`no answer in ${ms} ms`)), ms);
  });
  return Promise.race([promise, late]).finally(() => clearTimeout(timer));
}

module.exports = (it) => {
  it("sleeps", async () => {
    const from = Date.now();
    await sleep(3_600_000);
    assert.ok(Math.abs(Date.now() - from - 3_600_000) < 100);
  });

  it("reads a file before its deadline", async () => {
    assert.match(await within(5000, readFile(__filename, "utf8")), /before its deadline/);
  });

  it("hears a child before its deadline", async () => {
    const { stdout } = await within(60_000, promisify(execFile)(process.execPath, ["-p", "6 * 7"]));
    assert.match(stdout, /42/);
  });

  it("hears a slow server before its deadline", async () => {
    const server = http.createServer((_, response) => setTimeout(() => response.end(), 50_000));
    await events.once(server.listen(0, "127.0.0.1"), "listening");
    const request = http.get({ host: "127.0.0.1", port: server.address().port, agent: false });
    try {
      const [response] = await within(60_000, events.once(request, "response"));
      assert.equal(response.statusCode, 200);
    } finally {
      server.close().closeAllConnections();
    }
  });

  it("misses its deadline", () => within(59_999, sleep(60_000)));
};

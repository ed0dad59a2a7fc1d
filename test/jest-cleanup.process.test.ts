// Jest loads the kit anew for each file, and then strips whatever that file put on its global object.
// The next file in the process must still be able to take over from the one before.
import { join } from "node:path";
import { expect, test } from "vitest";
import { jestOn, root } from "./support.js";

const KIT = JSON.stringify(`${root}packages/testing/dist/cjs/index.js`);

test.for(["setup", "auto"])("%s serves several files in one process", (entry) => {
  const body = `test("sleeps", () => require("node:timers/promises").setTimeout(1));`;
  const setupFiles = [join(root, `packages/testing/dist/cjs/${entry}.js`)];
  const { status, stderr } = jestOn({ a: body, b: body }, { setupFiles });
  expect(stderr).toContain("2 passed, 2 total");
  expect(stderr).not.toContain("Warning");
  expect(status).toBe(0);
});

test("the timeouts of Node's fetch follow the clock of each file in turn", () => {
  const body = `const { TestScheduler } = require(${KIT});
    test("times out", () => new TestScheduler().run(async () => {
      const server = require("node:http").createServer();
      await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
      const failure = fetch("http://127.0.0.1:" + server.address().port).catch(({ cause }) => cause.code);
      const outcome = await Promise.race([failure, new Promise((resolve) => setTimeout(resolve, 900000))]);
      server.close().closeAllConnections();
      expect(outcome).toBe("UND_ERR_HEADERS_TIMEOUT");
    }), 60000);`;
  expect(jestOn({ a: body, b: body, c: body }).stderr).toMatch(/^Tests: +3 passed, 3 total/m);
});

test("a run that outlives its file does not hold up the clocks of later files", () => {
  const body = `const { TestScheduler } = require(${KIT});
    const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms));
    const { stat } = require("node:fs/promises");
    test("sleeps", async () => {
      const installation = new TestScheduler().install({ autoTick: true });
      await sleep(3600000).finally(installation.uninstall);
    }, 60000);
    test("leaves a run", () => void new TestScheduler().run(async () => {
      for (;;) await stat(".").then(() => sleep(10));
    }));`;
  const { status, stderr } = jestOn({ a: body, b: body });
  expect(stderr).toMatch(/^Tests: +4 passed, 4 total/m);
  expect(status).toBe(0);
});

test("a run of one copy of the kit does not slow that of another copy inside it", () => {
  const body = `const outer = require(${KIT});
    jest.resetModules();
    const inner = require(${KIT});
    const sleep = () => new Promise((resolve) => setTimeout(resolve, 3600000));
    test("sleeps", () => new outer.TestScheduler({ stallTimeout: 60000 }).run(() => new inner.TestScheduler().run(sleep)), 60000);`;
  expect(jestOn({ a: body }).stderr).toMatch(/^Tests: +1 passed, 1 total/m);
});

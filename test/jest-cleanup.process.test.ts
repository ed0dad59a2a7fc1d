// Jest loads the kit anew for each file, and then strips whatever that file put on its global object.
// The next file in the process must still be able to take over from the one before.
import { join } from "node:path";
import { expect, test } from "vitest";
import { jestOn, root } from "./support.js";

test.for(["setup", "auto"])("%s serves several files in one process", (entry) => {
  const body = `test("sleeps", () => require("node:timers/promises").setTimeout(1));`;
  const setupFiles = [join(root, `packages/testing/dist/cjs/${entry}.js`)];
  const { status, stderr } = jestOn({ a: body, b: body }, { setupFiles });
  expect(stderr).toContain("2 passed, 2 total");
  expect(stderr).not.toContain("Warning");
  expect(status).toBe(0);
});

test("the timeouts of Node's fetch follow the clock of each file in turn", () => {
  const body = `const { TestScheduler } = require(${JSON.stringify(`${root}packages/testing/dist/cjs/index.js`)});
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

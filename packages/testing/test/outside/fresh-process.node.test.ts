// What depends on which module loaded first, or on Node's own import(). These use the build.
import { expect, test } from "vitest";
import { outputOf } from "../program.js";

const ECHO_LOADER = `data:text/javascript,export async function load(url, context, next) { await new Promise((r) => setTimeout(r, 30)); return next(url, context); }`;

const withScheduler = (code) =>
  outputOf(`import { TestScheduler } from "@tickwise/testing";
    const scheduler = new TestScheduler({ stallTimeout: 60000 }); ${code}`);

test.for([
  ["Node's own loader", ""],
  [
    "a loader in another thread",
    `(await import("node:module")).register(${JSON.stringify(ECHO_LOADER)});`,
  ],
])("import() through %s costs no virtual time", ([, prepare]) => {
  const code = `${prepare}
    await scheduler.run(async () => {
      setInterval(() => {}, 10);
      await import("fast-check");
      await new Promise((resolve) => setTimeout(resolve, 3600000));
    });
    log(scheduler.clock);`;
  expect(withScheduler(code)).toEqual([[3_600_000]]);
});

test("two clocks that import one module both wait for it", () => {
  const code = `const load = (on) => on.run(() => (setInterval(() => {}, 10), import("fast-check"))).then(() => on.clock);
    log(...(await Promise.all([scheduler, new TestScheduler({ stallTimeout: 60000 })].map(load))));`;
  expect(withScheduler(code)).toEqual([[0, 0]]);
});

test("node:http and fetch, first loaded under an install, leave the clock alone and let the process end", () => {
  const code = `const installation = scheduler.install();
    const http = await import("node:http");
    const server = http.createServer((_, response) => response.end("ok"));
    await scheduler.run(async () => {
      for (let i = 0; i < 300; i++) clearTimeout(setTimeout(() => {}));
      await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
      for (let i = 0; i < 5; i++) await (await fetch("http://127.0.0.1:" + server.address().port)).text();
    });
    log(scheduler.clock);
    server.close().closeAllConnections();
    installation.uninstall();`;
  expect(withScheduler(code)).toEqual([[0]]);
});

test("Node's hooks and prototypes are left alone outside async drives and installs", () => {
  const code = `import hooks from "node:async_hooks";
    import net from "node:net";
    const write = net.Socket.prototype._writeGeneric;
    // Node gives promises async ids only while a hook is on.
    const state = async () => [await Promise.resolve().then(() => hooks.executionAsyncId() > 0), net.Socket.prototype._writeGeneric !== write];
    const during = await scheduler.run(async () => (await import("node:fs")).promises.stat(".").then(state));
    await new Promise((resolve) => setTimeout(resolve));
    log(...during);
    log(...(await state()));`;
  expect(withScheduler(code)).toEqual([
    [true, true],
    [false, false],
  ]);
});

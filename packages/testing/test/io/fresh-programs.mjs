// Programs that depend on which module loaded first, or on Node's own import(), so each needs a new
// process. `fresh-process.process.test.ts` runs them, and `npm run test:pauses` pauses them in their `work`.
const SLOW_LOADER = `data:text/javascript,export async function load(url, context, next) { await new Promise((r) => setTimeout(r, 30)); return next(url, context); }`;

const WITH_SCHEDULER = `import { TestScheduler } from "@tickwise/testing";
  const scheduler = new TestScheduler({ stallTimeout: 60000 });`;

const IMPORT_AND_SLEEP = `await scheduler.run(async () => {
    setInterval(() => {}, 10);
    await import("fast-check");
    await new Promise((resolve) => setTimeout(resolve, 3600000));
  });
  log(scheduler.clock);`;

/** `setUp` and `work` together are a module. `logs` has the arguments of each of its calls of `log`. */
export const freshPrograms = [
  {
    name: "import() through Node's own loader costs no virtual time",
    setUp: WITH_SCHEDULER,
    work: IMPORT_AND_SLEEP,
    logs: [[3_600_000]],
  },
  {
    name: "import() through a loader in another thread costs no virtual time",
    setUp: `${WITH_SCHEDULER} (await import("node:module")).register(${JSON.stringify(SLOW_LOADER)});`,
    work: IMPORT_AND_SLEEP,
    logs: [[3_600_000]],
  },
  {
    name: "two clocks that import one module both wait for it",
    setUp: WITH_SCHEDULER,
    work: `const load = (on) => on.run(() => (setInterval(() => {}, 10), import("fast-check"))).then(() => on.clock);
      log(...(await Promise.all([scheduler, new TestScheduler({ stallTimeout: 60000 })].map(load))));`,
    logs: [[0, 0]],
  },
  {
    name: "node:http and fetch, first loaded under an install, leave the clock alone and let the process end",
    setUp: WITH_SCHEDULER,
    work: `const installation = scheduler.install();
      const http = await import("node:http");
      const server = http.createServer((_, response) => response.end("ok"));
      await scheduler.run(async () => {
        for (let i = 0; i < 300; i++) clearTimeout(setTimeout(() => {}));
        await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
        for (let i = 0; i < 5; i++) await (await fetch("http://127.0.0.1:" + server.address().port)).text();
      });
      log(scheduler.clock);
      server.close().closeAllConnections();
      installation.uninstall();`,
    logs: [[0]],
  },
  {
    name: "Node's hooks and prototypes are left alone outside async drives and installs",
    setUp: `${WITH_SCHEDULER}
      import hooks from "node:async_hooks";
      import net from "node:net";`,
    work: `const write = net.Socket.prototype._writeGeneric;
      // Node gives promises async ids only while a hook is on.
      const state = async () => [await Promise.resolve().then(() => hooks.executionAsyncId() > 0), net.Socket.prototype._writeGeneric !== write];
      const during = await scheduler.run(async () => (await import("node:fs")).promises.stat(".").then(state));
      await new Promise((resolve) => setTimeout(resolve));
      log(...during);
      log(...(await state()));`,
    logs: [
      [true, true],
      [false, false],
    ],
  },
];

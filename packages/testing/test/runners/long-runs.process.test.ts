// What a long process keeps, and when it ends, in processes of their own, on the build.
import { describe, expect, test } from "vitest";
import { outputOf } from "../program.js";

const AUTO = ["--import", "@tickwise/testing/auto"];
const TOOLS = `const net = await import("node:net"); const { once } = await import("node:events");
  const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms));
  const listen = async (serve) => {
    const server = net.createServer(serve);
    await once(server.listen(0, "127.0.0.1"), "listening");
    return server;
  };
  const collect = async () => { for (let i = 0; i < 4; i++) { await new Promise(setImmediate); gc(); } };
  const refs = [];
  const watch = (object) => (refs.push(new WeakRef(object)), object);
  const logKept = async () => { await collect(); log(refs.filter((ref) => ref.deref()).length, refs.length); };`;
const run = (code, flags = []) => outputOf(`${TOOLS} ${code}`, ["--expose-gc", ...flags]);
/** The last few may be held as the latest of their kind. */
const FEW = 5;
/** It speaks first, so that the clock does not keep real pace for it. */
const WORKER = `const { parentPort } = require("node:worker_threads");
  parentPort.postMessage("ready");
  parentPort.on("message", (port) => {
    port.once("message", () => { port.postMessage("pong"); port.close(); });
  });`;

test.for([
  [
    "connections",
    `const socket = net.connect(server.address().port, "127.0.0.1"); watch(socket._handle ?? socket);
     await once(socket.end("ping").resume(), "close");`,
  ],
  ["zlib streams", `await once(watch(zlib.createGzip()).end("text").resume(), "close");`],
  [
    "unref'ed timers whose id was read",
    `let timer; await new Promise((resolve) => Number((timer = watch(setTimeout(resolve, 10).unref()))));
     await sleep(1); Number(timer);`,
  ],
  [
    "ports that led to a worker",
    `const { port1, port2 } = new MessageChannel();
     worker.postMessage(port2, [port2]); watch(port1).postMessage("ping");
     await once(port1.on("message", () => {}), "close");`,
  ],
])("auto lets go of %s", ([, operation]) => {
  const [[kept, made]] = run(
    `const zlib = await import("node:zlib"); const { Worker } = await import("node:worker_threads");
     const server = await listen((socket) => watch(socket).pipe(socket));
     const worker = new Worker(${JSON.stringify(WORKER)}, { eval: true, execArgv: [] });
     await once(worker, "message");
     for (let i = 0; i < 200; i++) await (async () => { ${operation} })();
     await worker.terminate(); await sleep(3600000); await logKept(); process.exit();`,
    AUTO,
  );
  expect(made).toBeGreaterThanOrEqual(200);
  expect(kept).toBeLessThan(FEW);
});

describe("tests that each leave an unref'ed timer", () => {
  const TESTS = `const { virtualTime } = await import("@tickwise/testing/internal/runners");
    const { engineOf } = await import("@tickwise/scheduler/internal/engine");
    const [, start] = virtualTime({});
    let fired = 0;
    const leave = () => void setTimeout(() => fired++, 86400000).unref();
    const inTest = async (body) => { const time = start(); await body(time.scheduler); await time.finish(true); };`;

  test.for([
    ["its body", "leave(); await sleep(10);"],
    ["another timer", "setTimeout(leave, 5); await sleep(10);"],
    ["a run", "await scheduler.run(async () => leave());"],
  ])("from %s keep no scheduler alive, and all the timers fire", ([, body]) => {
    const [[kept], [fired]] = run(`${TESTS}
      for (let i = 0; i < 100; i++) await inTest(async (scheduler) => { watch(engineOf(scheduler)); ${body} });
      await logKept(); await inTest(() => sleep(86400000)); log(fired);`);
    expect(kept).toBeLessThan(FEW);
    expect(fired).toBe(100);
  });

  test("do not touch the timers of earlier tests", () => {
    const [[reads]] = run(`${TESTS}
      let reads = 0;
      const named = Object.defineProperty(() => {}, "name", { get: () => (reads++, "expire") });
      await inTest(() => [leave(), setTimeout(named, 2 * 86400000).unref()]);
      await inTest(() => {}); reads = 0;
      for (let i = 0; i < 20; i++) await inTest(() => (leave(), sleep(10)));
      log(reads);`);
    expect(reads).toBe(0);
  });
});

describe("under auto, with unref'ed timers queued", () => {
  test("no real timer is set on the way to each, while a server keeps the process alive", () => {
    const [[realTimers]] = run(
      `const { createHook } = await import("node:async_hooks"); const server = await listen();
       let realTimers = 0;
       createHook({ init: (_, type) => void (type === "Timeout" && realTimers++) }).enable();
       for (let i = 1; i <= 1000; i++) setTimeout(() => {}, i).unref();
       setTimeout(() => { log(realTimers); server.close(); }, 1001).unref();`,
      AUTO,
    );
    expect(realTimers).toBeLessThan(100);
  });

  test.for([
    ["a server closes", `const it = await listen();`, `it.close()`],
    ["a server is unref'ed", `const it = await listen();`, `it.unref()`],
    [
      "a server closes some immediates later",
      `const it = await listen();`,
      `setImmediate(() => setImmediate(() => it.close()))`,
    ],
    [
      "a connection ends",
      `const server = await listen((socket) => socket.resume());
       const it = net.connect(server.address().port, "127.0.0.1").resume();
       await once(server, "connection"); server.close();`,
      `it.end()`,
    ],
    [
      "a port closes",
      `const it = new MessageChannel().port1.on("message", () => {});`,
      `it.close()`,
    ],
    ["a watcher closes", `const it = (await import("node:fs")).watch("test");`, `it.close()`],
    ["a timer is cleared", `const it = setTimeout(() => {}, 1e9);`, `clearTimeout(it)`],
  ])("the process ends as soon as %s", ([, open, close]) => {
    const output = run(
      `${open} let ticks = 0;
       setInterval(() => ++ticks === 50 && ${close}, 60000).unref();
       process.on("exit", () => log(ticks));`,
      AUTO,
    );
    expect(output).toEqual([[50]]);
  });
});

test("auto survives the collection of event loop monitors, beside a new clock", () => {
  const code = `const { TestScheduler } = await import("@tickwise/testing");
    process.getBuiltinModule("perf_hooks").monitorEventLoopDelay();
    await new Promise((resolve) => setTimeout(resolve, 5));
    gc();
    log(await new TestScheduler().run(() => "ran"));`;
  expect(outputOf(code, ["--expose-gc", "--import", "@tickwise/testing/auto"])).toEqual([["ran"]]);
});

// Verdicts that must not depend on how long real work takes, in processes of their own, on the build.
import { describe, expect, test } from "vitest";
import { outputOf } from "../program.js";

const PRELUDE = `const { TestScheduler } = await import("@tickwise/testing");
  const [fs, children, crypto, http, util, threads] =
    ["fs", "child_process", "crypto", "http", "util", "worker_threads"].map(process.getBuiltinModule);
  const { once } = process.getBuiltinModule("events");
  const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms));
  function within(ms, promise) {
    let timer;
    const late = new Promise((resolve) => (timer = setTimeout(resolve, ms, "timed out")));
    return Promise.race([promise, late]).finally(() => clearTimeout(timer));
  }
  const read = () => fs.promises.readFile("package.json").then(() => "read");
  /** The rounds of pbkdf2 that take about so many real ms here. */
  function roundsFor(ms) {
    const from = performance.now();
    crypto.pbkdf2Sync("a", "b", 100000, 32, "sha256");
    return Math.ceil((100000 * ms) / (performance.now() - from));
  }`;
const outputUnder = (flags) => (code) => outputOf(`${PRELUDE} ${code}`, flags);
const [plain, underAuto] = [outputUnder([]), outputUnder(["--import", "@tickwise/testing/auto"])];

describe("under auto", () => {
  test("a new timeout is not charged for the time that a child took before", () => {
    const code = `const long = setTimeout(() => {}, 3600000);
      await once(children.spawn(process.execPath, ["-e", "setTimeout(() => {}, 600)"]), "exit");
      log(await within(500, read())); clearTimeout(long);`;
    expect(underAuto(code)).toEqual([["read"]]);
  });

  test("each job of a worker has its own timeout in full", () => {
    const echo = `const { parentPort } = require("worker_threads"); parentPort.postMessage("ready");
      parentPort.on("message", () => setTimeout(() => parentPort.postMessage("done"), 100))`;
    const code = `const worker = new threads.Worker(${JSON.stringify(echo)}, { eval: true, execArgv: [] });
      await once(worker, "message");
      const outcomes = new Set();
      for (let job = 0; job < 8; job++) {
        worker.postMessage(job);
        outcomes.add(String(await within(500, once(worker, "message"))));
      }
      log(...outcomes); await worker.terminate();`;
    expect(underAuto(code)).toEqual([["done"]]);
  });

  test("a signal that the process sends itself comes before a timeout", () => {
    const code = `const heard = once(process, "SIGUSR2"); process.kill(process.pid, "SIGUSR2");
      log(String(await within(2000, heard))[0], process.listenerCount("SIGUSR2"));`;
    expect(underAuto(code)).toEqual([["S", 0]]);
  });

  test("a timer does not fire while another scheduler runs", () => {
    const code = `const { timer } = await import("rxjs"), hour = setTimeout(() => log("fired"), 3600000);
      log((await new TestScheduler().startSchedulerAsync(() => timer(50))).values); clearTimeout(hour);`;
    expect(underAuto(code)).toEqual([[[0]]]);
  });

  test("a worker that owes no answer does not make a long sleep real", () => {
    const quiet = `const { parentPort } = require("worker_threads");
      parentPort.on("message", (text) => text === "job" && parentPort.postMessage("done"))`;
    const code = `const worker = new threads.Worker(${JSON.stringify(quiet)}, { eval: true, execArgv: [] });
      worker.postMessage("settings"); worker.postMessage("job"); await once(worker, "message");
      const { assertRate } = await import("@tickwise/testing"); await sleep(3600000); await worker.terminate();
      try { assertRate([], { limit: 1, per: 1 }); } catch ({ message }) { log(/after \\d+ ms/.exec(message)[0]); }`;
    expect(underAuto(code)).toEqual([["after 2000 ms"]]);
  });

  test("an inner run gets its answer from a server on the outer clock", () => {
    const code = `const server = http.createServer((_, response) => setTimeout(() => response.end("answer"), 5000));
      await once(server.listen(0, "127.0.0.1"), "listening");
      const get = async () => (await fetch("http://127.0.0.1:" + server.address().port)).text();
      log(await new TestScheduler().run(get)); server.close().closeAllConnections();`;
    expect(underAuto(code)).toEqual([["answer"]]);
  });

  test("one call of gzip is one job, however many parts it has", () => {
    const code = `const gzip = util.promisify(process.getBuiltinModule("zlib").gzip);
      log(await within(10, gzip(crypto.randomBytes(3e7), { chunkSize: 1024 }).then(() => "zipped")));`;
    expect(underAuto(code)).toEqual([["zipped"]]);
  });

  test("TICKWISE=off leaves real time, and an unknown word is refused", () => {
    const code = (word) => `process.env.TICKWISE = "${word}"; const real = setTimeout;
      await import("@tickwise/testing/auto").then(() => log(setTimeout === real), ({ name }) => log(name));`;
    expect(["off", "trace", "of"].flatMap((word) => plain(code(word)))).toEqual([
      [true],
      [false],
      ["RangeError"],
    ]);
  });
});

describe("under autoTick", () => {
  const ticking = `const scheduler = new TestScheduler(), installation = scheduler.install({ autoTick: true });`;

  test("a pause of the process among five file reads costs no time", () => {
    const code = `${ticking}
      const reads = async () => {
        for (let i = 0; i < 5; i++) {
          const reading = read();
          if (i === 2) children.execSync("kill -STOP " + process.pid + "; sleep 0.5; kill -CONT " + process.pid);
          await reading;
        }
        return "read";
      };
      log(await within(200, reads()), scheduler.clock); installation.uninstall();`;
    expect(plain(code)).toEqual([["read", 0]]);
  });

  test("one long job, or a short chain of them, lets no heartbeat fire", () => {
    const code = `const rounds = roundsFor(2500); ${ticking}
      const heartbeat = setInterval(() => {}, 10), hash = util.promisify(crypto.pbkdf2);
      await hash("a", "b", rounds, 32, "sha256");
      for (let i = 0; i < 20; i++) await hash("a", "b", Math.ceil(rounds / 50), 32, "sha256");
      log(scheduler.clock); clearInterval(heartbeat); installation.uninstall();`;
    expect(plain(code)).toEqual([[0]]);
  });
});

describe("under run", () => {
  const run = (body, options = {}) =>
    `const scheduler = new TestScheduler(${JSON.stringify(options)});
     log(await scheduler.run(async () => { ${body} }), scheduler.clock);`;

  test("a job that outlasts stallTimeout is no stall", () => {
    const hash = `await within(10, util.promisify(crypto.pbkdf2)("a", "b", rounds, 32, "sha256")); return "hashed";`;
    expect(plain(`const rounds = roundsFor(500); ${run(hash, { stallTimeout: 50 })}`)).toEqual([
      ["hashed", 0],
    ]);
  });

  test.for([4, 15])("a native addon's hash at a cost of %d beats its timeout", (cost) => {
    const hash = `const bcrypt = await import("bcrypt"); return (await within(5000, bcrypt.hash("a", ${cost}))).slice(0, 4);`;
    expect(plain(run(hash))).toEqual([["$2b$", 0]]);
  });

  test("a native addon's callback is on the clock, and leaves other code off it", () => {
    const hash = `const bcrypt = await import("bcrypt");
      return new Promise((resolve) => bcrypt.hash("a", 4, () => resolve(Date.now())));`;
    const outside = `const seen = new Set(), looking = setInterval(() => seen.add(Date.now() > 1e12), 1);`;
    const code = `${outside} ${run(hash)} await sleep(5); clearInterval(looking); log(...seen);`;
    expect(plain(code)).toEqual([[0, 0], [true]]);
  });

  test("fetch waits for a parser that Node began to compile before the run", () => {
    const fetching = `const server = http.createServer((_, response) => response.end("answer"));
      await once(server.listen(0, "127.0.0.1"), "listening");
      const answer = fetch("http://127.0.0.1:" + server.address().port).then((response) => response.text());
      return within(5000, answer).finally(() => server.close().closeAllConnections());`;
    const slowly = outputUnder(["--no-liftoff", "--no-wasm-lazy-compilation"]);
    expect(slowly(`void Response; ${run(fetching)}`)).toEqual([["answer", 0]]);
  });

  test("half a response is no answer, for as long as ioTimeout says", () => {
    const server = `const server = require("http").createServer((_, response) => response.write("a", () =>
      setTimeout(() => response.end("b"), 2400))).listen(0, "127.0.0.1", () => console.log(String(server.address().port)))`;
    const fetching = `return within(600000, fetch("http://127.0.0.1:" + port).then((response) => response.text()));`;
    const code = `const child = children.spawn(process.execPath, ["-e", ${JSON.stringify(server)}]);
      const port = Number(await once(child.stdout, "data"));
      try { ${run(fetching, { ioTimeout: 60_000 })} } finally { child.kill(); }`;
    expect(plain(code)[0][0]).toBe("ab");
  });
});

test("node:domain, first loaded in a run, still binds emitters afterwards", () => {
  const code = `const domain = (await new TestScheduler().run(() => import("node:domain"))).create();
    domain.on("error", ({ message }) => log(message));
    const emitter = domain.run(() => new (process.getBuiltinModule("events"))());
    emitter.emit("error", new Error("bound"));`;
  expect(plain(code)).toEqual([["bound"]]);
});

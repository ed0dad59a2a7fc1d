// The auto entry in processes of its own, on the build.
import { expect, test } from "vitest";
import { outputOf } from "../program.js";

const underAuto = (code) =>
  outputOf(
    `const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms)); const from = Date.now(); ${code}`,
    ["--import", "@tickwise/testing/auto"],
  );
const SERVER = `const http = await import("node:http");
  const server = http.createServer((_, response) => response.end());
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  const url = "http://127.0.0.1:" + server.address().port;`;

const PROGRAMS = {
  "an hour's sleep takes an hour of the clock": [
    `await sleep(3600000); log(Date.now() - from);`,
    [[3_600_000]],
  ],
  "an unref'ed interval ticks only while the process lives": [
    `setInterval(() => log(Date.now() - from), 1000).unref(); await sleep(2500);`,
    [[1000], [2000]],
  ],
  "an unref'ed timer fires while a server keeps the process alive": [
    `${SERVER} setTimeout(() => { log(Date.now() - from); server.close(); }, 3600000).unref();`,
    [[3_600_000]],
  ],
  "a timer that is ref'ed again keeps it alive": [
    `const timer = setTimeout(() => log("fired"), 1000).unref(); process.once("beforeExit", () => timer.ref());`,
    [["fired"]],
  ],
  "a timer's error is an uncaught error, and time goes on": [
    `process.on("uncaughtException", ({ message }) => log(message, Date.now() - from));
     setTimeout(() => { throw new Error("boom"); }, 10); await sleep(20); log(Date.now() - from);`,
    [["boom", 10], [20]],
  ],
  "atRealPace keeps a timer from beating what the clock cannot see": [
    `const { atRealPace } = await import("@tickwise/testing");
     const unseen = Atomics.waitAsync(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 20).value;
     log(await atRealPace(() => Promise.race([unseen, sleep(3600000)]))); process.exit();`,
    [["timed-out"]],
  ],
  "a busy wait ends": [`while (Date.now() < from + 50); log(Date.now() - from);`, [[50]]],
  "a loop that polls with immediates ends": [
    `let done; setTimeout(() => (done = true), 50); while (!done) await new Promise(setImmediate); log(Date.now() - from);`,
    [[50]],
  ],
  "a loop that polls a file ends": [
    `const { stat } = await import("node:fs/promises"); let done; setTimeout(() => (done = true), 50);
     while (!done) await stat("."); log(Date.now() - from);`,
    [[50]],
  ],
  "a response's Date header is the clock's": [
    `${SERVER} await sleep(86400000); const date = (await fetch(url)).headers.get("date");
     log(Math.abs(Date.parse(date) - Date.now()) <= 1000); server.close().closeAllConnections();`,
    [[true]],
  ],
  "the clock does not jump to keep-alive timeouts": [
    `${SERVER} await (await fetch(url)).text();
     await new Promise((resolve) => http.get(url, (response) => response.resume().on("end", resolve)));
     await Atomics.waitAsync(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 100).value;
     log(Date.now() - from < 1000); server.close().closeAllConnections();`,
    [[true]],
  ],
  "it adds no global, and hands itself on to no child": [
    `log(typeof requestAnimationFrame, process.execArgv.includes("--import"));`,
    [["undefined", false]],
  ],
  "a scheduler of the test's own still works": [
    `const { TestScheduler } = await import("@tickwise/testing"); const before = Date.now();
     log(await new TestScheduler().run(() => sleep(500).then(Date.now)), Date.now() - before);`,
    [[500, 0]],
  ],
};

test.for(Object.keys(PROGRAMS))("%s", (name) => {
  const [code, expected] = PROGRAMS[name];
  expect(underAuto(code)).toEqual(expected);
});

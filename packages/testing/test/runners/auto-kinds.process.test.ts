// What suites that were written for real time lean on, in processes of their own, on the build.
import { expect, test } from "vitest";
import { outputOf } from "../program.js";

const PRELUDE = `const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms));
  const [fs, hooks, children] = ["fs", "perf_hooks", "child_process"].map(process.getBuiltinModule);
  const from = Date.now(), HOUR = 3600000;`;
const FOLDER = `const folder = fs.mkdtempSync(process.getBuiltinModule("os").tmpdir() + "/tickwise-");
  const file = folder + "/file"; process.on("exit", () => fs.rmSync(folder, { recursive: true }));`;
const CHILD = `const child = children.spawn(process.execPath, ["-e", "setTimeout(() => {}, 30000)"]);`;

const PROGRAMS = {
  "files bear the times at which the clock saw them written": [
    `${FOLDER} const writes = [fs.writeFileSync, fs.promises.writeFile, (path) => fs.mkdirSync(path),
       (path) => new Promise((end) => fs.createWriteStream(path).end("text", end))];
     for (const [index, write] of writes.entries()) { await sleep(HOUR); await write(file + index, ""); await sleep(50); }
     log(...writes.map((_, index) => fs.statSync(file + index).mtimeMs - from));`,
    [[3_600_000, 7_200_050, 10_800_100, 14_400_150]],
  ],
  "every way to ask for a file's time gives the same": [
    `${FOLDER} await sleep(HOUR); const handle = await fs.promises.open(file, "w");
     await sleep(HOUR); await handle.write("text"); await sleep(HOUR);
     const all = [await handle.stat(), await fs.promises.lstat(file), fs.fstatSync(handle.fd, { bigint: true }),
       await new Promise((resolve) => fs.stat(file, (_, stats) => resolve(stats)))];
     log(...new Set(all.flatMap(({ mtime, ctimeMs }) => [mtime - from, Number(ctimeMs) - from])));
     await handle.close();`,
    [[7_200_000]],
  ],
  "a busy wait leaves a file's time as it was, and a write after it has the later time": [
    `${FOLDER} fs.writeFileSync(file, ""); while (Date.now() < from + 50); fs.writeFileSync(file + 2, "");
     await sleep(HOUR); log(fs.statSync(file).mtimeMs - from, fs.statSync(file + 2).mtimeMs - from);`,
    [[0, 50]],
  ],
  "a time that the code gives a file stays, as does an old file's": [
    `${FOLDER} await sleep(HOUR); fs.writeFileSync(file, ""); fs.utimesSync(file, 1, new Date(from));
     await sleep(HOUR); const { atimeMs, mtime } = fs.statSync(file);
     log(atimeMs, mtime - from, fs.statSync(process.execPath).mtimeMs < from, fs.statSync(file + "s", { throwIfNoEntry: false }) ?? "none");`,
    [[1000, 0, true, "none"]],
  ],
  "the event loop's delay counts a busy wait, and the samples of a sleep": [
    `const delays = hooks.monitorEventLoopDelay({ resolution: 20 }); log(delays.enable(), delays.enable());
     await sleep(1001); log(delays.count, Math.round(delays.max / 1e6));
     while (Date.now() < from + 1100); await sleep(1); log(Math.round(delays.max / 1e6));
     log(delays.disable(), delays.disable()); delays.enable();`,
    [[true, false], [50, 20], [100], [true, false]],
  ],
  "the event loop is idle in a sleep, and active in a busy wait": [
    `const { eventLoopUtilization: usage } = hooks.performance; await sleep(100); const first = usage();
     await sleep(300); while (Date.now() < from + 500);
     log(usage().utilization, usage(first), usage(usage(), first).utilization);`,
    [[0.2, { idle: 300, active: 100, utilization: 0.25 }, 0.25]],
  ],
  "an unref'ed timer fires while a child runs": [
    `${CHILD} setTimeout(() => child.kill(), 50).unref(); child.on("exit", (_, signal) => log(signal));`,
    [["SIGTERM"]],
  ],
  "an unref'ed timer fires while a loop polls a file": [
    `let done; setTimeout(() => (done = true), 50).unref(); while (!done) await fs.promises.stat("."); log(Date.now() - from);`,
    [[50]],
  ],
  "a long loop of immediates is no slower than real time, and makes no timer late": [
    `let done, polls = 0; setTimeout(() => (done = Date.now() - from), 300);
     const blocker = new Int32Array(new SharedArrayBuffer(4));
     while (!done) { await new Promise(setImmediate); if (++polls === 100500) Atomics.wait(blocker, 0, 0, 250); }
     log(done, polls < 102000);`,
    [[300, true]],
  ],
  "a promisified setTimeout is out of the reach of later fake timers": [
    `const wait = process.getBuiltinModule("util").promisify(setTimeout);
     process.getBuiltinModule("timers/promises").setTimeout = () => log("faked");
     await wait(HOUR); log(Date.now() - from);`,
    [[3_600_000]],
  ],
  "a bound setTimeout makes no real timer when Node or jsdom calls it as a listener": [
    `const { JSDOM } = await import("jsdom"), { window } = new JSDOM(), timers = [];
     const { createHook } = process.getBuiltinModule("async_hooks");
     const listener = setTimeout.bind(undefined, () => log("fired"), HOUR);
     const hook = createHook({ init: (_, type) => type === "Timeout" && timers.push(type) }).enable();
     process.on("ping", listener).emit("ping");
     for (const { EventTarget, Event } of [globalThis, window]) {
       const target = new EventTarget(); target.addEventListener("ping", listener); target.dispatchEvent(new Event("ping"));
     }
     hook.disable(); log(timers);`,
    [[[]], ["fired"], ["fired"], ["fired"]],
  ],
};

test.for(Object.keys(PROGRAMS))("%s", (name) => {
  const [code, expected] = PROGRAMS[name];
  expect(outputOf(`${PRELUDE} ${code}`, ["--import", "@tickwise/testing/auto"])).toEqual(expected);
});

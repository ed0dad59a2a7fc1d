import { execFile, spawn } from "node:child_process";
import { once } from "node:events";
import { promisify } from "node:util";
import { MessageChannel, Worker } from "node:worker_threads";
import { describe, expect, onTestFinished, test } from "vitest";
import { assertMessages } from "@tickwise/testing";
import { TestTime } from "@tickwise/testing/internal/runners";
import { C, failureOf, sleep, withoutPlaces } from "../support.js";
import { patient, raced } from "./support.js";

const script = (code, options?) => promisify(execFile)(process.execPath, ["-e", code], options);
function child(code) {
  const started = spawn(process.execPath, ["-e", code], { stdio: ["pipe", "pipe", "pipe", "ipc"] });
  onTestFinished(() => void started.kill());
  return started;
}
function worker(code) {
  const started = new Worker(`const { parentPort } = require("worker_threads"); ${code}`, {
    eval: true,
  });
  onTestFinished(() => void started.terminate());
  return started;
}
const first = async (emitter, event) => String((await once(emitter, event))[0]);
const ECHO = `process.on("message", (text) => setTimeout(() => process.send(text), 150)); process.stdin.pipe(process.stdout)`;

describe("a child process", () => {
  test("that prints after 200 real ms beats a timeout, and slows nothing once it has exited", async () => {
    const work = async () =>
      sleep(3_600_000, (await script(`setTimeout(() => console.log("out"), 200)`)).stdout);
    expect(await raced(work, 7_200_000)).toEqual(["out\n", 3_600_000]);
  });

  test("whose output comes after its exit is waited for", async () => {
    const work = async () =>
      (await promisify(execFile)("sh", ["-c", "(sleep 0.2; echo late) &"])).stdout;
    expect(await raced(work)).toEqual(["late\n", 0]);
  });

  test("that cannot start fails at no cost", async () => {
    const work = () =>
      promisify(execFile)("/no/such/program").catch(({ code }) => sleep(3_600_000, code));
    expect(await raced(work, 7_200_000)).toEqual(["ENOENT", 3_600_000]);
  });

  test("that never ends loses to a short timer", async () => {
    expect(await raced(() => once(child(ECHO), "exit"), 50)).toEqual(["timed out", 50]);
  });

  test("is killed by its own timeout on virtual time", async () => {
    const work = () =>
      script("setInterval(() => {}, 1000)", { timeout: 600_000 }).catch(({ signal }) => signal);
    expect(await raced(work, 900_000, { ioTimeout: 1000 })).toEqual(["SIGTERM", 600_000]);
  });

  test("from before the run is waited for only once it is sent something", async () => {
    const echo = child(ECHO);
    expect(await raced(() => sleep(3_600_000, "slept"), 7_200_000)).toEqual(["slept", 3_600_000]);
    expect(await raced(() => (echo.send("a"), first(echo, "message")))).toEqual(["a", 0]);
    expect(await raced(() => (echo.stdin.write("b"), first(echo.stdout, "data")))).toEqual([
      "b",
      0,
    ]);
  });

  test("that fell silent is named in a hint", async () => {
    const result = await patient({ ioTimeout: 20 }).startSchedulerAsync(() =>
      once(child(ECHO), "exit"),
    );
    expect(failureOf(() => assertMessages(result, [C(200)]))).toContain(
      "Hint: the clock stopped waiting for a child process started at HERE, which was silent for 20 ms",
    );
  });

  test("is named by a stall report", async () => {
    const run = patient({ stallTimeout: 50 }).run(() => once(child(ECHO), "exit"));
    expect(withoutPlaces(await run.catch(({ message }) => message))).toContain(
      "Waiting for:\n  - a child process started at HERE",
    );
  });

  test("that outlasts ioTimeout is named by a stall report, with that option", async () => {
    const run = patient({ ioTimeout: 20, stallTimeout: 200 }).run(() => once(child(ECHO), "exit"));
    expect(withoutPlaces(await run.catch(({ message }) => message))).toContain(
      "a child process started at HERE, which has not answered in 20 ms of real time. If it is just slow, raise ioTimeout.",
    );
  });

  test("is named in the account of a test that timed out", async () => {
    const time = new TestTime({ autoTick: true });
    child(ECHO);
    const account = withoutPlaces(time.describe());
    await time.finish(false);
    expect(account).toContain("The clock was waiting for:\n  - a child process started at HERE");
  });

  test("of one test does not slow another's clock", async () => {
    let echo;
    const waiting = raced(() => first((echo = child(ECHO)), "message"));
    expect(await raced(() => sleep(3_600_000, "slept"), 7_200_000)).toEqual(["slept", 3_600_000]);
    echo.send("a");
    expect(await waiting).toEqual(["a", 0]);
  });
});

describe("a worker", () => {
  const echo = `parentPort.on("message", (text) => setTimeout(() => parentPort.postMessage(text), 150))`;

  test("answers at no cost, and then slows no long sleep", async () => {
    const work = async () => {
      const answer = await first(
        worker(`setTimeout(() => parentPort.postMessage("ready"), 150); ${echo}`),
        "message",
      );
      return sleep(3_600_000, answer);
    };
    expect(await raced(work, 7_200_000)).toEqual(["ready", 3_600_000]);
  });

  test("from before the run is waited for when it is asked, and when it is ended", async () => {
    const old = worker(echo);
    expect(await raced(() => (old.postMessage("a"), first(old, "message")))).toEqual(["a", 0]);
    expect(await raced(() => old.terminate())).toEqual([1, 0]);
  });

  test("that reports progress is waited for while it computes", async () => {
    const job = `parentPort.postMessage("started"); for (const end = Date.now() + 300; Date.now() < end;); parentPort.postMessage("done");`;
    const work = (start) => async () => {
      const busy = start();
      return [await first(busy, "message"), await first(busy, "message")];
    };
    const asked = worker(`parentPort.on("message", () => { ${job} })`);
    await once(asked, "online");
    for (const start of [() => worker(job), () => (asked.postMessage(0), asked)]) {
      expect(await raced(work(start))).toEqual([["started", "done"], 0]);
    }
  });

  test("is waited for until it has answered each message", async () => {
    const twice = worker(
      `parentPort.on("message", (ms) => setTimeout(() => parentPort.postMessage(ms), ms))`,
    );
    const work = async () => {
      for (const ms of [1, 250]) twice.postMessage(ms);
      return [await first(twice, "message"), await first(twice, "message")];
    };
    expect(await raced(work)).toEqual([["1", "250"], 0]);
  });

  test("is waited for on a port that it was handed", async () => {
    const { port1, port2 } = new MessageChannel();
    const code = `parentPort.once("message", (port) => port.on("message", (text) => setTimeout(() => port.postMessage(text), 150)))`;
    worker(code).postMessage(port2, [port2]);
    const work = async () => (
      port1.postMessage("a"),
      sleep(3_600_000, await first(port1, "message"))
    );
    expect(await raced(work, 7_200_000)).toEqual(["a", 3_600_000]);
  });
});

import { spawn } from "node:child_process";
import { MessageChannel, Worker } from "node:worker_threads";
import { destroyedRow, next, readableRows, row, writableRow } from "./rows.js";

function child(t, script) {
  const stdio = ["pipe", "pipe", "ignore", "ipc"];
  const started = spawn(process.execPath, ["-e", script], { stdio });
  t.after(() => started.kill());
  return started;
}

function worker(t, script, options = {}) {
  const prelude = `const { parentPort, MessageChannel } = require("node:worker_threads");`;
  const started = new Worker(prelude + script, { eval: true, ...options });
  t.after(() => started.terminate());
  return started;
}

const stdin = (t) => child(t, "process.stdin.resume()").stdin;
const stdout = (t) => child(t, "console.log(1)").stdout;
const workerOutput = (t) => worker(t, "console.log(1)", { stdout: true }).stdout;
const RECEIVED = "received MessagePort";

export const PROCESS_ROWS = [
  row(
    "a child echoes, and is sent more after it is let go",
    { ChildProcess: "spawn message disconnect error exit close" },
    async (t) => {
      const script = `process.on("message", (m) => process.send(m, () => process.disconnect()))`;
      const echo = t.watch("ChildProcess", child(t, script));
      t.peer(() => echo.send("a"));
      await next(echo, "disconnect");
      t.peer(() => echo.send("b"));
    },
  ),
  writableRow("child's stdin", stdin),
  destroyedRow("child's stdin", stdin),
  ...readableRows("child's stdout", stdout),
  destroyedRow("child's stdout", stdout),
  row("a worker echoes and throws", { Worker: "online message error exit" }, (t) => {
    const script = `parentPort.on("message", (m) => { parentPort.postMessage(m); throw m; })`;
    const echo = t.watch("Worker", worker(t, script));
    t.peer(() => echo.postMessage("a"));
  }),
  ...readableRows("worker's stdout", workerOutput),
  destroyedRow("worker's stdout", workerOutput),
  row("a port gets a message", { MessagePort: "message close" }, async (t) => {
    const { port1, port2 } = new MessageChannel();
    t.peer(() => port2.postMessage("a"));
    await next(t.watch("MessagePort", port1), "message");
    t.peer(() => port1.close());
  }),
  row("a worker sends a port", { [RECEIVED]: "message close" }, async (t) => {
    const script = `const { port1, port2 } = new MessageChannel();
      parentPort.postMessage(port1, [port1]);
      port2.once("message", (m) => port2.postMessage(m));`;
    const [port] = await next(worker(t, script), "message");
    t.watch(RECEIVED, port);
    t.peer(() => port.postMessage("a"));
  }),
];

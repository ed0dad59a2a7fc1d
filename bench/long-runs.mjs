// Whether an operation costs as much late in a long process as early, and what it leaves on the heap.
// Usage: node bench/long-runs.mjs. Build first. Each row is measured by this script in a new process.
import { once } from "node:events";
import { connect, createServer } from "node:net";
import { promisify } from "node:util";
import { gzip } from "node:zlib";
import { measure } from "./measure.mjs";
import { row, table } from "./tables.mjs";

const PARTS = 10;
const WARM_UP = 5000;
const DAY = 86_400_000;
const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms));
const inTurn = (operation) => async (count) => {
  for (let i = 0; i < count; i++) await operation();
};

async function listening(onConnection) {
  const server = createServer(onConnection);
  await once(server.listen(0, "127.0.0.1"), "listening");
  return server;
}

/** Sets `count` timers at once, each for another instant, and waits for the last. */
const timers = (unref) => (count) =>
  new Promise((resolve) => {
    for (let i = 1; i <= count; i++) {
      const timer = setTimeout(i === count ? resolve : () => {}, i);
      if (unref) timer.unref();
    }
  });

async function tests(body) {
  const { virtualTime } = await import("@tickwise/testing/internal/runners");
  const [, start] = virtualTime({});
  return inTurn(async () => {
    const time = start();
    body();
    await sleep(10);
    await time.finish(true);
  });
}

/** Each `prepare` gives a function that does so many operations. */
const runs = {
  "loopback connections": {
    async prepare() {
      const server = await listening((socket) => socket.pipe(socket));
      const { port } = server.address();
      return inTurn(() => once(connect(port, "127.0.0.1").end("ping").resume(), "close"));
    },
  },
  "zlib calls": { prepare: () => inTurn(() => promisify(gzip)("some text")) },
  "ordinary timers": { prepare: () => timers(false) },
  "`unref`ed timers, while a timer keeps the process alive": {
    prepare: () => (count) => Promise.all([timers(true)(count), sleep(count + 1)]),
  },
  "`unref`ed timers, while a server keeps it alive": {
    prepare: () => listening().then(() => timers(true)),
  },
  "tests that leave nothing": { count: 5000, auto: false, prepare: () => tests(() => {}) },
  "tests that each leave an `unref`ed timer": {
    count: 5000,
    auto: false,
    prepare: () => tests(() => setTimeout(() => {}, DAY).unref()),
  },
};

async function heap() {
  // What was closed is let go in a later round, and native handles only by a second collection.
  for (let i = 0; i < 3; i++) {
    await new Promise(setImmediate);
    gc();
  }
  return process.memoryUsage().heapUsed;
}

async function measureRun({ count = 50_000, auto = true, prepare }) {
  if (auto) await import("@tickwise/testing/auto");
  const [operate, size] = [await prepare(), count / PARTS];
  // Until the code is compiled, early operations would look dear, and hide growth.
  await operate(WARM_UP);
  const before = await heap();
  const costs = [];
  for (let part = 0; part < PARTS; part++) {
    const started = process.cpuUsage();
    await operate(size);
    const { user, system } = process.cpuUsage(started);
    costs.push((user + system) / size);
  }
  const median = (three) => three.sort((a, b) => a - b)[1];
  const bytes = ((await heap()) - before) / count;
  return { count, early: median(costs.slice(0, 3)), late: median(costs.slice(-3)), bytes };
}

export function printLongRuns() {
  table("Operations", "Early, µs", "Late, µs", "Late to early", "Bytes kept by each");
  for (const name of Object.keys(runs)) {
    const { count, early, late, bytes } = measure("--expose-gc", "long-runs.mjs", name);
    const costs = [early.toFixed(1), late.toFixed(1), (late / early).toFixed(2)];
    row(`${count.toLocaleString("en-US")} ${name}`, ...costs, Math.round(bytes));
  }
}

if (process.argv[1] === import.meta.filename) {
  if (process.argv[2]) {
    console.log(JSON.stringify(await measureRun(runs[process.argv[2]])));
    process.exit();
  }
  printLongRuns();
}

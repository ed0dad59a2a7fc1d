import { EventEmitter, once } from "node:events";
import http from "node:http";
import https from "node:https";
import net from "node:net";
import { PassThrough } from "node:stream";
import { text } from "node:stream/consumers";
import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import { describe, expect, onTestFinished, test } from "vitest";
import { useVirtualTime } from "@tickwise/testing/vitest";
import { sleep } from "../support.js";
import { here, host, next } from "./events/rows.js";
import { listen, tlsClient, tlsServer } from "./servers.js";
import { patient } from "./support.js";

const REAL = "real time";
const now = () => (Date.now() > 1e12 ? REAL : Date.now());
const timeOf = (emitter, event) =>
  new Promise((resolve) => emitter.once(event, () => resolve(now())));

/** A server that answers with the times that its handlers saw. */
const timeServer = () =>
  http.createServer((request, response) => {
    const first = now();
    request.resume().on("end", () => response.end(`${first}, ${now()}`));
  });
const ask = async (port, agent = false) =>
  text((await once(http.get({ host, port, agent }), "response"))[0]);

/** Starts a run whose clock stays at `time` until the test ends. Returns a way to call code in it. */
function runAt(time) {
  const [scheduler, over] = [patient(), new EventEmitter()];
  return new Promise((resolve) => {
    const running = scheduler.run(async () => {
      await sleep(time);
      resolve(here());
      await scheduler.hold(once(over, "over"));
    });
    onTestFinished(() => (over.emit("over"), running));
  });
}

describe.for([
  ["HTTP", http, {}, {}],
  ["HTTPS", https, tlsServer, tlsClient],
] as const)("a pooled %s socket", ([, protocol, serverOptions, clientOptions]) => {
  async function pool() {
    const port = await listen(protocol.createServer(serverOptions, (_, out) => out.end("a")));
    const agent = new protocol.Agent({ keepAlive: true, maxSockets: 1, ...clientOptions });
    const sockets = new Set();
    /** The times that the handlers of one request saw, and how many sockets there have been. */
    return async () => {
      const [request, times] = [protocol.get({ host, port, agent }), new Set()];
      const note = () => void times.add(now());
      request.on("socket", (socket) => sockets.add(socket.prependOnceListener("data", note)));
      request.on("response", (response) => response.on("data", note).on("end", note) && note());
      await next(request.on("close", note), "close");
      return [...times, sockets.size];
    };
  }

  test("is on the clock of each later run that uses it", async () => {
    const get = await pool();
    for (const time of [100, 200])
      expect(await patient().run(() => sleep(time).then(get))).toEqual([time, 1]);
  });

  test("follows its user while the run that opened it goes on", async () => {
    const [get, first, second] = [await pool(), await runAt(100), await runAt(200)];
    const inTurn = [await first(get), await second(get), await get()];
    const queued = await Promise.all([first(get), second(get), get()]);
    for (const seen of [inTurn, queued]) expect(seen.flat()).toEqual([100, 1, 200, 1, REAL, 1]);
  });
});

describe("a server", () => {
  test("serves its scheduler's next run on the clock, also on a connection from between the two", async () => {
    const [scheduler, agent] = [patient(), new http.Agent({ keepAlive: true })];
    const port = await scheduler.run(() => listen(timeServer()));
    expect(await ask(port, agent)).toBe(`${REAL}, ${REAL}`);
    const both = async () => [await ask(port, agent), await ask(port)];
    const seen = await scheduler.run(() => sleep(100).then(() => scheduler.hold(both())));
    expect(seen).toEqual(["100, 100", "100, 100"]);
  });

  test("is on real time once its run is over, though another scheduler's run calls it", async () => {
    const port = await patient().run(() => listen(timeServer()));
    expect(await patient().run(() => ask(port))).toBe(`${REAL}, ${REAL}`);
  });

  test("that was made outside any run stays on real time", async () => {
    const port = await listen(timeServer());
    expect(await patient().run(() => ask(port))).toBe(`${REAL}, ${REAL}`);
  });

  test("is on the clock of a run that either makes it or has it listen", async () => {
    const [inRun, older] = [await runAt(100), timeServer()];
    const ports = [await inRun(() => listen(older)), await listen(inRun(timeServer))];
    for (const port of ports) expect(await ask(port)).toBe("100, 100");
  });

  test("can start a heartbeat in its upgrade handler", async () => {
    const scheduler = patient();
    await scheduler.run(async () => {
      const server = http.createServer();
      server.on("upgrade", (_, socket) => setTimeout(() => socket.end("ping"), 30_000));
      const client = net.connect(await listen(server), host);
      client.write("GET / HTTP/1.1\r\nHost: a\r\nConnection: upgrade\r\nUpgrade: a\r\n\r\n");
      expect([await text(client), Date.now()]).toEqual(["ping", 30_000]);
    });
  });

  describe("under useVirtualTime", () => {
    useVirtualTime();

    test("follows the test's clock, and not that of a run that calls it", async () => {
      const [port, time] = [await listen(timeServer()), now()];
      const inRun = await runAt(12_345);
      expect([await ask(port), await inRun(() => ask(port))]).toEqual(
        Array(2).fill(`${time}, ${time}`),
      );
    });
  });
});

test("a plain emitter calls its handlers on the clock of the code that emits", async () => {
  const [first, second] = [await runAt(100), await runAt(200)];
  const emitter = first(() => new EventEmitter());
  const seen = timeOf(emitter, "event");
  second(() => emitter.emit("event"));
  expect(await seen).toBe(200);
});

test("a stream from the code around a run is on that run's clock while the run uses it", async () => {
  const outer = await runAt(100);
  const stream = outer(() => new PassThrough());
  const use = () => sleep(200).then(() => timeOf(stream.end(), "finish"));
  expect(await outer(() => patient().run(use))).toBe(200);
});

test("emitters are as they were after the last run", async () => {
  const methods = () => [Reflect.get(EventEmitter, "init"), Reflect.get(new PassThrough(), "emit")];
  const before = methods();
  const stream = await patient().run(() => new PassThrough());
  expect([...methods(), Reflect.get(stream, "emit")]).toEqual([...before, before[1]]);
});

test("a run does not keep the streams that it made", async () => {
  setFlagsFromString("--expose-gc");
  await patient().run(async () => {
    const stream = new WeakRef(new PassThrough());
    await sleep(1);
    await new Promise(setImmediate);
    runInNewContext("gc")();
    expect(stream.deref()).toBeUndefined();
  });
});

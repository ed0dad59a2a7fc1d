import dgram from "node:dgram";
import { once } from "node:events";
import http from "node:http";
import http2 from "node:http2";
import https from "node:https";
import net from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { buffer, text } from "node:stream/consumers";
import tls from "node:tls";
import { describe, expect, test } from "vitest";
import WebSocket, { WebSocketServer } from "ws";
import { sleep, withoutPlaces } from "../support.js";
import { listen, listenElsewhere, tlsClient, tlsServer } from "./servers.js";
import { patient, raced, timed } from "./support.js";

const LARGE = Buffer.alloc(8_000_000, "x");
const host = "127.0.0.1";
const urlOf = (port) => `http://${host}:${port}/`;
const echoLater = async (request, response) => {
  const body = await buffer(request);
  setTimeout(() => response.end(body), 3000);
};
const echoSocket = (socket) => {
  const chunks = [];
  socket.on("data", (chunk) => chunks.push(chunk));
  socket.on("end", () => setTimeout(() => socket.end(Buffer.concat(chunks)), 3000));
};
const responseTo = async (request) => buffer((await once(request, "response"))[0]);
const half = { allowHalfOpen: true };

/** Each sends a body to a server of its own, which sends it back after 3000. */
const ECHOES = {
  async TCP(body) {
    return buffer(net.connect(await listen(net.createServer(half, echoSocket)), host).end(body));
  },
  async "a Unix socket"(body) {
    const path = join(tmpdir(), `tickwise-${process.pid}-${body.length}.sock`);
    await listen(net.createServer(half, echoSocket), path);
    return buffer(net.connect(path).end(body));
  },
  async TLS(body) {
    const port = await listen(tls.createServer({ ...tlsServer, ...half }, echoSocket));
    return buffer(tls.connect(port, host, tlsClient).end(body));
  },
  async HTTP(body) {
    const port = await listen(http.createServer(echoLater));
    return responseTo(http.request({ host: "localhost", port, method: "POST" }).end(body));
  },
  async HTTPS(body) {
    const port = await listen(https.createServer(tlsServer, echoLater));
    return responseTo(https.request({ host, port, method: "POST", ...tlsClient }).end(body));
  },
  async "HTTP/2"(body) {
    const session = http2.connect(urlOf(await listen(http2.createServer(echoLater))));
    return buffer(session.request({ ":method": "POST" }).end(body)).finally(() => session.close());
  },
  async fetch(body) {
    const url = urlOf(await listen(http.createServer(echoLater)));
    return Buffer.from(await (await fetch(url, { method: "POST", body })).arrayBuffer());
  },
  async WebSocket(body) {
    const server = http.createServer();
    new WebSocketServer({ server, perMessageDeflate: true }).on("connection", (socket) =>
      socket.on("message", (data) => setTimeout(() => socket.send(data), 3000)),
    );
    const client = new WebSocket(urlOf(await listen(server)));
    await once(client, "open");
    client.send(body);
    const [data] = await once(client, "message");
    client.close();
    await once(client, "close");
    return data;
  },
};

describe("between two sockets on one clock", () => {
  for (const body of [Buffer.from("hello"), LARGE]) {
    test.for(Object.keys(ECHOES))(`${body.length} bytes over %s take no time`, async (name) => {
      expect(await timed(async () => body.equals(await ECHOES[name](body)))).toEqual([true, 3000]);
    });
  }

  test("the readings are the same 200 times running", async () => {
    const clocks = new Set();
    for (let run = 0; run < 200; run++) {
      clocks.add((await timed(() => ECHOES[run % 2 ? "fetch" : "TCP"](Buffer.from("a"))))[1]);
    }
    expect([...clocks]).toEqual([3000]);
  });

  test("concurrent clocks each get their own readings", async () => {
    const clocks = Object.keys(ECHOES).map(async (name, index) => {
      const work = () => sleep(1000 * index).then(() => ECHOES[name](Buffer.from("ab")));
      return (await timed(work, { zeroDelay: 0 }))[1] - 1000 * index;
    });
    expect(new Set(await Promise.all(clocks))).toEqual(new Set([3000]));
  });

  test.for([
    [3000, "body", 3000],
    [8000, "TimeoutError", 5000],
  ])("fetch with a 5000 timeout, answered after %d, gives %s", async ([wait, ...expected]) => {
    const outcome = await timed(async () => {
      const server = http.createServer((_, response) =>
        setTimeout(() => response.end("body"), wait),
      );
      return fetch(urlOf(await listen(server)), { signal: AbortSignal.timeout(5000) }).then(
        (response) => response.text(),
        ({ name }) => name,
      );
    });
    expect(outcome).toEqual(expected);
  });

  test.for(["resetAndDestroy", "destroy", "end"])("%s() is seen at its instant", async (method) => {
    const [, clock] = await timed(async () => {
      const port = await listen(
        net.createServer((socket) => setTimeout(() => socket[method](), 700)),
      );
      const client = net.connect(port, host).on("error", () => {});
      await new Promise((resolve) => client.resume().on("close", resolve));
    });
    expect(clock).toBe(700);
  });

  test("the server sees an abort at its instant, and a refused connect costs nothing", async () => {
    const outcome = await timed(async () => {
      const server = http.createServer();
      const url = urlOf(await listen(server));
      const aborted = fetch(url, { signal: AbortSignal.timeout(400) }).catch(() => {});
      const [, response] = await once(server, "request");
      await Promise.all([aborted, once(response, "close")]);
      server.close().closeAllConnections();
      return (await once(http.get(url), "error"))[0].code;
    });
    expect(outcome).toEqual(["ECONNREFUSED", 400]);
  });

  test("a body that waits for a slow reader does not hold the clock", async () => {
    const [chunks, clock] = await timed(async () => {
      const url = urlOf(await listen(http.createServer((_, response) => response.end(LARGE))));
      let count = 0;
      for await (const _ of (await fetch(url)).body) await sleep(100, count++);
      return count;
    });
    expect(chunks).toBeGreaterThan(10);
    expect(clock).toBe(100 * chunks);
  });

  test("a server from one run is on the clock in its scheduler's next run", async () => {
    const scheduler = patient();
    const port = await scheduler.run(() => listen(net.createServer(half, echoSocket)));
    expect(await scheduler.run(() => text(net.connect(port, host).end("a")))).toBe("a");
    expect(scheduler.clock).toBe(3000);
  });

  test("a body that waits for an idle socket stalls, with its name", async () => {
    const run = patient({ stallTimeout: 300 }).run(async () => {
      await once(net.connect(await listen(net.createServer()), host), "data");
    });
    expect(withoutPlaces(await run.catch(({ message }) => message))).toMatch(
      /Open, but idle:\n {2}- a socket to 127.0.0.1:\d+ started at HERE/,
    );
  });

  test("a datagram arrives at the instant it is sent", async () => {
    const [, clock] = await timed(async () => {
      const socket = dgram.createSocket("udp4");
      await once(socket.bind(0, host), "listening");
      await sleep(500);
      socket.send("x", socket.address().port, host);
      await once(socket, "message");
      socket.close();
    });
    expect(clock).toBe(500);
  });
});

describe("a server that is not on the clock", () => {
  const slowly = `(request, response) => request.url === "/" && setTimeout(() => response.end("late"), 200)`;

  test("in this process is waited for, on a connection that an earlier run opened", async () => {
    const url = urlOf(
      await listen(http.createServer((_, response) => setTimeout(() => response.end("late"), 30))),
    );
    const get = async () => (await fetch(url)).text();
    for (const _ of [1, 2, 3]) expect(await raced(get)).toEqual(["late", 0]);
  });

  test("in another process answers at no cost, and its open connection slows no long sleep", async () => {
    const url = urlOf(await listenElsewhere(`require("http").createServer(${slowly})`));
    const work = async () => sleep(3_600_000, await (await fetch(url)).text());
    expect(await raced(work, 7_200_000)).toEqual(["late", 3_600_000]);
  });

  test("over HTTP/2 is waited for past the settings that it sends first", async () => {
    const session = http2.connect(
      urlOf(await listenElsewhere(`require("http2").createServer(${slowly})`)),
    );
    await once(session, "connect");
    const get = () => text(session.request().end());
    for (const _ of [1, 2]) expect(await raced(get)).toEqual(["late", 0]);
    session.destroy();
  });

  test("is waited for between the parts of a response", async () => {
    const parts = `(_, response) => response.write("a", () => setTimeout(() => response.end("b"), 200))`;
    const url = urlOf(await listenElsewhere(`require("http").createServer(${parts})`));
    expect(await raced(async () => (await fetch(url)).text())).toEqual(["ab", 0]);
    expect(await raced(async () => String(await responseTo(http.get(url))))).toEqual(["ab", 0]);
  });

  test("that streams without end does not slow a long sleep for good", async () => {
    const endless = `(_, response) => setInterval(() => response.write("a"), 150)`;
    const url = urlOf(await listenElsewhere(`require("http").createServer(${endless})`));
    const work = async () => {
      const [response] = await once(http.get(url), "response");
      await sleep(3_600_000, response.resume());
      response.destroy();
    };
    expect(await raced(work, 7_200_000, { ioTimeout: 1000 })).toEqual([undefined, 3_600_000]);
  });

  test("may speak first", async () => {
    const port = await listenElsewhere(
      `require("net").createServer((s) => setTimeout(() => s.end("hi"), 200))`,
    );
    expect(await raced(() => text(net.connect(port, host)))).toEqual(["hi", 0]);
  });

  test("that is silent loses to a short timer, at real pace", async () => {
    const url = urlOf(await listenElsewhere(`require("http").createServer()`));
    expect(await raced(() => fetch(url).catch(() => {}), 50)).toEqual(["timed out", 50]);
  });

  test("is given up after ioTimeout, and the failure says so", async () => {
    const port = await listenElsewhere(`require("http").createServer()`);
    const scheduler = patient({ ioTimeout: 50 });
    const get = () => responseTo(http.get(urlOf(port), { signal: AbortSignal.timeout(600_000) }));
    const error = await scheduler.run(get).catch((thrown) => thrown);
    expect([error.name, scheduler.clock]).toEqual(["AbortError", 600_000]);
    expect(withoutPlaces(error.message)).toContain(
      `The clock stopped waiting for:\n  - a socket to ${host}:${port} started at HERE, which was silent for 50 ms of real time`,
    );
  });
});

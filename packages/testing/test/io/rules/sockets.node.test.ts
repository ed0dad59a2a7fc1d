import { beforeEach, describe, expect, test } from "vitest";
import { activeHandles, hide } from "../../imitation/handles.js";
import { useEventLoop } from "../../imitation/real-time.js";
import {
  connect,
  connectPipe,
  HERE,
  imitateSockets,
  pair,
  serve,
} from "../../imitation/sockets.js";
import { after, paceBeside, sleepBeside } from "./support.js";

useEventLoop();

let active;
beforeEach(() => {
  active = activeHandles();
  imitateSockets();
});

describe("a socket to another process", () => {
  /** Sends a question, and gets bytes after each of these real times. */
  function ask(...answers) {
    const client = connect();
    client.send();
    for (const ms of answers) after(ms, () => client.receive());
    return client;
  }

  test.for([
    ["waits for a greeting", 2000, () => connect()],
    ["has no answer", 2000, () => ask()],
    ["has its answer after 500 ms", 600, () => ask(500)],
    ["has more just after its answer", 750, () => ask(500, 575, 650)],
    ["would have had more much later", 600, () => ask(500, 900)],
    ["is asked again after its answer", 2550, () => after(550, ask(500).send)],
    ["is closed after 300 ms", 300, () => after(300, ask().destroy)],
  ])("that %s gets real pace until %d", async ([, ms, situation]) => {
    expect(await paceBeside(situation)).toBe(`real pace until ${ms}`);
  });

  test.for([
    ["silence", [], "was silent for 2000 ms", "If it is just slow, raise ioTimeout."],
    [
      "an answer",
      [500],
      "had answered and then was silent for 100 ms",
      "If more was coming, raise ioLinger.",
    ],
  ])("is named in a note when the clock goes on after %s", async ([, answers, why, advice]) => {
    expect((await sleepBeside(() => ask(...answers))).notes).toEqual([
      `a socket to 192.0.2.9:80 started at HERE, which ${why} of real time, so the clock went on ` +
        `from 25 to 3600000 without it. ${advice}`,
    ]);
  });

  test("gets no note after its answer if it has gone back to a pool", async () => {
    const outcome = await sleepBeside(() => (ask(500)._handle.hasRef = () => false));
    expect(outcome).toMatchObject({ pace: "real pace until 600", notes: [] });
  });

  test.for([
    ["http has no response", 600, (socket) => (socket._httpMessage = { res: null })],
    ["http has all", 600, (socket) => (socket._httpMessage = { res: { complete: true } })],
    ["http has half", 5000, (socket) => (socket._httpMessage = { res: { complete: false } })],
    ["fetch has all", 600, (socket) => hide(socket, "parser", { statusCode: 0 })],
    ["fetch has half", 5000, (socket) => hide(socket, "parser", { statusCode: 200 })],
    [
      "fetch has half, but its reader is behind",
      600,
      (socket) => (hide(socket, "parser", { statusCode: 200 }), (socket._handle.reading = false)),
    ],
  ])("after an answer of which %s gets real pace until %d", async ([, ms, prepare]) => {
    const pace = await paceBeside(() => prepare(ask(500)), { ioTimeout: 5000 });
    expect(pace).toBe(`real pace until ${ms}`);
  });

  test("takes no TLS handshake for an answer", async () => {
    const pace = await paceBeside(() => {
      const client = connect();
      const wire = client._handle;
      client._handle = { _parent: wire, bytesRead: 0, bytesWritten: 0 };
      client.send();
      after(500, () => (wire.bytesRead += 300));
    });
    expect(pace).toBe("real pace until 2000");
  });

  test.for([
    ["is left alone", "moves", {}, () => {}],
    ["is written nothing", "moves", {}, (socket) => socket.send(0)],
    ["is written to", "real pace until 2000", {}, (socket) => socket.send()],
    ["is the terminal", "moves", { _isStdio: true }, (socket) => socket.send()],
  ])("from before the run that %s means: %s", async ([, pace, fields, use]) => {
    const socket = connect(fields);
    Object.assign(socket._handle, { bytesRead: 40, bytesWritten: 40 });
    expect(await paceBeside(() => use(socket))).toBe(pace);
  });
});

describe("two sockets on one clock", () => {
  const paceOfPair = (use) => paceBeside(() => use(...pair(serve())));

  test("let it move while nothing is on its way", async () => {
    expect(await sleepBeside(() => pair(serve()))).toMatchObject({ pace: "moves", notes: [] });
  });

  test.for([
    ["the client", 0, 1],
    ["the server", 1, 0],
  ])("hold it until the last byte from %s has come, however slowly", async ([, from, to]) => {
    const pace = await paceOfPair((...ends) => {
      ends[from].send(4);
      for (const ms of [900, 1800, 2700, 3600]) after(ms, () => ends[to].receive());
    });
    expect(pace).toBe("waits until 3600");
  });

  test.for(["end", "destroy"])("hold it after %s() until the other has heard", async (method) => {
    const pace = await paceOfPair((client, accepted) => {
      client[method]();
      after(300, accepted.receiveEnd);
    });
    expect(pace).toBe("waits until 300");
  });

  test.for([
    ["is behind", (socket) => (socket._handle.reading = false)],
    ["has heard the end", (socket) => socket.receiveEnd()],
  ])("do not hold it for bytes whose reader %s", async ([, change]) => {
    expect(await paceOfPair((client, accepted) => (client.send(), change(accepted)))).toBe("moves");
  });

  test("find each other by their ports", async () => {
    const pace = await paceBeside(() => {
      const server = serve();
      const clients = [5000, 5001].map((port) => connect({ port, to: HERE }));
      const accepted = [5001, 5000].map(server.accept);
      clients[0].send();
      after(300, () => accepted[1].receive());
    });
    expect(pace).toBe("waits until 300");
  });

  test("find each other over a pipe in the order of connecting", async () => {
    const pace = await paceBeside(() => {
      const server = serve("/a.sock");
      const [closed, , second] = [1, 2, 3].map(() => connectPipe("/a.sock"));
      closed.destroy();
      server.accept();
      server.accept().send();
      after(300, () => second.receive());
    });
    expect(pace).toBe("waits until 300");
  });
});

describe("a server from before the run", () => {
  test.for([
    ["that server", { to: HERE }, "waits until 1000, real pace until 2000"],
    ["another port", { to: HERE, toPort: 81 }, "real pace until 2000"],
    ["another machine", {}, "real pace until 2000"],
  ])("has not accepted a client of %s, %j: %s", async ([, address, pace]) => {
    active.push(serve());
    expect(await paceBeside(() => connect(address))).toBe(pace);
  });

  test("is waited for until it has the bytes, and then may answer like another process", async () => {
    const server = serve();
    const [[, stranger], [client, accepted]] = [5001, 5000].map((port) => pair(server, port));
    active.push(stranger, accepted);
    const pace = await paceBeside(() => {
      client.send();
      after(300, () => accepted.receive());
    });
    expect(pace).toBe("waits until 300, real pace until 2000");
  });
});

import {
  activeHandles,
  hide,
  imitate,
  own,
  real,
  Recorder,
  resource,
  watching,
  watchingApart,
} from "./support.js";
import net from "node:net";
import { beforeEach, describe, expect, test } from "vitest";
import { storage } from "../../../src/host/scopes.js";
import { currentOutside } from "../../../src/outside/current.js";
import { closed, connect, connectPipe, imitateSockets, pair, serve } from "./imitated-sockets.js";

let active;
beforeEach(() => {
  active = activeHandles();
  imitateSockets();
});

describe("a socket to another process", () => {
  test("is named by its address once it is connected, and by the line that opened it", () => {
    using outside = watching();
    const client = connect({ connecting: true });
    const [{ origin }] = outside.waits;
    expect([outside.after(0), outside.names]).toEqual(["idle", ["a socket"]]);
    client.connecting = false;
    client.send(1);
    expect(outside.names).toEqual(["a socket to 10.0.0.9:80"]);
    expect([...outside.waits][0].origin).toBe(origin);
    expect(origin.place).toContain("/rules/");
  });

  test("waits for a greeting until ioTimeout, and only once", () => {
    using outside = watching();
    connect();
    expect(outside.over(0, 2999, 1, 0)).toEqual(["paced", "paced", "silent", "idle"]);
  });

  test.for([
    [{ bytesRead: 5 }, "idle"],
    [{ bytesWritten: 5 }, "paced"],
    [{ bytesRead: 5, bytesWritten: 5 }, "paced"],
  ])("that has carried %o when it is first looked at is %s after a while", ([bytes, demand]) => {
    using outside = watching();
    Object.assign(connect()._handle, bytes);
    expect(outside.over(0, 100)).toEqual(["paced", demand]);
  });

  test("takes a write for a question, and what it reads for the answer", () => {
    const client = connect();
    Object.assign(client._handle, { bytesRead: 40, bytesWritten: 40 });
    using outside = watching();
    expect([client.send(0), outside.after(0), outside.told]).toEqual(["sent", "idle", ["stir"]]);
    expect([outside.after(0), outside.told]).toEqual(["idle", []]);
    client.send(5);
    expect([outside.told, outside.after(2999)]).toEqual([["stir", "restart"], "paced"]);
    client.receive(5);
    expect([outside.over(0, 99, 1), outside.told]).toEqual([["paced", "paced", "idle"], ["stir"]]);
    client.receive(1);
    client.send(1);
    expect(outside.after(2999)).toBe("paced");
  });

  test("counts what its user carries under TLS, not the handshake below", () => {
    using outside = watching();
    const client = connect();
    const wire = client._handle;
    client.send(5);
    client.receive(5);
    outside.after(0);
    client._handle = { _parent: wire, bytesRead: 0, bytesWritten: 0 };
    wire.bytesWritten += 300;
    expect(outside.after(100)).toBe("idle");
    client.send(5);
    wire.bytesRead += 300;
    expect([outside.after(2999), outside.waits.size]).toEqual(["paced", 1]);
  });

  test.for([
    ["http has no response yet", (socket) => (socket._httpMessage = { res: null }), "idle"],
    ["http has all", (socket) => (socket._httpMessage = { res: { complete: true } }), "idle"],
    ["http has a part", (socket) => (socket._httpMessage = { res: { complete: false } }), "paced"],
    ["fetch has all", (socket) => hide(socket, "parser", { statusCode: 0 }), "idle"],
    ["fetch has a part", (socket) => hide(socket, "parser", { statusCode: 200 }), "paced"],
    [
      "fetch has a part, and its reader is behind",
      (socket) => (hide(socket, "parser", { statusCode: 200 }), (socket._handle.reading = false)),
      "idle",
    ],
  ])("after an answer of which %s", ([, prepare, demand]) => {
    using outside = watching();
    const client = connect();
    client.send(1);
    client.receive(1);
    prepare(client);
    expect(outside.over(0, 1999)).toEqual(["paced", demand]);
  });

  test.for([
    (socket) => (socket.connecting = true),
    (socket) => (socket.writableFinished = true),
    (socket) => (socket._handle.reading = false),
    (socket) => socket._handle.event(),
    (socket) => closed(socket),
  ])("stirs the clock on %s", (change) => {
    using outside = watching();
    const client = connect();
    expect([outside.after(0), outside.told][1]).toEqual(["stir", "restart"]);
    change(client);
    expect([outside.after(0), outside.told][1]).toEqual(["stir"]);
  });

  test("is over once it is closed, or the watch has ended", () => {
    const outside = watching();
    closed(connect());
    connect({ port: 5001 });
    expect(outside.after(0)).toBe("over paced");
    outside[Symbol.dispose]();
    expect(outside.after(0)).toBe("over over");
  });

  test("belongs to whoever last wrote to it, ended it or closed it", () => {
    using first = watchingApart();
    const client = first.run(connect);
    client.send(1);
    for (const method of ["_writeGeneric", "_final", "_destroy"]) {
      using next = watchingApart();
      next.run(() => net.Socket.prototype[method].call(client, 1));
      expect(next.waits.size).toBe(1);
    }
  });

  test("is the same socket when an agent reuses it", () => {
    using outside = watching();
    const { _handle: handle } = connect();
    const reuse = resource("TCPWRAP", { handle });
    expect([outside.waits.size, outside.told]).toEqual([1, []]);
    reuse.event();
    expect(outside.told).toEqual(["stir"]);
  });
});

test("the terminal, and a socket with no handle, are not waited for", () => {
  const [terminal, unopened] = [connect({ _isStdio: true }), { _handle: null }];
  using outside = watching();
  terminal.send(1);
  net.Socket.prototype._final.call(unopened);
  expect(outside.names).toEqual([]);
});

describe("two sockets on one clock", () => {
  test.for([
    [0, 1],
    [1, 0],
  ])("are busy exactly while bytes are on their way from end %d", ([from, to]) => {
    using outside = watching();
    const ends = pair(serve());
    expect([outside.after(0), outside.told]).toEqual(["idle idle", ["stir", "progress"]]);
    ends[from].send(10);
    ends[to].receive(9);
    expect([outside.after(0), outside.told]).toEqual(["busy busy", ["progress"]]);
    ends[to].receive(1);
    expect(outside.after(0)).toBe("idle idle");
  });

  test("give up on bytes after half a second in which neither end changed", () => {
    using outside = watching();
    const [client, accepted] = pair(serve());
    client.send(10);
    expect(outside.over(0, 400)).toEqual(["busy busy", "busy busy"]);
    accepted.receive(1);
    expect(outside.over(0, 499, 1)).toEqual(["busy busy", "busy busy", "idle idle"]);
  });

  test.for([
    ["is behind", (socket) => (socket._handle.reading = false), "idle idle"],
    ["has heard the end", (socket) => (socket._readableState = { ended: true }), "idle idle"],
    ["has not", (socket) => (socket._readableState = { ended: false }), "busy busy"],
  ])("where the reader %s", ([, change, demands]) => {
    using outside = watching();
    const [client, accepted] = pair(serve());
    client.send(10);
    change(accepted);
    expect(outside.after(0)).toBe(demands);
  });

  test.for([
    ["ends", (socket) => (socket.writableFinished = true), "idle idle"],
    ["closes", closed, "over idle"],
  ])("where one %s are busy until the other has heard", ([, end, afterwards]) => {
    using outside = watching();
    const [client, accepted] = pair(serve());
    outside.after(0);
    end(client);
    expect(outside.after(0)).toBe("busy busy");
    accepted._readableState = { ended: true };
    expect(outside.after(0)).toBe(afterwards);
    for (const socket of [client, accepted]) closed(socket);
    expect(outside.after(0)).toBe("over over");
  });

  test("find each other by their ports", () => {
    using outside = watching();
    const server = serve();
    const [, [client, accepted]] = [5000, 5001].map((port) => pair(server, port));
    client.send(1);
    expect(outside.after(0)).toBe("idle idle busy busy");
    accepted.receive(1);
    expect(outside.after(0)).toBe("idle idle idle idle");
  });

  test("over a pipe find each other by its path, in the order of connecting", () => {
    using outside = watching();
    const server = serve("/a.sock");
    const clients = ["/b.sock", "/a.sock", "/a.sock", "/a.sock"].map(connectPipe);
    closed(clients[1]);
    const accepted = [server.accept(), server.accept()];
    accepted[1].send(1);
    expect(outside.after(0)).toBe("paced over idle busy idle busy");
    expect(outside.names.slice(3, 5)).toEqual(["a socket to /a.sock", "a socket"]);
  });
});

describe("a server", () => {
  test("of this process keeps the clock still until it has accepted", () => {
    const server = serve();
    active.push({}, { _handle: {} }, server);
    using outside = watching();
    connect({ to: "127.0.0.1" });
    expect(outside.over(0, 499, 1)).toEqual(["busy", "busy", "paced"]);
  });

  test.for([
    ["on another machine", { to: "10.0.0.9" }],
    ["on another port", { to: "127.0.0.1", toPort: 81 }],
  ])("%s is not taken for one of this process", ([, address]) => {
    active.push(serve());
    using outside = watching();
    connect(address);
    expect(outside.after(0)).toBe("paced");
  });

  test("is not waited for by a client that has closed", () => {
    active.push(serve());
    using outside = watching();
    const client = connect({ to: "127.0.0.1" });
    outside.after(0);
    closed(client);
    expect(outside.after(0)).toBe("over");
  });

  test("from before the watch has its sockets found among the active handles", () => {
    const server = serve();
    const [[, stranger], [client, accepted]] = [5001, 5000].map((port) => pair(server, port));
    active.push(stranger, accepted);
    using outside = watchingApart();
    outside.run(() => client.send(3));
    expect(outside.over(0, 400)).toEqual(["busy", "busy"]);
    accepted.receive(1);
    expect(outside.over(0, 499)).toEqual(["busy", "busy"]);
    accepted.receive(2);
    expect(outside.after(0)).toBe("paced");
  });

  test("with no clock of its own is on the clock that watches the whole process", () => {
    const [client, accepted] = pair(serve());
    active.push(accepted);
    using outside = watching();
    client.send(0);
    client.send(3);
    accepted.receive(3);
    expect(outside.after(0)).toBe("idle");
  });

  test("on another clock is waited for at real pace, and its handlers run on its own", () => {
    using mine = watchingApart();
    using theirs = watchingApart();
    const server = theirs.run(serve);
    expect(theirs.told).toEqual(["stir"]);
    const client = mine.run(() => connect({ to: "127.0.0.1" }));
    const accepted = server.accept();
    expect([mine.after(0), mine.waits.size, theirs.waits.size]).toEqual(["paced", 1, 1]);
    const entered = imitate(storage, "enterWith");
    for (const socket of [client, accepted]) socket._handle.event();
    expect(entered.mock.calls.map(([scope]) => currentOutside(scope) === theirs)).toEqual([true]);
  });

  test.for([
    ["open", 1],
    ["closed", 0],
  ])("that is %s when a watch ends has %d sockets in the next", ([state, count]) => {
    const outside = new Recorder();
    const end = watching(outside)[Symbol.dispose];
    const server = serve();
    const handle = server._handle;
    if (state === "closed") server._handle = null;
    end();
    using _ = watching(outside);
    expect(outside.told).toEqual(["stir"]);
    handle.event();
    expect(outside.told).toHaveLength(count);
  });
});

test("a pipe that no request connects, such as a child's, is no wait", () => {
  using outside = watching();
  own(resource("PIPEWRAP"));
  real.settle();
  expect(outside.names).toEqual([]);
});

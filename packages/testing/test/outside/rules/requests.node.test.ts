import { activeHandles, own, real, resource, watching, watchingApart } from "./support.js";
import { beforeEach, describe, expect, test, vi } from "vitest";
import { calledFrom } from "../../imitation/callers.js";

beforeEach(() => void activeHandles());

test.for([
  ["FSREQCALLBACK", "a file operation"],
  ["FSREQPROMISE", "a file operation"],
  ["FILEHANDLECLOSEREQ", "a file operation"],
  ["GETADDRINFOREQWRAP", "a DNS look-up"],
  ["GETNAMEINFOREQWRAP", "a DNS look-up"],
  ["QUERYWRAP", "a DNS look-up"],
  ["TCPCONNECTWRAP", "a connect"],
  ["PBKDF2REQUEST", "a crypto job"],
  ["Immediate", "a real immediate"],
])("a %s is %s, which is busy until it is called back", ([type, name]) => {
  using outside = watching();
  const request = resource(type, { ondone() {} });
  expect([outside.names, outside.after(999), outside.told]).toEqual([[name], "busy", []]);
  expect([...outside.waits][0].origin.place).toContain("/rules/");
  request.event();
  expect(outside.names).toEqual([]);
});

test.for([
  "MY_FSREQ",
  "MY_QUERYWRAP",
  "QUERYWRAPPER",
  "HTTPCLIENTREQUEST",
  "a REQUEST",
  "MYREQUESTS",
  "PROMISE",
  "TickObject",
])("a %s is no work", (type) => {
  using outside = watching();
  resource(type);
  expect(outside.names).toEqual([]);
});

test("a crypto job with no callback, and an immediate that was cleared, are over", () => {
  using outside = watching();
  resource("HASHREQUEST");
  resource("Immediate", { _destroyed: true });
  expect(outside.after(0)).toBe("over over");
});

test("one immediate in a hundred has its line looked up", () => {
  using outside = watching();
  for (let i = 0; i < 300; i++) resource("Immediate");
  const origins = [...outside.waits].map(({ origin }) => origin);
  expect(origins.slice(1, 201).filter((origin, i) => origin !== origins[i])).toHaveLength(2);
});

test("a file operation never gives way, but a native stream's read is over after a short pace", () => {
  using outside = watching();
  resource("FSREQCALLBACK");
  resource("FSREQCALLBACK", { constructor: class FileHandleReqWrap {} });
  expect(outside.over(99, 1, 60_000)).toEqual(["busy paced", "busy over", "busy over"]);
});

test("a connect is busy for a second, and then at real pace until ioTimeout", () => {
  using outside = watching();
  resource("TCPCONNECTWRAP");
  expect(outside.over(999, 1, 1999, 1)).toEqual(["busy", "paced", "paced", "silent"]);
  resource("QUERYWRAP");
  expect([outside.after(19, 20), outside.after(1, 20)]).toEqual(["idle busy", "idle silent"]);
});

test.for([
  ["FSREQPROMISE", "node:internal/modules/esm/load", 1],
  ["FSREQCALLBACK", "node:internal/modules/esm/load", 0],
  ["FSREQPROMISE", "node:internal/fs/promises", 0],
])("for a %s from %s, another clock has %d waits", ([type, file, count]) => {
  using mine = watchingApart();
  using other = watchingApart();
  const request = mine.run(() => calledFrom([file], resource, type));
  expect([mine.waits.size, other.waits.size]).toEqual([1, count]);
  request.event();
  expect([mine.waits.size, other.waits.size]).toEqual([0, 0]);
});

test("a zlib stream is busy while it has input and a reader, and each chunk is progress", () => {
  using outside = watching();
  const handle = resource("ZLIB");
  const seen = [outside.after(0)];
  const stream = own(handle, Object.assign(Object.create({ _read() {} }), { _handle: handle }));
  for (const change of [
    () => {},
    () => (handle.buffer = "input"),
    () => (stream._read = () => {}),
    () => (stream._handle = null),
  ]) {
    change();
    seen.push(outside.after(0));
  }
  expect(seen).toEqual(["over", "idle", "busy", "idle", "over"]);
  for (const _ of [1, 2]) expect([handle.event(), outside.told][1]).toEqual(["progress"]);
  expect(outside.names).toEqual(["a zlib stream"]);
});

describe("what calls back many times", () => {
  test.for([
    ["FSEVENTWRAP", "a watcher"],
    ["STATWATCHER", "a polling watcher"],
    ["UDPWRAP", "a UDP socket"],
  ])("such as a %s stays open, and its events are no progress", ([type, name]) => {
    using outside = watching();
    const handle = resource(type, { start() {} });
    for (const _ of [1, 2]) expect([handle.event(), outside.told][1]).toEqual(["stir"]);
    expect(outside.names).toEqual([name]);
  });

  test("a watcher gets quiet rounds at each instant until it is closed", () => {
    using outside = watching();
    const handle = resource("FSEVENTWRAP");
    expect([outside.after(0), outside.told]).toEqual(["over", []]);
    const watcher = own(handle);
    expect([outside.after(0), outside.told]).toEqual(["idle", ["each instant"]]);
    watcher._handle = null;
    expect(outside.after(0)).toBe("over");
  });

  test.for([
    [undefined, "idle", ["each instant"]],
    ["EBADF", "idle", []],
    ["ERR_SOCKET_DGRAM_NOT_RUNNING", "over", []],
  ])("a UDP socket whose address fails with %s is %s", ([code, demand, told]) => {
    using outside = watching();
    const address = () => {
      if (code) throw Object.assign(new Error(), { code });
    };
    own(resource("UDPWRAP"), { address });
    expect([outside.after(0), outside.told]).toEqual([demand, told]);
  });
});

describe("fs.watchFile", () => {
  function poller(interval) {
    const start = vi.fn(() => "started");
    const handle = resource("STATWATCHER", { start });
    const watcher = own(handle);
    expect([handle.start("file", interval), start.mock.calls]).toEqual([
      "started",
      [["file", interval]],
    ]);
    return watcher;
  }

  test("gets two polls at each instant, for its first five seconds", () => {
    using outside = watching();
    const watcher = poller(1000);
    expect(outside.over(0, 1999, 1)).toEqual(["paced", "paced", "idle"]);
    real.pass(2500);
    outside.scheduler.advanceBy(1);
    expect(outside.over(0, 499, 1)).toEqual(["paced", "paced", "idle"]);
    watcher._handle = null;
    expect(outside.after(0)).toBe("over");
  });

  test("gets none if it polls less than once a second, or has not begun", () => {
    using outside = watching();
    poller(1001);
    own(resource("STATWATCHER", { start() {} }));
    resource("STATWATCHER", { start() {} });
    expect(outside.after(0)).toBe("idle idle over");
  });
});

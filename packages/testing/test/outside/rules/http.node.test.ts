import { activeHandles, hide, own, resource, watching, watchingApart } from "./support.js";
import { channel } from "node:diagnostics_channel";
import { beforeEach, describe, expect, test } from "vitest";
import { TestScheduler } from "@tickwise/testing";
import { closed, connect, imitateSockets, pair, serve } from "./imitated-sockets.js";

beforeEach(() => {
  activeHandles();
  imitateSockets();
});

const VIRTUAL = "Tue, 01 Jan 2030 00:00:00 GMT";
const install = (options?) => new TestScheduler({ start: "2030-01-01", ...options }).install();
const nextTick = () => new Promise((resolve) => process.nextTick(resolve));

describe("the Date header of HTTP/1", () => {
  function headOf(headers, sendDate = true) {
    const response = {
      sendDate,
      _storeHeader(line) {
        this._header = `${line}\r\nX-Date: kept\r\nDate: real\r\nA: b`;
      },
    };
    channel("http.server.request.start").publish({ response });
    response._storeHeader("200", headers);
    return response._header;
  }

  test.for([
    [undefined, VIRTUAL],
    [{ Other: "date" }, VIRTUAL],
    [["Other", "date"], VIRTUAL],
    [[["Other", "date"]], VIRTUAL],
    [{ Other: "", DATE: "" }, "real"],
    [["Other", "", "Date", ""], "real"],
    [
      [
        ["Other", ""],
        ["Date", ""],
      ],
      "real",
    ],
  ])("with the headers %j is %s", ([headers, date]) => {
    using _ = install();
    expect(headOf(headers)).toBe(`200\r\nX-Date: kept\r\nDate: ${date}\r\nA: b`);
  });

  test("is left alone if it is turned off, time is real, or the watch has ended", () => {
    const heads = [];
    {
      using _ = watching();
      heads.push(headOf({}));
    }
    {
      using _ = install();
      heads.push(headOf({}, false));
    }
    using _ = install({ io: false });
    expect([...heads, headOf({})].filter((head) => head.includes("Date: real"))).toHaveLength(3);
  });
});

describe("an HTTP/2 stream", () => {
  function streamOn(socket, fields = {}) {
    const [handle, session] = [resource("HTTP2STREAM"), {}];
    hide(session, "socket", socket);
    return own(handle, { handle, session, destroyed: false, ...fields });
  }
  const requestOf = (outside) => [...outside.waits].find(({ what }) => what.includes("HTTP/2"));
  const demandsOf = (outside, ...spans) =>
    spans.map((ms) => outside.after(ms).split(" ")[[...outside.waits].indexOf(requestOf(outside))]);

  test("of a client is a question until it closes, whatever else its socket hears", async () => {
    const socket = connect();
    using outside = watchingApart();
    const stream = outside.run(() => streamOn(socket));
    await nextTick();
    socket.receive(9);
    expect([requestOf(outside).what, ...demandsOf(outside, 2999)]).toEqual([
      "an HTTP/2 request",
      "paced",
    ]);
    expect(outside.told).toContain("each instant");
    stream.destroyed = true;
    closed(socket);
    expect([outside.after(0), outside.told]).toEqual(["over over", ["stir"]]);
  });

  test("that has had a part of its answer is waited for two seconds", async () => {
    const socket = connect();
    using outside = watchingApart();
    const stream = outside.run(() => streamOn(socket));
    await nextTick();
    expect(outside.told).toEqual(["stir"]);
    stream.handle.event();
    expect(outside.told).toEqual(["stir"]);
    expect(demandsOf(outside, 1999, 1)).toEqual(["paced", "silent"]);
  });

  test("to a server on the same clock is no question, and neither is the server's", async () => {
    using outside = watchingApart();
    const [client, accepted] = outside.run(() => pair(serve()));
    outside.run(() => streamOn(client));
    streamOn(accepted, { respond() {} });
    await nextTick();
    expect(outside.after(0)).toBe("idle idle over");
  });

  test("that has lost its session or socket, or is on no clock, is left alone", async () => {
    const socket = connect();
    using outside = watchingApart();
    streamOn(socket);
    outside.run(() => {
      resource("HTTP2STREAM");
      streamOn(socket, { session: undefined });
      streamOn({ _handle: null });
    });
    await nextTick();
    expect(outside.names).toEqual([]);
  });

  test("of a server is dated, unless that is stated or turned off", async () => {
    using _ = install();
    const calls = [];
    const stream = streamOn(pair(serve())[1], { respond: (...args) => calls.push(args) });
    await nextTick();
    const asGiven = [
      [{ date: "mine" }, {}],
      [{}, { sendDate: false }],
      [["a", "b"], undefined],
    ];
    for (const args of [[{ a: "b" }, { sendDate: true }], [], ...asGiven]) stream.respond(...args);
    expect(calls).toEqual([
      [{ a: "b", date: VIRTUAL }, { sendDate: true }],
      [{ date: VIRTUAL }, undefined],
      ...asGiven,
    ]);
  });
});

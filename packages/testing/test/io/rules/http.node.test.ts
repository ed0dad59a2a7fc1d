import { channel } from "node:diagnostics_channel";
import { beforeEach, describe, expect, test } from "vitest";
import { TestScheduler } from "@tickwise/testing";
import { callBack, hide, own, resource } from "../../imitation/handles.js";
import { real, useEventLoop } from "../../imitation/real-time.js";
import { connect, imitateSockets, pair, serve } from "../../imitation/sockets.js";
import { after, outcomeOf, paceBeside, sleepBeside } from "./support.js";

useEventLoop();
beforeEach(imitateSockets);

const VIRTUAL = "Tue, 01 Jan 2030 00:00:00 GMT";
const install = () => new TestScheduler({ start: "2030-01-01" }).install();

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

  test.for([
    ["it is turned off", false, {}],
    ["host time is not installed", true, { host: false }],
    ["I/O is not watched", true, { io: false }],
  ])("is left alone if %s", async ([, sendDate, options]) => {
    const { result } = await outcomeOf(() => headOf({}, sendDate), options);
    expect(result).toContain("Date: real");
  });
});

describe("an HTTP/2 stream", () => {
  function streamOn(socket, fields = {}) {
    const [handle, session] = [resource("HTTP2STREAM"), {}];
    hide(session, "socket", socket);
    return own(handle, { handle, session, destroyed: false, ...fields });
  }

  test.for([
    ["its socket hears something else", 2000, (socket) => socket.receive()],
    ["it has half of its answer", 2000, (_, stream) => callBack(stream.handle)],
    ["it closes", 500, (_, stream) => (stream.destroyed = true)],
  ])("of a client, where after 500 ms %s, gets real pace until %d", async ([, ms, at500]) => {
    const socket = connect();
    const pace = await paceBeside(() => {
      const stream = streamOn(socket);
      after(500, () => at500(socket, stream));
    });
    expect(pace).toBe(`real pace until ${ms}`);
  });

  test("that gets no answer is named in a note", async () => {
    const socket = connect();
    const { notes } = await sleepBeside(() => streamOn(socket));
    expect(notes).toEqual([expect.stringMatching(/^an HTTP\/2 request.*raise ioTimeout/)]);
  });

  test("to a server on the same clock is no question, and neither is the server's", async () => {
    const pace = await paceBeside(() => {
      const [client, accepted] = pair(serve());
      streamOn(client);
      streamOn(accepted, { respond() {} });
    });
    expect(pace).toBe("moves");
  });

  test("that has lost its session or its socket is not waited for", async () => {
    const lose = () => [streamOn(undefined, { session: undefined }), streamOn({ _handle: null })];
    expect(await paceBeside(lose)).toBe("moves");
  });

  test("of a server is dated, unless that is stated or turned off", async () => {
    using _ = install();
    const calls = [];
    const stream = streamOn(pair(serve())[1], { respond: (...args) => calls.push(args) });
    await real.settle();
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

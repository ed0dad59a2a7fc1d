import http2 from "node:http2";
import { secureClient, secureServer } from "./certificate.js";
import { destroyedRow, duplexRows, host, idleRow, ignore, next, opened, quiet } from "./rows.js";
import { readableRows, row, serve, writableRow } from "./rows.js";
import { secureServerRows, serverRows, TLS } from "./sockets.js";

const POST = { ":method": "POST" };
/** More than one frame of headers may hold. */
const TOO_LARGE = { large: "x".repeat(90_000) };
const createSecure = (options = {}) => http2.createSecureServer({ ...secureServer, ...options });
const connect = (t, port, scheme = "http") =>
  opened(t, http2.connect(`${scheme}://${host}:${port}`, secureClient));

/** Calls `body` as the other party, unless `side` is the one that is on the clock. */
const as = (t, side, own, body) => (side === own ? body() : t.peer(body));

/** Two sessions, of which the server's or the client's is made on the clock. */
async function sessions(t, own, watch = (_session): unknown => undefined) {
  const server = as(t, "Server", own, createSecure);
  const port = await as(t, "Server", own, () => serve(t, server));
  const Client = as(t, "Client", own, () => connect(t, port, "https"));
  if (own === "Client") watch(Client);
  else server.on("session", watch);
  const [[Server]] = await Promise.all([next(server, "session"), next(Client, "connect")]);
  return { Server: quiet(Server), Client };
}

/** The two ends of a stream, the one on the clock first. */
async function streams(t, own, options = {}) {
  const { Server, Client } = await sessions(t, own);
  const client = quiet(as(t, "Client", own, () => Client.request(POST, options)));
  const server = quiet((await next(Server, "stream"))[0]);
  server.respond({}, options);
  return own === "Server" ? [server, client] : [client, server];
}

const http2ServerRows = (kind, create, scheme) => [
  row(`${kind} serves`, { [kind]: "session stream request checkContinue" }, async (t) => {
    const port = await serve(t, t.watch(kind, create()));
    const client = t.peer(() => connect(t, port, scheme));
    for (const headers of [{}, { expect: "100-continue" }])
      t.peer(() => quiet(client.request(headers)));
  }),
  row(`${kind} has an idle session fail`, { [kind]: "timeout sessionError" }, async (t) => {
    const server = t.watch(kind, create().setTimeout(5));
    const port = await serve(t, server);
    t.peer(() => connect(t, port, scheme));
    const [session] = await next(server, "timeout");
    t.peer(() => session.destroy(new Error("destroyed")));
  }),
];

function sideRows(own, other) {
  const [session, stream] = [`${own}Http2Session`, `${own}Http2Stream`];
  const ownSession = async (t) => (await sessions(t, own))[own];
  const ownStream = async (t, act = (_other): unknown => undefined) => {
    const [mine, theirs] = await streams(t, own);
    t.peer(() => act(theirs));
    return mine;
  };
  return [
    row(
      `${session} greets and parts`,
      { [session]: "connect localSettings remoteSettings ping goaway close" },
      async (t) => {
        const theirs = (await sessions(t, own, (mine) => t.watch(session, mine)))[other];
        t.peer(() => theirs.ping(() => theirs.close()));
      },
    ),
    destroyedRow(session, ownSession),
    idleRow(session, ownSession),
    ...duplexRows(stream, ownStream),
    destroyedRow(stream, ownStream, "aborted"),
    idleRow(stream, ownStream),
    row(`${stream} has trailers`, { [stream]: "wantTrailers trailers" }, async (t) => {
      const [mine, theirs] = await streams(t, own, { waitForTrailers: true });
      t.watch(stream, mine);
      for (const end of [mine, theirs]) {
        end.on("wantTrailers", () => end.sendTrailers({ a: "b" }));
        t.peer(() => end.resume().end("a"));
      }
    }),
    row(`${stream} cannot send a frame`, { [stream]: "frameError" }, async (t) => {
      const { Server, Client } = await sessions(t, own);
      if (own === "Client") return t.watch(stream, quiet(Client.request(TOO_LARGE)));
      t.peer(() => quiet(Client.request()));
      const [mine] = await next(Server, "stream");
      t.peer(() => t.watch(stream, quiet(mine)).respond(TOO_LARGE));
    }),
  ];
}

/** The request and response of the compatibility API. `act` gets the other party's stream. */
async function served(t, act = ignore as (stream) => unknown) {
  const server = http2.createServer();
  const port = await serve(t, server);
  t.peer(() => act(quiet(connect(t, port).request(POST)).resume()));
  return next(server, "request");
}

export const HTTP2_ROWS = [
  ...serverRows("Http2Server", http2.createServer),
  ...secureServerRows("Http2SecureServer", createSecure),
  ...http2ServerRows("Http2Server", http2.createServer, "http"),
  ...http2ServerRows("Http2SecureServer", createSecure, "https"),
  row("Http2SecureServer gets no protocol", { Http2SecureServer: "unknownProtocol" }, async (t) => {
    const port = await serve(t, t.watch("Http2SecureServer", createSecure()));
    t.peer(() => opened(t, TLS.connect({ port })));
  }),
  ...sideRows("Server", "Client"),
  ...sideRows("Client", "Server"),
  row("ServerHttp2Session gets a stream", { ServerHttp2Session: "stream" }, async (t) => {
    const { Client } = await sessions(t, "Server", (mine) => t.watch("ServerHttp2Session", mine));
    t.peer(() => quiet(Client.request()));
  }),
  row(
    "a client hears all that a server can say",
    {
      ClientHttp2Session: "altsvc origin stream",
      ClientHttp2Stream: "continue headers response push",
    },
    async (t) => {
      const { Server, Client } = await sessions(t, "Client");
      t.watch("ClientHttp2Session", Client);
      Client.on("stream", (pushed) => t.watch("ClientHttp2Stream", quiet(pushed)));
      t.watch("ClientHttp2Stream", quiet(Client.request()));
      const [stream] = await next(Server, "stream");
      t.peer(() => {
        Server.altsvc('h2=":1"', stream.id);
        Server.origin("https://localhost");
        quiet(stream).additionalHeaders({ ":status": 100 });
        stream.pushStream({ ":path": "/more" }, (_, pushed) => quiet(pushed).respond());
        stream.respond();
      });
    },
  ),
  row("ClientHttp2Stream waits for its session", { ClientHttp2Stream: "ready" }, async (t) => {
    const port = await t.peer(() => serve(t, http2.createServer()));
    t.watch("ClientHttp2Stream", quiet(t.peer(() => connect(t, port)).request()));
  }),
  ...readableRows(
    "Http2ServerRequest",
    async (t) => (await served(t, (stream) => stream.end("a")))[0],
  ),
  writableRow("Http2ServerResponse", async (t) => (await served(t))[1]),
  row(
    "an HTTP/2 client gives up",
    { Http2ServerRequest: "aborted close", Http2ServerResponse: "close" },
    async (t) => {
      let client;
      const [request, response] = await served(t, (stream) => (client = stream));
      t.watch("Http2ServerRequest", request);
      t.watch("Http2ServerResponse", response);
      t.peer(() => client.destroy());
    },
  ),
];

import http from "node:http";
import https from "node:https";
import { secureServer } from "./certificate.js";
import { destroyedRow, duplexRows, host, idleRow, ignore, next, opened, quiet } from "./rows.js";
import { readableRows, row, serve, writableRow } from "./rows.js";
import { secureServerRows, serverRows, TCP, TLS } from "./sockets.js";

const head = (fields = "") => `GET / HTTP/1.1\r\nHost: a\r\n${fields}\r\n`;
const UPGRADE = "Connection: upgrade\r\nUpgrade: echo\r\n";
/** What a client sends to provoke each event of a server. */
const SENT = {
  request: head(),
  checkContinue: head("Expect: 100-continue\r\n"),
  checkExpectation: head("Expect: more\r\n"),
  clientError: "no request\r\n\r\n",
  connect: "CONNECT localhost:1 HTTP/1.1\r\nHost: a\r\n\r\n",
  dropRequest: head() + head(),
  upgrade: head(UPGRADE),
  timeout: "",
};
/** What a server sends to provoke each event of a request. */
const ANSWERED = {
  response: "HTTP/1.1 200 OK\r\n\r\n",
  continue: "HTTP/1.1 100 Continue\r\n\r\n",
  information: "HTTP/1.1 102 Processing\r\n\r\n",
  connect: "HTTP/1.1 200 OK\r\n\r\n",
  upgrade: `HTTP/1.1 101 Switching Protocols\r\n${UPGRADE}\r\n`,
};

const createSecure = (options = {}) => https.createServer({ ...secureServer, ...options });

const httpServerRows = (kind, create, { connect }) =>
  Object.entries(SENT).map(([event, text]) =>
    row(`${kind} gets its ${event}`, { [kind]: event }, async (t) => {
      const server = t.watch(kind, Object.assign(create(), { maxRequestsPerSocket: 1 }));
      if (event === "timeout") server.setTimeout(5);
      const port = await serve(t, server);
      t.peer(() => opened(t, connect({ port })).write(text));
    }),
  );

const post = (t, port, options = {}) =>
  opened(t, http.request({ host, port, method: "POST", agent: false, ...options }));

/** The request and response of a server on the clock. `act` gets the other party's request. */
async function served(t, act = (request): unknown => request.write("a")) {
  const server = http.createServer();
  const port = await serve(t, server);
  t.peer(() => act(post(t, port).on("response", (response) => quiet(response).resume())));
  return (await next(server, "request")).map(quiet);
}

/** A request on the clock. `answer` is the other party's request listener. */
async function asked(t, answer = ignore as http.RequestListener) {
  return post(t, await t.peer(() => serve(t, http.createServer(answer))));
}

const responseOf = async (t, answer = (_, response): unknown => response.write("a")) =>
  quiet((await next((await asked(t, answer)).end(), "response"))[0]);

async function upgraded(t, act) {
  const server = http.createServer();
  const port = await serve(t, server);
  const client = t.peer(() => opened(t, TCP.connect({ port })));
  client.write(SENT.upgrade);
  const [, socket] = await next(server, "upgrade");
  t.peer(() => act(client));
  return quiet(socket);
}

const [REQUEST, RESPONSE] = ["http.ClientRequest", "http.ServerResponse"];
const [RECEIVED, ANSWER] = ["server's http.IncomingMessage", "client's http.IncomingMessage"];

export const HTTP_ROWS = [
  ...serverRows("http.Server", http.createServer),
  ...secureServerRows("https.Server", createSecure),
  ...httpServerRows("http.Server", http.createServer, TCP),
  ...httpServerRows("https.Server", createSecure, TLS),
  ...duplexRows("upgraded net.Socket", upgraded),

  ...Object.entries(ANSWERED).map(([event, text]) =>
    row(`${REQUEST} gets its ${event}`, { [REQUEST]: `socket ${event}` }, async (t) => {
      const server = t.peer(TCP.createServer);
      server.on("connection", (socket) => quiet(socket).once("data", () => socket.write(text)));
      const port = await t.peer(() => serve(t, server));
      t.watch(REQUEST, post(t, port, event === "connect" ? { method: "CONNECT" } : {})).end();
    }),
  ),
  writableRow(REQUEST, (t) => asked(t, (request) => request.resume())),
  destroyedRow(REQUEST, asked),
  idleRow(REQUEST, asked),
  row(`${REQUEST} is aborted`, { [REQUEST]: "abort" }, async (t) => {
    const request = t.watch(REQUEST, await asked(t));
    t.peer(() => request.abort());
  }),

  writableRow(RESPONSE, async (t) => (await served(t))[1]),
  idleRow(RESPONSE, async (t) => (await served(t))[1]),
  row(
    `${RESPONSE} is written after its end`,
    { [RESPONSE]: "prefinish error close" },
    async (t) => {
      const response = t.watch(RESPONSE, (await served(t))[1]);
      t.peer(() => response.end().write("a"));
    },
  ),

  ...readableRows(RECEIVED, async (t) => (await served(t, (request) => request.end("a")))[0]),
  destroyedRow(RECEIVED, async (t) => (await served(t))[0], "aborted error close"),
  idleRow(RECEIVED, async (t) => (await served(t))[0]),
  row(`${RECEIVED} loses its client`, { [RECEIVED]: "aborted error close" }, async (t) => {
    let client;
    t.watch(RECEIVED, (await served(t, (request) => (client = request).write("a")))[0]);
    t.peer(() => client.destroy());
  }),

  ...readableRows(ANSWER, (t) => responseOf(t, (_, response) => response.end("a"))),
  destroyedRow(ANSWER, responseOf, "aborted error close"),
  idleRow(ANSWER, responseOf),
];

import { constants } from "node:crypto";
import dgram from "node:dgram";
import net from "node:net";
import tls from "node:tls";
import { secureClient, secureServer } from "./certificate.js";
import { duplexRows, host, idleRow, ignore, next, opened, quiet, row, serve } from "./rows.js";

export const TCP = {
  createServer: () => net.createServer({ allowHalfOpen: true }),
  connect: (options) => net.connect({ host, allowHalfOpen: true, ...options }),
  accepted: "connection",
};
export const TLS = {
  createServer: (options = {}) => tls.createServer({ ...secureServer, ...options }),
  connect: (options) => tls.connect({ host, ...secureClient, ...options }),
  accepted: "secureConnection",
};

/** The rows of what every server inherits from `net.Server`. */
export const serverRows = (kind, create) => [
  row(`${kind} fills up and closes`, { [kind]: "listening connection drop close" }, async (t) => {
    const server = t.watch(kind, Object.assign(create(), { maxConnections: 1 }));
    const port = await serve(t, server);
    const connect = () => t.peer(() => opened(t, TCP.connect({ port })));
    connect();
    const [socket] = await next(server, "connection");
    connect();
    await next(server, "drop");
    t.peer(() => [server.close(), socket.destroy()]);
  }),
  row(`${kind} finds its port taken`, { [kind]: "error" }, async (t) => {
    const [server, port] = [t.watch(kind, create()), await serve(t, net.createServer())];
    server.listen(port, host);
  }),
];

/** The rows of what every secure server inherits from `tls.Server`. */
export const secureServerRows = (kind, create) => [
  ...serverRows(kind, create),
  row(
    `${kind} shakes hands twice`,
    { [kind]: "keylog newSession OCSPRequest resumeSession secureConnection" },
    async (t) => {
      const server = t.watch(kind, create({ secureOptions: constants.SSL_OP_NO_TICKET }));
      for (const event of ["newSession", "OCSPRequest", "resumeSession"])
        server.on(event, (...args) => args.at(-1)());
      const options = { port: await serve(t, server), ALPNProtocols: ["h2", "http/1.1"] };
      const connect = (more) => t.peer(() => opened(t, TLS.connect({ ...options, ...more })));
      const [session] = await next(connect({ requestOCSP: true }), "session");
      connect({ session });
    },
  ),
  row(`${kind} gets plain text`, { [kind]: "tlsClientError" }, async (t) => {
    const port = await serve(t, t.watch(kind, create()));
    t.peer(() => opened(t, TCP.connect({ port })).end("no handshake\r\n"));
  }),
];

function socketRows(kind, { createServer, connect, accepted }) {
  const client = async (t, act) => {
    const server = t.peer(createServer).on(accepted, (socket) => act(quiet(socket)));
    return opened(t, connect({ port: await t.peer(() => serve(t, server)) }));
  };
  const served = async (t, act) => {
    const server = createServer();
    const port = await serve(t, server);
    t.peer(() => act(opened(t, connect({ port }))));
    return quiet((await next(server, accepted))[0]);
  };
  return [
    ...duplexRows(kind, client),
    ...duplexRows(`accepted ${kind}`, served),
    idleRow(kind, (t) => client(t, ignore)),
    idleRow(`accepted ${kind}`, (t) => served(t, ignore)),
    row(`${kind} connects`, { [kind]: "lookup connectionAttempt connect ready" }, async (t) => {
      const port = await t.peer(() => serve(t, createServer()));
      const lookup = (_name, _options, done) => t.peer(() => process.nextTick(done, null, host, 4));
      const options = { port, host: "localhost", lookup, autoSelectFamily: false };
      t.watch(kind, opened(t, connect(options)));
    }),
    row(`${kind} is refused`, { [kind]: "connectionAttemptFailed error" }, async (t) => {
      // The port of a bound client is ours, and nothing listens on it.
      const port = await serve(t, TCP.createServer());
      const bound = opened(t, TCP.connect({ port, localAddress: host }));
      await next(bound, "connect");
      t.watch(kind, connect({ port: bound.localPort }));
    }),
  ];
}

export const SOCKET_ROWS = [
  ...serverRows("net.Server", TCP.createServer),
  ...secureServerRows("tls.Server", TLS.createServer),
  ...socketRows("net.Socket", TCP),
  ...socketRows("tls.TLSSocket", TLS),
  row(
    "tls.TLSSocket shakes hands",
    { "tls.TLSSocket": "keylog OCSPResponse secure secureConnect session" },
    async (t) => {
      const port = await t.peer(() => serve(t, TLS.createServer()));
      t.watch("tls.TLSSocket", opened(t, TLS.connect({ port, requestOCSP: true })));
    },
  ),
  row(
    "dgram.Socket talks to itself",
    { "dgram.Socket": "listening connect message error close" },
    async (t) => {
      const socket = t.watch("dgram.Socket", dgram.createSocket("udp4"));
      await next(socket.bind(0, host), "listening");
      const { port } = socket.address();
      t.peer(() => socket.connect(port, host, () => socket.send("a")));
      await next(socket, "message");
      const second = t.watch("dgram.Socket", dgram.createSocket("udp4"));
      t.peer(() => second.bind(port, host));
      await next(second, "error");
      t.peer(() => [socket.close(), second.close()]);
    },
  ),
];

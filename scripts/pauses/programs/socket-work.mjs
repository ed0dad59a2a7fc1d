// Each kind sends data to a server of its own process, which sends it back after `delay`.
import { randomBytes } from "node:crypto";
import { once } from "node:events";
import http from "node:http";
import http2 from "node:http2";
import net from "node:net";
import { buffer } from "node:stream/consumers";
import tls from "node:tls";
import { WebSocket, WebSocketServer } from "ws";
import { HOST, serving } from "./loopback.mjs";
import { sleep } from "./sleep.mjs";

/** More than one read takes in, and more than one window of HTTP/2. */
const DATA = randomBytes(512 * 1024);

/** TLS on a key that both sides know needs no certificate. */
const PSK = { ciphers: "PSK+HIGH", maxVersion: "TLSv1.2" };
const KEY = Buffer.alloc(16, 1);

function echoAfter(delay, input, output = input) {
  const chunks = [];
  input.on("data", (chunk) => chunks.push(chunk));
  input.on("end", () => setTimeout(() => output.end(Buffer.concat(chunks)), delay));
}

const isEcho = async (stream) => (await buffer(stream)).equals(DATA);
const httpEcho = (delay) => (request, response) => echoAfter(delay, request, response);

function overTcp(delay) {
  const server = net.createServer({ allowHalfOpen: true }, (socket) => echoAfter(delay, socket));
  return serving(server, (port) => isEcho(net.connect(port, HOST).end(DATA)));
}

function overTls(delay) {
  const options = { ...PSK, allowHalfOpen: true, pskCallback: () => KEY };
  const server = tls.createServer(options, (socket) => echoAfter(delay, socket));
  return serving(server, async (port) => {
    const socket = tls.connect(port, HOST, {
      ...PSK,
      pskCallback: () => ({ psk: KEY, identity: "test" }),
      checkServerIdentity: () => undefined,
    });
    await once(socket, "secureConnect");
    return isEcho(socket.end(DATA));
  });
}

function overHttp(delay) {
  return serving(http.createServer(httpEcho(delay)), async (port) => {
    const request = http.request({ host: HOST, port, method: "POST" }).end(DATA);
    const [response] = await once(request, "response");
    return isEcho(response);
  });
}

function overFetch(delay) {
  return serving(http.createServer(httpEcho(delay)), async (port) => {
    const response = await fetch(`http://${HOST}:${port}`, { method: "POST", body: DATA });
    return isEcho(response.body);
  });
}

function overHttp2(delay) {
  return serving(http2.createServer(httpEcho(delay)), async (port) => {
    const session = http2.connect(`http://${HOST}:${port}`);
    const isRight = await isEcho(session.request({ ":method": "POST" }).end(DATA));
    session.close();
    await once(session, "close");
    return isRight;
  });
}

function overWebSocket(delay) {
  const server = http.createServer();
  new WebSocketServer({ server }).on("connection", (socket) =>
    socket.on("message", async (message) => socket.send(await sleep(delay, message))),
  );
  return serving(server, async (port) => {
    const socket = new WebSocket(`ws://${HOST}:${port}`);
    await once(socket, "open");
    socket.send(DATA);
    const [message] = await once(socket, "message");
    socket.close();
    await once(socket, "close");
    return message.equals(DATA);
  });
}

export const socketWork = {
  TCP: overTcp,
  TLS: overTls,
  "node:http": overHttp,
  fetch: overFetch,
  "HTTP/2": overHttp2,
  WebSocket: overWebSocket,
};

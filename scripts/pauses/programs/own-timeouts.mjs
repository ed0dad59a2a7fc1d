// Each kind asks a server that never answers, and says if its own timeout of `ms` ended the wait.
import { once } from "node:events";
import http from "node:http";
import http2 from "node:http2";
import net from "node:net";
import { HOST, serving } from "./loopback.mjs";

const ignore = () => {};

async function timesOut(stream, ms) {
  stream.on("error", ignore).setTimeout(ms);
  await once(stream, "timeout");
  stream.destroy();
  return true;
}

export const ownTimeouts = {
  TCP: (ms) =>
    serving(net.createServer(ignore), (port) => {
      const socket = net.connect(port, HOST);
      socket.write("question");
      return timesOut(socket, ms);
    }),
  "node:http": (ms) =>
    serving(http.createServer(ignore), (port) => timesOut(http.get({ host: HOST, port }), ms)),
  fetch: (ms) =>
    serving(http.createServer(ignore), (port) =>
      fetch(`http://${HOST}:${port}`, { signal: AbortSignal.timeout(ms) }).catch(
        ({ name }) => name === "TimeoutError",
      ),
    ),
  "HTTP/2": (ms) =>
    serving(http2.createServer(ignore), (port) => {
      const session = http2.connect(`http://${HOST}:${port}`).on("error", ignore);
      return timesOut(session.request(), ms).finally(() => session.destroy());
    }),
};

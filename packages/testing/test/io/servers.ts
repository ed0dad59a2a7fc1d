import { spawn } from "node:child_process";
import { once } from "node:events";
import { onTestFinished } from "vitest";

/** Has a server listen on loopback until the test ends. Returns its port. */
export async function listen(server, path?) {
  const sockets = new Set();
  server.on("connection", (socket) => sockets.add(socket));
  onTestFinished(() => {
    server.close();
    for (const socket of sockets) socket.destroy();
  });
  await once(path ? server.listen(path) : server.listen(0, "127.0.0.1"), "listening");
  return server.address().port;
}

/** Starts a loopback server in another process, from the source of an expression. Returns its port. */
export async function listenElsewhere(server) {
  const script = `const server = ${server}; server.listen(0, "127.0.0.1", () => console.log(String(server.address().port)))`;
  const child = spawn(process.execPath, ["-e", script]);
  onTestFinished(() => void child.kill());
  return Number(await once(child.stdout, "data"));
}

/** TLS on a key that both sides know, which needs no certificate. */
const PSK = { ciphers: "PSK+HIGH", maxVersion: "TLSv1.2" };
export const tlsServer = { ...PSK, pskCallback: () => Buffer.alloc(16, 1) };
export const tlsClient = {
  ...PSK,
  pskCallback: () => ({ psk: Buffer.alloc(16, 1), identity: "test" }),
  checkServerIdentity: () => undefined,
};

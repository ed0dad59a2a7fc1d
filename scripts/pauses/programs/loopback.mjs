import { once } from "node:events";

export const HOST = "127.0.0.1";

/** Has `server` listen on loopback for as long as `use(port)` takes, and then closes all its sockets. */
export async function serving(server, use) {
  const sockets = new Set();
  server.on("connection", (socket) => sockets.add(socket));
  await once(server.listen(0, HOST), "listening");
  try {
    return await use(server.address().port);
  } finally {
    for (const socket of sockets) socket.destroy();
    await once(server.close(), "close");
  }
}

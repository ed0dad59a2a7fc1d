import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { createServer } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { spawnGuarded } from "../spawn-guarded.mjs";

const HOST = "127.0.0.1";
/** A server that is not ready after so long has hung. */
const PATIENCE = 60_000;

async function freePort() {
  const probe = createServer();
  await once(probe.listen(0, HOST), "listening");
  const { port } = probe.address();
  await once(probe.close(), "close");
  return port;
}

/** Its own word, unlike an open port, shows that it is this server that listens there. */
function untilReady(server, readyText) {
  let output = "";
  return new Promise((resolve, reject) => {
    const fail = () => reject(new Error(`${server.spawnfile} did not get ready:\n${output}`));
    setTimeout(fail, PATIENCE).unref();
    server.on("error", reject).on("close", fail);
    for (const stream of [server.stdout, server.stderr]) {
      stream.on("data", (text) => (output += text).includes(readyText) && resolve());
    }
  });
}

/** Starts a database on a free loopback port, in a scratch folder that `stop` removes. */
export async function startServer(database) {
  const folder = mkdtempSync(join(tmpdir(), `tickwise-${database.debianPackage}-`));
  let server;
  async function stop() {
    // On SIGINT, Postgres does not wait for its clients.
    if (server?.kill("SIGINT")) await once(server, "exit");
    rmSync(folder, { recursive: true, force: true });
  }

  try {
    const place = { host: HOST, port: await freePort(), folder };
    const { command, args, user, readyText, url } = database.prepare(place);
    server = spawnGuarded(command, args, { ...user, cwd: folder });
    await untilReady(server, readyText);
    return { url, stop };
  } catch (error) {
    await stop();
    throw error;
  }
}

// Runs the tests in test/databases/, and with them the samples of docs/guides/databases.md, against a real Redis
// and a real Postgres that it starts itself. Further arguments go to vitest.
import { once } from "node:events";
import { fileURLToPath } from "node:url";
import { installMissing } from "./databases/install.mjs";
import { postgres } from "./databases/postgres.mjs";
import { redis } from "./databases/redis.mjs";
import { startServer } from "./databases/start-server.mjs";
import { spawnGuarded } from "./spawn-guarded.mjs";

const VITEST = ["node_modules/vitest/vitest.mjs", "run", "--config=vitest.databases.config.ts"];

installMissing([redis, postgres]);

const interrupt = new AbortController();
for (const signal of ["SIGINT", "SIGTERM"]) process.on(signal, () => interrupt.abort());

const servers = [];
try {
  for (const database of [redis, postgres]) servers.push(await startServer(database));
  const vitest = spawnGuarded(process.execPath, [...VITEST, ...process.argv.slice(2)], {
    cwd: fileURLToPath(new URL("..", import.meta.url)),
    env: { ...process.env, REDIS_URL: servers[0].url, DATABASE_URL: servers[1].url },
    stdio: "inherit",
    signal: interrupt.signal,
  });
  const [status] = await once(vitest, "exit");
  process.exitCode = status ?? 1;
} finally {
  await Promise.all(servers.map((server) => server.stop()));
}

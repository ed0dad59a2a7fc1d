import { spawnSync } from "node:child_process";

export const redis = {
  debianPackage: "redis-server",
  isInstalled: () => !spawnSync("redis-server", ["--version"]).error,
  prepare: ({ host, port, folder }) => ({
    command: "redis-server",
    args: ["--bind", host, "--port", `${port}`, "--dir", folder, "--save", ""],
    readyText: "Ready to accept connections",
    url: `redis://${host}:${port}`,
  }),
};

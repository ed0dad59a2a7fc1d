import { execFileSync, spawnSync } from "node:child_process";
import { chownSync, existsSync, readdirSync } from "node:fs";
import { join } from "node:path";

/** Debian keeps the server's programs off the PATH, in a folder for each version. */
const VERSIONS = "/usr/lib/postgresql";

function programOf(name) {
  const folders = (existsSync(VERSIONS) ? readdirSync(VERSIONS) : [])
    .sort((a, b) => Number(b) - Number(a))
    .map((version) => join(VERSIONS, version, "bin"));
  return join(folders.find((folder) => existsSync(join(folder, "postgres"))) ?? "", name);
}

/** Postgres refuses to run as root. */
function userToRunAs() {
  if (process.getuid() !== 0) return undefined;
  const id = (flag) => Number(execFileSync("id", [flag, "nobody"], { encoding: "utf8" }));
  return { uid: id("-u"), gid: id("-g") };
}

export const postgres = {
  debianPackage: "postgresql",
  isInstalled: () => !spawnSync(programOf("postgres"), ["--version"]).error,
  prepare({ host, port, folder }) {
    const user = userToRunAs();
    if (user) chownSync(folder, user.uid, user.gid);
    const settings = ["--username=test", "--auth=trust", "--no-locale", "--no-sync"];
    execFileSync(programOf("initdb"), ["-D", folder, ...settings], { ...user, cwd: folder });
    return {
      command: programOf("postgres"),
      // With no Unix socket, and no waiting for the disk.
      args: ["-D", folder, "-h", host, "-p", `${port}`, "-k", "", "-F"],
      user,
      readyText: "ready to accept connections",
      url: `postgres://test@${host}:${port}/postgres`,
    };
  },
};

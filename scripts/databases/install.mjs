import { execFileSync, spawnSync } from "node:child_process";
import { existsSync } from "node:fs";

function asRoot(...words) {
  const [command, ...args] = process.getuid() === 0 ? words : ["sudo", ...words];
  execFileSync(command, args, { stdio: ["inherit", "ignore", "inherit"] });
}

/** Installs Debian's package of each database that is missing, and leaves none of those running as a service. */
export function installMissing(databases) {
  const names = databases.filter((each) => !each.isInstalled()).map((each) => each.debianPackage);
  if (names.length === 0) return;
  if (spawnSync("apt-get", ["--version"]).error)
    throw new Error(`Install ${names.join(" and ")} first. There is no apt-get here to do it.`);

  console.log(`Installing ${names.join(" and ")}`);
  asRoot("apt-get", "update", "-qq");
  asRoot("env", "DEBIAN_FRONTEND=noninteractive", "apt-get", "install", "-y", "-qq", ...names);
  // Each package starts a service of its own name, and has it start at every boot.
  for (const name of names) {
    asRoot("service", name, "stop");
    if (existsSync("/run/systemd/system")) asRoot("systemctl", "disable", name);
    else asRoot("update-rc.d", name, "disable");
  }
}

// Packs the packages and installs them as users do, in a temporary folder that goes with the process.
import { execFileSync } from "node:child_process";
import { cpSync, mkdirSync, mkdtempSync, readdirSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";

export const root = join(import.meta.dirname, "..");
export const NODE_24 = ["npx", "--yes", "node@24"];

const work = mkdtempSync(join(tmpdir(), "tickwise-packed-"));
process.on("exit", () => rmSync(work, { recursive: true, force: true }));

/** No tool reports home or looks for updates, and one that hangs is ended. */
export const childOptions = {
  timeout: 1_800_000,
  env: {
    ...process.env,
    DO_NOT_TRACK: "1",
    NG_CLI_ANALYTICS: "false",
    DENO_NO_UPDATE_CHECK: "1",
    npm_config_update_notifier: "false",
  },
};

/** Shows a command and runs it. Throws if it fails. */
export function run(cwd, command, ...args) {
  console.log(`\n$ ${[command, ...args].join(" ")}`);
  execFileSync(command, args, { ...childOptions, cwd, stdio: "inherit" });
}

/** Returns the paths of the tarballs. */
export function pack() {
  const packed = newFolder("packed");
  const packages = ["./packages/scheduler", "./packages/testing"];
  run(root, "npm", "pack", "--loglevel=error", "--pack-destination", packed, ...packages);
  return readdirSync(packed).map((name) => join(packed, name));
}

/** Makes a folder where nothing of the checkout can be resolved. Returns its path. */
export function newFolder(name) {
  mkdirSync(join(work, name));
  return join(work, name);
}

/** Copies a folder of the repository to a new one. Returns its path. */
export function copyOut(source, name) {
  const folder = newFolder(name);
  const filter = (path) => basename(path) !== "node_modules";
  cpSync(join(root, source), folder, { recursive: true, filter });
  return folder;
}

/** Installs `packages`, and whatever the folder's manifest and lock file name. */
export function install(folder, packages) {
  const quietly = ["--no-audit", "--no-fund", "--loglevel=error"];
  run(folder, "npm", "install", "--save-dev", ...quietly, ...packages);
}

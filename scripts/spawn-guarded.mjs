import { spawn } from "node:child_process";

/** It reads a line if the child has ended, and the end of its input if this process has. */
const GUARD = 'read -r ended || { kill -TERM "$0"; kill -CONT "$0"; }';

/**
 * Like `spawn`, but the child does not outlive this process, even if it is stopped at the time and
 * this process is killed with no chance to clean up.
 */
export function spawnGuarded(command, args, options) {
  const child = spawn(command, args, options);
  if (child.pid === undefined) return child;
  // Detached, so that Ctrl-C does not reach it.
  const guard = spawn("sh", ["-c", GUARD, String(child.pid)], {
    detached: true,
    stdio: ["pipe", "ignore", "ignore"],
  });
  child.on("exit", () => guard.stdin.end("\n"));
  return child;
}

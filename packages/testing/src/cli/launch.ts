import { startRealTimer } from "@tickwise/scheduler/internal/engine";
import { children, os, process } from "./node.js";
import { Refusal } from "./refusal.js";
import { quoted } from "./text.js";

/** How to start a command. */
export interface Launch {
  readonly env: Record<string, string | undefined>;
  /** The descriptor of a file, or the command's own output. */
  readonly output: number | "inherit";
  /** Ends it, with all that it has started. */
  readonly signal: AbortSignal;
}

/** The real ms that a command gets to clean up after it is asked to stop. */
const GRACE = 2000;
const isWindows = process.platform === "win32";

/** Runs a command in a process group of its own, which is empty afterwards. Gives its exit code. */
export function launch(command: readonly string[], how: Launch): Promise<number> {
  const { env, output, signal } = how;
  const options = { env, stdio: ["ignore", output, output] };
  // On Windows, npm and the runners are scripts that only a shell can start.
  const child = isWindows
    ? children.spawn(quoted(command), [], { ...options, shell: true })
    : children.spawn(command[0]!, command.slice(1), { ...options, detached: true });
  let cancelKill: (() => void) | undefined;
  const stop = (): void => {
    signalAll(child.pid, "SIGTERM");
    cancelKill = startRealTimer(() => signalAll(child.pid, "SIGKILL"), GRACE);
  };
  signal.addEventListener("abort", stop);

  return new Promise<number>((resolve, reject) => {
    child.on("exit", (code, name) => resolve(code ?? 128 + os.constants.signals[name!]!));
    child.on("error", ({ message }) =>
      reject(new Refusal(`The test command ${quoted(command)} could not start: ${message}`)),
    );
  }).finally(() => {
    signal.removeEventListener("abort", stop);
    cancelKill?.();
    if (!isWindows) signalAll(child.pid, "SIGKILL");
  });
}

function signalAll(pid: number | undefined, signal: string): void {
  if (pid === undefined) return;
  try {
    if (isWindows) children.spawn("taskkill", ["/pid", String(pid), "/t", "/f"], {});
    else process.kill(-pid, signal);
  } catch {
    // None of them is left.
  }
}

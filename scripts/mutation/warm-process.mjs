import { fork } from "node:child_process";
import { once } from "node:events";

/** Copies of the kit pile up in a process, and slow it down. */
const MOST_RUNS = 400;

/** The worker, which is replaced whenever it hangs, dies or is spoilt. */
export class WarmProcess {
  #child;
  #runs = 0;

  /** Gives the worker's reply, with the `index` of the last test that began. `limitOf` gives its milliseconds. */
  async run(request, limitOf) {
    if (!this.#child) await this.#start();
    const child = this.#child;
    let [index, timer] = [request.indices[0], undefined];
    const reply = await new Promise((resolve) => {
      const wait = (ms) => {
        clearTimeout(timer);
        timer = setTimeout(resolve, ms, {
          failure: "It timed out.",
          timedOut: true,
          isSpoilt: true,
        });
      };
      child.once("exit", () => resolve({ failure: "The process died.", isSpoilt: true }));
      child.on("message", (message) => {
        if (message.started === undefined) resolve(message);
        else wait(limitOf((index = message.started)));
      });
      wait(10_000);
      child.send(request, () => {});
    });
    clearTimeout(timer);
    child.removeAllListeners();
    if (reply.isSpoilt || ++this.#runs > MOST_RUNS) this.stop();
    return { ...reply, index };
  }

  /** Ends the process, and those that its tests started. */
  stop() {
    try {
      if (this.#child) process.kill(-this.#child.pid, "SIGKILL");
    } catch {
      // It has ended already.
    }
    this.#child = undefined;
    this.#runs = 0;
  }

  async #start() {
    const options = { stdio: ["ignore", "ignore", "ignore", "ipc"], detached: true, execArgv: [] };
    this.#child = fork(new URL("worker.mjs", import.meta.url), options);
    await once(this.#child, "message", { signal: AbortSignal.timeout(60_000) });
  }
}

import { formatMs } from "@tickwise/scheduler/internal/helpers";
import type { IoGate } from "../../io/io-gate.js";
import type { Watchdog } from "../../liveness/watchdog.js";

/**
 * What the runs of one body have shown of deadlocks. A promise from before the run cannot be seen, so
 * the first deadlock is given the whole stall timeout, and later ones no time. If a body goes on after all, every
 * deadlock gets the whole timeout.
 */
export class Deadlocks {
  #verdict: "deadlocks" | "waitsUnseen" | undefined;

  /** A run has waited in vain, with nothing queued. */
  noteDeadlock(): void {
    this.#verdict ??= "deadlocks";
  }

  /** Fails a run as soon as its body can never settle. Returns a function that ends the watch. */
  watch(io: IoGate, watchdog: Watchdog): () => void {
    const { engine } = io.host;
    const opened = io.followOpened();
    const stopWatching = watchdog.watch({
      idle: () => {
        if (opened.isAnyOpen() || !io.isEmpty) return Infinity;
        return this.#verdict === "deadlocks" ? 0 : io.durations.searchStall;
      },
      onRecovery: () => {
        if (io.isEmpty) this.#verdict = "waitsUnseen";
      },
      describe: () => (this.#verdict === "waitsUnseen" ? undefined : inWords(engine.clock)),
    });
    return () => {
      stopWatching();
      opened.stop();
    };
  }
}

function inWords(clock: number): string {
  return (
    `The body can never settle: it is stalled at ${formatMs(clock)}, with no work ` +
    "queued and nothing real open.\n\nLook for a deadlock, a lock that is not released, or a " +
    "promise that nothing settles. If it waits for real work that began before the run, use " +
    "hold(promise)."
  );
}

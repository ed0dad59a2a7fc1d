import type { CallWatch, PendingCall } from "../doubles/pending-call.js";
import type { Registry } from "../doubles/registry.js";
import type { Watchdog } from "../liveness/watchdog.js";
import { driveWhile } from "./drive-while.js";

/** After the body, so many new calls are waited for, and so many moves of the clock. */
const MOST_FOLLOWERS = 20;
const MOST_STEPS = 1000;
/** The virtual ms that an async function may take beyond the last planned answer. */
const OVERTIME = 1000;

/** The calls that one run's body has made and that are not yet answered. */
export class PendingCalls implements CallWatch {
  isLate = false;
  readonly #own = new Set<PendingCall>();
  readonly #foreign = new Set<PendingCall>();
  #followers = 0;
  #lastDue = 0;

  constructor(
    private readonly registry: Registry,
    readonly fail: (error: unknown, pending: PendingCall) => void,
  ) {}

  /** An unanswered call of another scheduler's service. */
  get foreign(): PendingCall | undefined {
    return [...this.#foreign][0];
  }

  begin(pending: PendingCall): () => void {
    const calls = pending.registry === this.registry ? this.#own : this.#foreign;
    if (!this.isLate || this.#followers++ < MOST_FOLLOWERS) calls.add(pending);
    if (this.#own.has(pending)) this.#lastDue = Math.max(this.#lastDue, pending.due);
    return () => void calls.delete(pending);
  }

  /**
   * From inside the run, once the body has ended. Says whether the clock was free to move.
   *
   * @param patience The real milliseconds for which something may hold the clock.
   */
  async finish(watchdog: Watchdog, patience: number): Promise<boolean> {
    this.isLate = true;
    if (this.#own.size === 0) return true;
    const { engine } = this.registry;
    const ended = engine.clock;
    const horizon = (): number => Math.max(this.#lastDue, ended) + OVERTIME;
    let steps = 0;
    return driveWhile(
      engine,
      watchdog,
      patience,
      (step) => this.#own.size > 0 && steps++ < MOST_STEPS && engine.clock + step <= horizon(),
    );
  }
}

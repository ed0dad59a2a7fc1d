import { NOT_QUEUED, type Engine, type Task } from "@tickwise/scheduler/internal/engine";

/** Tells whether a clock that stands still is keeping the same timers waiting as before. */
export class WaitingTimers {
  /** While the oldest is queued, there is no need to look at the rest. */
  #oldest: Task | undefined;
  #clock = NaN;
  #nextRank = 0;

  constructor(private readonly engine: Engine) {}

  /** Whether all that were queued at the last call have been cancelled since. */
  areAllCancelled(): boolean {
    const { clock, nextRank } = this.engine;
    const [hasMoved, firstNew] = [clock !== this.#clock, this.#nextRank];
    [this.#clock, this.#nextRank] = [clock, nextRank];
    if (hasMoved || nextRank === firstNew) return false;
    if (this.#oldest && this.#oldest.slot !== NOT_QUEUED) return false;
    const oldest = this.engine.oldest();
    this.#oldest = oldest?.task;
    return oldest !== undefined && oldest.rank >= firstNew;
  }
}

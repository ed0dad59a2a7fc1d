import { Origin } from "@tickwise/scheduler/internal/engine";
import type { Durations } from "../../liveness/durations.js";
import { runningTime } from "../../liveness/running-time.js";
import type { Demand, Wait } from "../waits.js";

/**
 * Work that should end by itself, but may turn out to need a timer or another page. The clock waits for
 * one grace after its last sign of life, and then treats it as a question.
 */
export class ExpectedWork implements Wait {
  readonly origin = Origin.capture();
  #aliveAt = runningTime();

  /** @param isSureToEnd Whether it has a real timeout of its own, so that `ioTimeout` does not apply. */
  constructor(
    readonly what: string,
    readonly isSureToEnd = false,
  ) {}

  /** It has shown a sign of life, so its grace begins again. */
  renew(): void {
    this.#aliveAt = runningTime();
  }

  demand(now: number, { grace, ioTimeout }: Durations): Demand {
    const silent = now - this.#aliveAt;
    if (silent < grace) return "computing";
    if (this.isSureToEnd || silent < grace + ioTimeout)
      return { guess: "unseen", waited: grace, isPaced: true };
    return { guess: "unanswered", waited: grace + ioTimeout };
  }
}

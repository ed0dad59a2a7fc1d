import { queueRealTask } from "@tickwise/scheduler/internal/engine";
import { formatMs } from "@tickwise/scheduler/internal/helpers";
import type { Durations } from "../liveness/durations.js";
import { runningTime } from "../liveness/running-time.js";
import type { IoGate } from "./io-gate.js";
import { describeWait, type Demand, type Lapse, type Wait } from "./waits.js";

/** What all that is open asks of the clock. */
export interface Survey {
  /** Some work that the clock must wait for: one that is sure to end, if there is any. */
  work: Wait | undefined;
  isSureToEnd: boolean;
  isPaced: boolean;
  /** What could still answer, though the clock no longer waits for it. */
  readonly lapsed: (Lapse & { readonly wait: Wait })[];
}

/** What is over is dropped at each survey, and also whenever there are so many more. */
const PRUNE_EVERY = 256;

/** The real things that the code on one clock has open. */
export class OpenWaits {
  readonly #waits = new Set<Wait>();
  #pruneAt = PRUNE_EVERY;

  constructor(private readonly durations: Durations) {}

  get isEmpty(): boolean {
    return this.#waits.size === 0;
  }

  add(wait: Wait): void {
    this.#waits.add(wait);
    if (this.#waits.size < this.#pruneAt) return;
    // Not at once: what is being added is only half made.
    this.#pruneAt = Infinity;
    queueRealTask(() => {
      this.survey();
      this.#pruneAt = 2 * this.#waits.size + PRUNE_EVERY;
    });
  }

  /** Says whether it was open. */
  delete(wait: Wait): boolean {
    return this.#waits.delete(wait);
  }

  clear(): void {
    this.#waits.clear();
  }

  survey(now = runningTime()): Survey {
    const survey: Survey = { work: undefined, isSureToEnd: false, isPaced: false, lapsed: [] };
    for (const wait of this.#waits) {
      const demand = wait.demand(now, this.durations);
      if (typeof demand === "object") survey.lapsed.push({ ...demand, wait });
      if (isPaced(demand)) {
        survey.isPaced = true;
        if (wait.isSureToEnd) survey.isSureToEnd = true;
      } else if (demand === "over") this.#waits.delete(wait);
      else if (demand === "busy") survey.work ??= wait;
      else if (demand === "computing") [survey.work, survey.isSureToEnd] = [wait, true];
    }
    return survey;
  }

  /** Whether a question is out to a peer that runs on that clock. */
  awaits(other: IoGate): boolean {
    const now = runningTime();
    return [...this.#waits].some(
      (wait) => wait.servedBy === other && wait.demand(now, this.durations) === "paced",
    );
  }

  /** In words, what the code may be waiting for, and what is open but idle. */
  describe(): { awaited: string[]; idle: string[] } {
    const [now, awaited, idle]: [number, string[], string[]] = [runningTime(), [], []];
    for (const wait of this.#waits) {
      const demand = wait.demand(now, this.durations);
      if (typeof demand !== "object") {
        if (demand !== "over") (demand === "idle" ? idle : awaited).push(describeWait(wait));
      } else if (demand.guess === "unanswered" || demand.guess === "unfinished") {
        awaited.push(
          `${describeWait(wait)}, which has not answered in ${formatMs(demand.waited)} ms of real ` +
            "time. If it is just slow, raise ioTimeout.",
        );
      } else (demand.isPaced ? awaited : idle).push(describeWait(wait));
    }
    return { awaited, idle };
  }
}

function isPaced(demand: Demand): boolean {
  return typeof demand === "object" ? demand.isPaced === true : demand === "paced";
}

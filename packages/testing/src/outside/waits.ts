import { Origin, realNow } from "@tickwise/scheduler/internal/engine";

/**
 * What something open asks of the clock: to stand still (`busy`), to go no faster than real time
 * (`paced`), or nothing for now (`idle`, or `silent` if it has just run out of time) or for good (`over`).
 */
export type Demand = "busy" | "paced" | "silent" | "idle" | "over";

/** Something real that the code on a clock has open. */
export interface Wait {
  /** What it is, in words. */
  readonly what: string;
  readonly origin: Origin | undefined;
  demand(now: number, ioTimeout: number): Demand;
}

/** How long after an answer more may be on its way, in real milliseconds. */
const LINGER = 100;
/** An answer that is unfinished after so long is taken for a stream, which must not slow the clock for good. */
const LONGEST_ANSWER = 2000;

/** Work that ends by itself. */
export class Work implements Wait {
  constructor(
    readonly what: string,
    readonly demand: (now: number, ioTimeout: number) => Demand = () => "busy",
    readonly origin = Origin.capture(),
  ) {}
}

/** An exchange with something that may never answer. */
export class Exchange {
  #askedAt = -Infinity;
  #heardAt = -Infinity;
  #awaited = false;

  /** An answer is expected from now on. */
  ask(): void {
    this.#askedAt = this.#heardAt = realNow();
    this.#awaited = true;
  }

  answer(): void {
    this.#heardAt = realNow();
    this.#awaited = false;
  }

  /** @param isUnfinished Whether the answer so far is known to be only a part. */
  demand(now: number, ioTimeout: number, isUnfinished = false): Demand {
    const patience = this.#awaited ? ioTimeout : Math.min(LINGER, ioTimeout);
    if (now - this.#heardAt < patience) return "paced";
    const awaitsRest = isUnfinished && this.#askedAt > -Infinity;
    if (awaitsRest && now - this.#askedAt < Math.min(LONGEST_ANSWER, ioTimeout)) return "paced";
    if (!this.#awaited && !awaitsRest) return "idle";
    this.#awaited = false;
    this.#askedAt = this.#heardAt = -Infinity;
    return "silent";
  }
}

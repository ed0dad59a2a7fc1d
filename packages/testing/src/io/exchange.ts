import type { Durations } from "../liveness/durations.js";
import { runningTime } from "../liveness/running-time.js";
import { currentIo } from "../scope/scopes.js";
import { Work, type Demand } from "./waits.js";

type Patience = Pick<Durations, "ioTimeout" | "ioLinger">;

/** The questions to another process or thread, which may never answer, and its answers. */
export class Exchange {
  #askedAt: number | undefined;
  #heardAt: number | undefined;
  #isAnswered = true;

  /** An answer is expected from now on. */
  ask(): void {
    this.#askedAt = runningTime();
    this.#isAnswered = false;
  }

  answer(): void {
    this.#heardAt = runningTime();
    this.#isAnswered = true;
  }

  /** @param unfinishedFor If the answer so far is only a part, how long the question is then given. */
  demand(now: number, { ioTimeout, ioLinger }: Patience, unfinishedFor?: number): Demand {
    if (this.#heardAt !== undefined && now - this.#heardAt < ioLinger) return "paced";
    const waited = this.#isAnswered ? unfinishedFor : ioTimeout;
    if (this.#askedAt !== undefined && waited !== undefined) {
      if (now - this.#askedAt < waited) return "paced";
      return { guess: this.#isAnswered ? "unfinished" : "unanswered", waited };
    }
    return this.#heardAt === undefined ? "idle" : { guess: "answered", waited: ioLinger };
  }
}

/** A question to a server, which is open until it is finished. */
export function asking(what: string): Work {
  const exchange = new Exchange();
  exchange.ask();
  const work = new Work(what, (now, durations) => exchange.demand(now, durations));
  currentIo()?.noteQuestion(work);
  return work;
}

import { Origin } from "@tickwise/scheduler/internal/engine";
import type { Durations } from "../../liveness/durations.js";
import { Exchange } from "../exchange.js";
import type { IoGate } from "../io-gate.js";
import type { Demand, Wait } from "../waits.js";

/** A worker, a socket or another page, which the code talks to by messages. */
export class Peer implements Wait {
  readonly origin = Origin.capture();
  readonly #exchange = new Exchange();
  #expectsAnswer = false;

  /** @param mayBeComputing Whether its first message may be only a part. A page cannot see a worker work. */
  constructor(
    private readonly io: IoGate,
    readonly what: string,
    private readonly mayBeComputing = false,
  ) {
    io.add(this, false);
  }

  /** @param expectsAnswer Whether one is likely enough to be given the whole `ioTimeout`. */
  ask(expectsAnswer: boolean): void {
    this.#expectsAnswer = expectsAnswer;
    this.#exchange.ask();
    this.io.noteQuestion(this);
  }

  hear(): void {
    this.#exchange.answer();
    this.io.noteActivity();
  }

  demand(now: number, durations: Durations): Demand {
    const { ioLinger, ioTimeoutOfAGuess } = durations;
    const ioTimeout = this.#expectsAnswer ? durations.ioTimeout : ioTimeoutOfAGuess;
    const unfinishedFor = this.mayBeComputing ? ioTimeoutOfAGuess : undefined;
    return this.#exchange.demand(now, { ioTimeout, ioLinger }, unfinishedFor);
  }
}

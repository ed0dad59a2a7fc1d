import { describePlace, type Engine, type Task } from "@tickwise/scheduler/internal/engine";
import { formatMs } from "@tickwise/scheduler/internal/helpers";
import { warnOfPostponing } from "../liveness/doubts.js";
import type { Durations } from "../liveness/durations.js";
import type { Notes } from "../liveness/notes.js";
import type { Survey } from "./open-waits.js";
import { describeWait, type Lapse, type Wait } from "./waits.js";

/** A move of the clock, and what the gate knew when it allowed it. */
export interface Move {
  readonly step: number;
  readonly isPaced: boolean;
  readonly lapsed: Survey["lapsed"];
  /** The work of a loop that was taken to be endless. */
  readonly endless: (Lapse & { readonly wait: Wait }) | undefined;
}

/** So many other processes are remembered, to tell when the code comes back to one. */
const MOST_PEERS = 20;

/** Makes a note whenever a clock moves on although something could still answer, or jumps between exchanges. */
export class Guesses {
  /** For each other process, the stretch that the clock has jumped since it was last asked. */
  readonly #jumps = new Map<string | symbol, { from: number; to: number } | undefined>();

  constructor(
    private readonly engine: Engine,
    private readonly notes: Notes,
    private readonly durations: Durations,
  ) {}

  noteMove({ step, isPaced, lapsed, endless }: Move): void {
    const [from, to] = [this.engine.clock, this.engine.clock + step];
    if (endless) this.#note(endless.wait, endless, { from, to });
    for (const lapse of lapsed)
      if (!isPaced || lapse.isPaced) this.#note(lapse.wait, lapse, { from, to });
    if (isPaced) return;
    for (const [name, jump] of this.#jumps) this.#jumps.set(name, { from: jump?.from ?? from, to });
  }

  noteQuestion(peer: Wait): void {
    const key = peer.address ?? keyOf(peer);
    const jump = this.#jumps.get(key);
    if (jump) this.#note(peer, { guess: "jumped", waited: 0 }, jump);
    this.#jumps.delete(key);
    this.#jumps.set(key, undefined);
    if (this.#jumps.size > MOST_PEERS) this.#jumps.delete(this.#jumps.keys().next().value!);
  }

  /** A row of questions has kept a timer waiting. The test may pass only for that, so it also warns. */
  notePostponed(timer: Task, waited: number): void {
    const { engine } = this;
    const { what, delay } = timer.describe();
    const place = timer.origin?.place;
    const subject =
      (delay === undefined ? what : `${what} of ${formatMs(delay)} ms`) +
      (place === undefined ? "" : ` ${describePlace("scheduled", place)}`);
    const stretch = { from: engine.clock, to: engine.clock };
    this.notes.add(subject, { guess: "postponed", waited, ...stretch, subject: () => subject });
    try {
      warnOfPostponing(this.durations, subject);
    } catch (warning) {
      engine.report(() => {
        throw warning;
      });
    }
  }

  #note(
    { what, origin }: Wait,
    { guess, waited }: Lapse,
    stretch: { from: number; to: number },
  ): void {
    this.notes.add(what, {
      guess,
      waited,
      ...stretch,
      subject: () => describeWait({ what, origin }),
    });
  }
}

/** Stand for the peers that have no address, without keeping them alive. */
const keys = new WeakMap<Wait, symbol>();

function keyOf(peer: Wait): symbol {
  if (!keys.has(peer)) keys.set(peer, Symbol());
  return keys.get(peer)!;
}

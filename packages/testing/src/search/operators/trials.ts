import { subscribe, type Recorded, type SubscriptionLog } from "../../records/records.js";
import { play, type Outcome, type Plan, type Subject } from "./play.js";
import type { Situation } from "./situation.js";

/** A run usually gets the first number of moves of the clock. It takes the second to call an output endless. */
const MOST_MOVES = { usual: 300, patient: 10_000 };

/** So many of the operator's delays are aimed at. With jitter there would be no end of them. */
const MOST_DELAYS = 8;

/** How a law is broken in one situation. */
export interface Fault {
  /** What happened, in a sentence. */
  readonly words: string;
  readonly outcome: Outcome;
  /** What the last subscriber, or the one at `index`, should have got. */
  readonly expected?: readonly Recorded<unknown>[] | undefined;
  readonly index?: number;
  /** What a pasted test is to check. */
  readonly check:
    | "leaks"
    | "calls"
    | "complete"
    | "error"
    | "values"
    | "messages"
    | "pulls"
    | "crash";
  /** When each subscriber came and left, if a test has to state that. */
  readonly spans?: readonly SubscriptionLog[];
  /** What an operator does that breaks the law in this way on purpose. */
  readonly byDesign?: string | undefined;
  readonly cause?: unknown;
}

/** The runs of one operator, and what they have shown together. Several laws need the same run, which is made once. */
export class Trials {
  readonly delays = new Set<number>();
  /** Whether a run has gone on for as long as any is given. */
  #isEndless = false;
  #valuesVary = false;
  readonly #outcomes = new Map<string, Outcome>();

  constructor(readonly subject: Subject) {}

  get outcomes(): Outcome[] {
    return [...this.#outcomes.values()];
  }

  /** Whether two runs that are the same give different values, as with ids. Only times and kinds compare then. */
  get valuesVary(): boolean {
    return this.#valuesVary;
  }

  noteVaryingValues(): void {
    this.#valuesVary = true;
  }

  /** By default there is one subscriber, from 0. */
  async play(given: Situation & Partial<Plan>): Promise<Outcome> {
    const key = JSON.stringify(given);
    const outcome = this.#outcomes.get(key) ?? (await this.playAgain(given));
    this.#outcomes.set(key, outcome);
    return outcome;
  }

  async playAgain(given: Situation & Partial<Plan>): Promise<Outcome> {
    const spans = [subscribe(0, given.leaveAt)];
    const outcome = await play(this.subject, { spans, mostMoves: MOST_MOVES.usual, ...given });
    for (const delay of outcome.doubles.delays)
      if (delay >= 1 && this.delays.size < MOST_DELAYS) this.delays.add(delay);
    return outcome;
  }

  /** {@link play}, going on for long if the output has not ended, until one such run has been in vain. */
  async playToTheEnd(given: Situation & Partial<Plan>): Promise<Outcome> {
    const usual = await this.play(given);
    if (!usual.wasCut || this.#isEndless) return usual;
    const patient = await this.play({ ...given, mostMoves: MOST_MOVES.patient });
    this.#isEndless = patient.wasCut || patient.doubles.ranAway;
    return patient.wasCut && isWaitingForInput(usual) === isWaitingForInput(patient)
      ? usual
      : patient;
  }
}

/** Whether the source or an inner stream had more to give when the run was ended. */
export function isWaitingForInput({ doubles, end, wasCut }: Outcome): boolean {
  if (doubles.ranAway) return true;
  if (!wasCut) return false;
  // One that starts them over and over may be between two of them.
  return Object.values(doubles.probes).some(({ subscriptions }) =>
    subscriptions.some(({ unsubscribed }) => unsubscribed > end / 2),
  );
}

import { startRealTimer } from "@tickwise/scheduler/internal/engine";
import type { Flight, FlightWatch } from "../doubles/flights.js";
import type { Stage } from "../doubles/stage.js";

/** After the body, so many new calls are waited for, and so many moves of the clock. */
const MOST_FOLLOWERS = 20;
const MOST_STEPS = 1000;
/** The virtual ms that an async function may take beyond the last planned answer. */
const OVERTIME = 1000;
/** The wait ends when the clock has stood still at so many looks, so many real ms apart. */
const STILL_LOOKS = 4;
const LOOK_AGAIN = 50;

/** The calls that one run's body has made and that are not yet answered. */
export class RunCalls implements FlightWatch {
  isLate = false;
  readonly #own = new Set<Flight>();
  readonly #foreign = new Set<Flight>();
  #followers = 0;
  #lastDue = 0;

  constructor(
    private readonly stage: Stage,
    readonly fail: (error: unknown, flight: Flight) => void,
  ) {}

  /** An unanswered call of another scheduler's service. */
  get foreign(): Flight | undefined {
    return [...this.#foreign][0];
  }

  begin(flight: Flight): () => void {
    const calls = flight.stage === this.stage ? this.#own : this.#foreign;
    if (!this.isLate || this.#followers++ < MOST_FOLLOWERS) calls.add(flight);
    if (this.#own.has(flight)) this.#lastDue = Math.max(this.#lastDue, flight.due);
    return () => void calls.delete(flight);
  }

  /** From inside the run, once the body has ended. Says whether the clock was free to move. */
  async finish(stallTimeout: number): Promise<boolean> {
    this.isLate = true;
    if (this.#own.size === 0) return true;
    const { engine } = this.stage;
    const horizon = (): number => Math.max(this.#lastDue, ended) + OVERTIME;
    const ended = engine.clock;
    let [steps, stillLooks] = [0, 0];
    let end!: (wasFree: boolean) => void;
    const over = new Promise<boolean>((resolve) => (end = resolve));
    const gate = engine.addGate({
      shutFor: (step) => {
        stillLooks = 0;
        if (this.#own.size > 0 && steps++ < MOST_STEPS && engine.clock + step <= horizon())
          return undefined;
        end(true);
        return Infinity;
      },
    });
    const pause = Math.min(LOOK_AGAIN, stallTimeout / (2 * STILL_LOOKS));
    const look = (): void => {
      if (++stillLooks < STILL_LOOKS) cancelLook = startRealTimer(look, pause);
      else end(false);
    };
    let cancelLook = startRealTimer(look, pause);
    try {
      return await over;
    } finally {
      cancelLook();
      gate.remove();
    }
  }
}

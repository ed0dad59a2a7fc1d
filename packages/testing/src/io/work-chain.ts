import type { Engine } from "@tickwise/scheduler/internal/engine";
import { POLLING_INTERVAL, type Durations } from "../liveness/durations.js";
import { RealPace } from "./real-pace.js";

/** A chain of up to so many jobs is never taken for an endless loop, however slow they are. */
const SHORT_CHAIN = 50;
/** A chain of more jobs than this gets the shorter time. */
const LONG_CHAIN = 2000;

/**
 * One stretch in which real work has kept coming with no pause. If it goes on without end, the clock
 * falls back to real pace, so that the loop cannot starve the timer that would stop it.
 */
export class WorkChain {
  /** It counts from the first job, so that a timer which real time would have fired by now is due. */
  readonly pace: RealPace;
  #jobs = 0;
  /** The real time of the chain, to which no one job adds more than its share. */
  #length = 0;
  #sinceLastJob = 0;
  /** The length at which the queue is looked at again, which is slow. */
  #nextLook = 0;
  #endlessAfter: number | undefined;

  constructor(
    engine: Engine,
    private readonly durations: Durations,
  ) {
    this.pace = new RealPace(engine);
  }

  /** The real milliseconds after which it was taken to be endless, if it was. */
  get endlessAfter(): number | undefined {
    return this.#endlessAfter;
  }

  /** Counts real time, and the jobs that began in it one after another, while the clock waits to go to `nextMove`. */
  count(ms: number, jobs: number, nextMove: number): void {
    this.pace.count(ms);
    this.#sinceLastJob += ms;
    if (jobs === 0) return;
    const { endlessLoop, quickLoop } = this.durations;
    this.#jobs += jobs;
    this.#length += Math.min(this.#sinceLastJob, (jobs * endlessLoop) / SHORT_CHAIN);
    this.#sinceLastJob = 0;
    const limit = this.#jobs > LONG_CHAIN ? quickLoop : endlessLoop;
    if (this.#endlessAfter !== undefined || this.#length <= Math.max(limit, this.#nextLook)) return;
    this.#nextLook = this.#length + POLLING_INTERVAL;
    // Until it starves a timer, it does no harm however long it is.
    if (this.pace.isStarving(nextMove, limit)) this.#endlessAfter = limit;
  }

  /** Once it is endless: the real milliseconds until the clock may move to `time`. A job earns nothing until the next begins. */
  leftUntil(time: number): number {
    const left = this.pace.leftUntil(time) + this.#sinceLastJob;
    return left > 0 && this.#sinceLastJob > POLLING_INTERVAL ? Infinity : left;
  }
}

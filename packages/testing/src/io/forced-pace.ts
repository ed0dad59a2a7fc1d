import { startRealTimer, type Engine } from "@tickwise/scheduler/internal/engine";
import { POLLING_INTERVAL } from "../liveness/durations.js";
import { runningTime } from "../liveness/running-time.js";
import { RealPace } from "./real-pace.js";

/**
 * The real pace of `atRealPace`. All real time counts, and the clock follows it between timers too. So a
 * timer that is set after a slow query comes behind the deadline that real time would have reached first.
 */
export class ForcedPace {
  readonly pace: RealPace;
  #countedAt = runningTime();
  #cancelLook: (() => void) | undefined;

  constructor(private readonly engine: Engine) {
    this.pace = new RealPace(engine);
    this.#lookLater();
  }

  /** Counts the real time since the last call, and has the clock catch up with it. */
  catchUp(): void {
    const now = runningTime();
    this.pace.count(now - this.#countedAt);
    this.#countedAt = now;
    this.engine.driftTo(Math.floor(this.pace.reached));
  }

  stop(): void {
    this.#cancelLook?.();
  }

  /** With nothing queued no drive asks, and yet time passes. */
  #lookLater(): void {
    const look = (): void => {
      this.catchUp();
      this.#lookLater();
    };
    this.#cancelLook = startRealTimer(look, POLLING_INTERVAL, false);
  }
}

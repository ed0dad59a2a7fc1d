import { describeWork, realNow } from "@tickwise/scheduler/internal/engine";
import { countOf, formatMs } from "@tickwise/scheduler/internal/helpers";
import { Environment } from "../../environment.js";
import type { Budget } from "../../liveness/watchdog.js";

/** How long a run may be, in moves of the clock. */
export interface LengthLimits {
  /** Beyond this it fails. */
  readonly most: number;
  /** Beyond this, and after the grace of real time, `onSlow` is called. */
  readonly usual: number;
  onSlow(): void;
}

/** Counts how often the clock moves while a body waits, and ends a run that is too long. */
export class RunLength implements Budget {
  steps = 0;
  wasCut = false;
  private readonly began = realNow();

  constructor(
    private readonly environment: Environment,
    private readonly limits: LengthLimits,
  ) {}

  spinning(): string | undefined {
    const { limits, environment } = this;
    const { engine } = environment.host;
    if (engine.facts.mode !== "body") return undefined;
    if (++this.steps > limits.usual && this.steps % 1024 === 0) {
      if (realNow() - this.began > environment.durations.grace) limits.onSlow();
    }
    const next = this.steps > limits.most && engine.queued()[0];
    if (!next) return undefined;
    this.wasCut = true;
    return (
      `The body does not end: the clock moved ${countOf(limits.most, "time")}, up to ` +
      `${formatMs(engine.clock)}, and work keeps coming.\n\nStill running: ${describeWork(next)}`
    );
  }
}

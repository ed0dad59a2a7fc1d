import { countOf, formatMs } from "@tickwise/scheduler/internal/helpers";
import { AssertionError } from "@tickwise/testing";
import { describeWork, realNow, type Stage } from "@tickwise/testing/internal/search";

/** How long a run may be, in moves of the clock. */
export interface Length {
  /** Beyond this it fails. */
  readonly most: number;
  /** Beyond this, and after a real second, `onSlow` is called. */
  readonly usual: number;
  onSlow(): void;
}

const SLOW = 1000;

/** Counts how often the clock moves while a body waits, and ends a run that is too long. */
export class Pace {
  steps = 0;
  wasCut = false;
  private readonly began = realNow();
  private last = NaN;

  constructor(
    private readonly engine: Stage["engine"],
    private readonly length: Length,
  ) {
    engine.addGate({ shutFor: () => this.count() });
  }

  /** The real milliseconds since the run began. */
  get elapsed(): number {
    return realNow() - this.began;
  }

  private count(): undefined {
    const { engine, length } = this;
    if (engine.facts.driving !== "run" || engine.clock === this.last) return;
    this.last = engine.clock;
    if (++this.steps > length.most) this.cut();
    else if (this.steps > length.usual && this.steps % 1024 === 0 && this.elapsed > SLOW)
      length.onSlow();
  }

  private cut(): void {
    const { engine } = this;
    const [next] = engine.queued();
    if (!next || this.wasCut) return;
    this.wasCut = true;
    const error = new AssertionError(
      `The body does not end: the clock moved ${countOf(this.length.most, "time")}, up to ` +
        `${formatMs(engine.clock)}, and work keeps coming.\n\nStill running: ${describeWork(next)}`,
    );
    engine.report(() => {
      if (engine.facts.driving) throw error;
    });
  }
}

import { formatMs } from "@tickwise/scheduler/internal/helpers";
import type { Step } from "../../interop/test-events.js";
import type { Timing } from "../../variation/timings.js";

/** Stands in where the runner has no timeout, so that a test which a delay leaves polling still ends. */
const WITHOUT_TIMEOUT = 300_000;

/** Counts the timeouts of one test's steps on virtual time, so that a hang costs no real wait. */
export class Timeouts {
  hasFired = false;
  /** What would have to be added to the timeouts to let the steps so far pass. */
  needed = 0;
  #endStep: (() => void) | undefined;
  #overrun: (() => Error | undefined) | undefined;

  /** @param allowance What is added to each timeout. With `null`, the steps are only measured. */
  constructor(
    private readonly timing: Timing,
    private readonly allowance: number | null,
  ) {}

  /** Calls the synchronous part of a step, in which it may set its own timeout. */
  during<T>(step: Step, call: () => T): T {
    this.endStep();
    const { timing, allowance } = this;
    const started = timing.now();
    const stated = (): number | undefined =>
      step.timeout() > 0 && step.timeout() < Infinity ? step.timeout() : undefined;
    const limit = (): number => (stated() ?? WITHOUT_TIMEOUT) + allowance!;
    const left = (): number => started + limit() - timing.now();
    let cancel: (() => void) | undefined;
    const look = (): void => {
      if (left() > 0) cancel = timing.after(left(), look);
      else step.abort(fire());
    };
    const fire = (): Error => {
      this.hasFired = true;
      return new Error(`Timed out after ${formatMs(limit())} ms of virtual time.`);
    };
    // A step that a stall has only just carried past its timeout may still end before the timer's turn.
    if (allowance !== null) this.#overrun = () => (left() < -limit() ? fire() : undefined);
    const end = (this.#endStep = () => {
      cancel?.();
      const took = Math.ceil(timing.now() - started);
      if (took >= (stated() ?? WITHOUT_TIMEOUT / 2)) this.needed = Math.max(this.needed, took);
    });
    try {
      return call();
    } finally {
      if (allowance !== null && this.#endStep === end)
        cancel = timing.after(Math.max(1, left()), look);
    }
  }

  /** The error for a step whose loop has moved the clock far past its timeout, and lets no timer run. */
  overrun(): Error | undefined {
    return this.#overrun?.();
  }

  endStep(): void {
    this.#endStep?.();
    this.#endStep = this.#overrun = undefined;
  }
}

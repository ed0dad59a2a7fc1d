import type { Instant } from "@tickwise/scheduler";
import { checkNumber, mustBe, numbers, toEpochMs } from "@tickwise/scheduler/internal/helpers";

/**
 * A clock that gives scripted readings, for code that takes a plain `() => number`.
 *
 * @example
 * const clock = new TestClock(0, 120_000);
 * runJob(clock.now); // reads 0 before its work and 120,000 after
 */
export class TestClock {
  readonly #times: readonly number[];
  #next = 0;
  #shift = 0;

  /** Text without an offset is UTC. */
  constructor(...times: Instant[]) {
    if (times.length === 0) throw new TypeError(mustBe("times", "at least one time", times));
    this.#times = times.map((time, index) => toEpochMs(`times[${index}]`, time));
  }

  /** Gives each time in turn, then keeps to the last. It is bound: pass it on as it is. */
  readonly now = (): number =>
    this.#times[Math.min(this.#next++, this.#times.length - 1)]! + this.#shift;

  /** Makes every reading from now on `ms` later. */
  advanceBy(ms: number): void {
    this.#shift += checkNumber("ms", ms, numbers.time);
  }
}

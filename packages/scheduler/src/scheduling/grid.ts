/** Evenly spaced ticks. Each is worked out from the first, so errors never add up. */
export class Grid {
  private index = 0;

  constructor(
    private readonly first: number,
    private readonly period: number,
  ) {}

  /** The time of the next tick. */
  get next(): number {
    return this.first + this.index * this.period;
  }

  /** Takes the next tick, and with it all that were missed before `now`. */
  take(now: number): void {
    this.index = Math.max(this.index + 1, Math.floor((now - this.first) / this.period) + 1);
  }
}

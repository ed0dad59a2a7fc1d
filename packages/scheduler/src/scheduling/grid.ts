/** Ticks at whole multiples of a period after an origin, so that errors never add up. */
export class Grid {
  private index = 1;

  constructor(
    private readonly origin: number,
    private readonly period: number,
  ) {}

  /** The time of the next tick. */
  get next(): number {
    return this.origin + this.index * this.period;
  }

  /** Takes the next tick, and with it all that were missed before `now`. */
  take(now: number): void {
    this.index = Math.max(this.index + 1, Math.floor((now - this.origin) / this.period) + 1);
  }
}

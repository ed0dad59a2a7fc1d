import { TimeProvider, VirtualTimeScheduler, type Instant } from "@tickwise/scheduler";
import { engineOf } from "@tickwise/scheduler/internal/engine";
import {
  checkNumber,
  checkOptions,
  formatValue,
  fromLocal,
  mustBe,
  numbers,
  toEpochMs,
} from "@tickwise/scheduler/internal/helpers";

/** Options of a {@link FakeTimeProvider}. */
export interface FakeTimeOptions {
  /**
   * The date and time to begin with. Text without an offset is read in `timeZone`.
   * Default: 2000-01-01T00:00Z, or the time of `scheduler` if one is given.
   */
  start?: Instant;
  /**
   * The zone of `localNow` and daily jobs, as an IANA name in any letter case. Default: that of
   * `scheduler`, or else `"UTC"`.
   */
  timeZone?: string;
  /** How many milliseconds the time moves on after each reading of it. Default: 0. */
  autoAdvance?: number;
  /** A scheduler to share one clock with, usually a `TestScheduler`. Default: a new one. */
  scheduler?: VirtualTimeScheduler;
}

const DEFAULT_START = Date.UTC(2000, 0, 1);

/**
 * A `TimeProvider` whose time moves when the test says so.
 *
 * @example
 * const time = new FakeTimeProvider({ start: "2025-03-30 01:00", timeZone: "Europe/Berlin" });
 * const cache = new Cache(time);
 * time.advanceBy(4000);
 */
export class FakeTimeProvider extends TimeProvider {
  declare readonly scheduler: VirtualTimeScheduler;
  readonly #start: number;
  #autoAdvance: number;

  constructor(options: FakeTimeOptions = {}) {
    checkOptions(options, ["start", "timeZone", "autoAdvance", "scheduler"]);
    const { start, autoAdvance = 0 } = options;
    const { scheduler = new VirtualTimeScheduler({ start: DEFAULT_START }) } = options;
    engineOf(scheduler);
    const { timeZone = (scheduler as { timeZone?: string }).timeZone ?? "UTC" } = options;
    super({ scheduler, timeZone });
    this.#autoAdvance = checkNumber("autoAdvance", autoAdvance, numbers.time);
    if (start !== undefined)
      scheduler.setWallClock(start === "now" ? Date.now() : this.#toEpochMs("start", start));
    this.#start = scheduler.now();
  }

  /** The wall clock when the provider was made. */
  get start(): Date {
    return new Date(this.#start);
  }

  /** How far each reading moves time afterwards. */
  get autoAdvance(): number {
    return this.#autoAdvance;
  }

  set autoAdvance(ms: number) {
    this.#autoAdvance = checkNumber("autoAdvance", ms, numbers.time);
  }

  /** Moves time on. Each timer fires at its own due time. */
  advanceBy(ms: number): void {
    this.scheduler.advanceBy(ms);
  }

  /** {@link advanceBy}, letting promises settle, so that one call runs a whole chain of delays. */
  advanceByAsync(ms: number): Promise<void> {
    return this.scheduler.advanceByAsync(ms);
  }

  /** Moves time on to a wall-clock time, firing the timers on the way. */
  setUtcNow(date: Instant): void {
    this.advanceBy(this.#until(date));
  }

  /** {@link setUtcNow}, letting promises settle. */
  async setUtcNowAsync(date: Instant): Promise<void> {
    await this.advanceByAsync(this.#until(date));
  }

  /** Sets the wall clock either way. No timer fires, and `timestamp()` is not disturbed. */
  setWallClock(date: Instant): void {
    this.scheduler.setWallClock(this.#toEpochMs("date", date));
  }

  /** Changes the zone. The instant stays the same. */
  setTimeZone(timeZone: string): void {
    this.changeZone(timeZone);
  }

  protected override read(reading: number): number {
    if (this.#autoAdvance === 0) return reading;
    // During a drive the clock can only be pushed; the drive then runs what has fallen due.
    if (engineOf(this.scheduler).facts.mode !== undefined) this.scheduler.stall(this.#autoAdvance);
    else this.advanceBy(this.#autoAdvance);
    return reading;
  }

  #until(date: Instant): number {
    const now = this.scheduler.now();
    const ms = this.#toEpochMs("date", date) - now;
    if (ms >= 0) return ms;
    const wanted = `no earlier than now, ${formatValue(new Date(now))}`;
    throw new RangeError(`${mustBe("date", wanted, date)} To go back, use setWallClock.`);
  }

  #toEpochMs(name: string, date: Instant): number {
    return toEpochMs(name, date, (local) => fromLocal(local, this.timeZone));
  }
}

/// <reference lib="esnext.disposable" preserve="true" />
import { Subject, type Observable } from "rxjs";
import type { ElapsedEvent, Instant, Signaler } from "@tickwise/scheduler";
import {
  checkBoolean,
  checkFunction,
  checkNumber,
  checkOptions,
  numbers,
  toEpochMs,
} from "@tickwise/scheduler/internal/helpers";

/** One firing of a {@link TestTimer}. */
export interface TestElapsedEvent extends ElapsedEvent {
  /** Counts the events from 1. */
  readonly tickCount: number;
}

/** Options of a {@link TestTimer}. */
export interface TestTimerOptions {
  /** Whether `tick` does nothing until the timer is started, as with a real timer. Default: `false`. */
  requireStart?: boolean;
}

/**
 * A `Signaler` that the test fires by hand.
 *
 * @example
 * const timer = new TestTimer();
 * const heartbeat = new Heartbeat(timer);
 * timer.tick(new Date("2025-01-01T09:00Z"));
 */
export class TestTimer implements Signaler {
  /** Kept for the code under test to set and the test to read. It has no effect. */
  interval = 100;
  /** If `false`, an event stops the timer, which matters under `requireStart`. */
  autoReset = true;
  readonly #events = new Subject<TestElapsedEvent>();
  readonly elapsed: Observable<TestElapsedEvent> = this.#events.asObservable();
  readonly #requireStart: boolean;
  #counts = { tick: 0, start: 0, stop: 0 };
  #started = false;
  #disposed = false;

  constructor(options: TestTimerOptions = {}) {
    checkOptions(options, ["requireStart"]);
    this.#requireStart = checkBoolean("requireStart", options.requireStart ?? false);
  }

  /** How many events it has fired. */
  get tickCount(): number {
    return this.#counts.tick;
  }

  /** How often `start` was called. */
  get startCount(): number {
    return this.#counts.start;
  }

  /** How often `stop` was called. */
  get stopCount(): number {
    return this.#counts.stop;
  }

  start(): void {
    if (this.#disposed) throw new Error("start() was called on a disposed TestTimer.");
    this.#counts.start++;
    this.#started = true;
  }

  stop(): void {
    this.#counts.stop++;
    this.#started = false;
  }

  /** Fires once for each date given, or once at `Date.now()`. */
  tick(dates?: Date | string | readonly Instant[]): void;
  /** Fires `count` times, at the dates that `dateAt` gives for 0, 1, …, or at `Date.now()`. */
  tick(count: number, dateAt?: (index: number) => Instant): void;
  tick(
    when: Instant | readonly Instant[] = new Date(),
    dateAt: (index: number) => Instant = () => Date.now(),
  ): void {
    checkFunction("dateAt", dateAt);
    const dates =
      typeof when === "number"
        ? Array.from({ length: checkNumber("count", when, numbers.whole) }, (_, i) => dateAt(i))
        : [when].flat();
    // All are read first, so that a bad date fires nothing.
    for (const time of dates.map((date) => toEpochMs("date", date))) this.#fire(time);
  }

  /** Sets the counts to 0 and stops the timer. Subscribers stay. */
  reset(): void {
    this.#counts = { tick: 0, start: 0, stop: 0 };
    this.#started = false;
  }

  /** Completes `elapsed`. Later ticks are dropped. */
  dispose(): void {
    this.#disposed = true;
    this.#events.complete();
  }

  [Symbol.dispose](): void {
    this.dispose();
  }

  #fire(time: number): void {
    if (this.#disposed || (this.#requireStart && !this.#started)) return;
    if (!this.autoReset) this.#started = false;
    this.#events.next({ signalTime: new Date(time), tickCount: ++this.#counts.tick });
  }
}

import { Subject, type Observable } from "rxjs";
import { checkBoolean, checkNumber, checkOptions, numbers } from "../input/check.js";
import type { ElapsedEvent, Signaler } from "./signaler.js";
import { checkTimeProvider, type TimeProvider } from "./time-provider.js";
import type { Timer } from "./timer.js";

/** Options of an {@link IntervalTimer}. */
export interface IntervalTimerOptions {
  /** Milliseconds between events. */
  interval: number;
  /** Whether it goes on after an event. If not, each `start()` gives one event. Default: `true`. */
  autoReset?: boolean;
}

/**
 * The {@link Signaler} for production.
 *
 * @example
 * const timer = new IntervalTimer(TimeProvider.system, { interval: 5000 });
 * timer.elapsed.subscribe(({ signalTime }) => flush(signalTime));
 * timer.start();
 */
export class IntervalTimer implements Signaler {
  autoReset: boolean;
  readonly #events = new Subject<ElapsedEvent>();
  readonly elapsed: Observable<ElapsedEvent> = this.#events.asObservable();
  readonly #time: TimeProvider;
  #interval: number;
  #running: Timer | undefined;
  #disposed = false;

  constructor(time: TimeProvider, options: IntervalTimerOptions) {
    checkTimeProvider(time);
    checkOptions(options, ["interval", "autoReset"]);
    this.#time = time;
    this.#interval = checkNumber("interval", options.interval, numbers.positive);
    this.autoReset = checkBoolean("autoReset", options.autoReset ?? true);
  }

  /** Milliseconds between events. Setting it on a running timer starts the count again. */
  get interval(): number {
    return this.#interval;
  }

  set interval(ms: number) {
    this.#interval = checkNumber("interval", ms, numbers.positive);
    this.#running?.change({ due: ms, period: ms });
  }

  /** Starts counting. Does nothing if the timer is running. */
  start(): void {
    if (this.#disposed) throw new Error("start() was called on a disposed IntervalTimer.");
    const schedule = { due: this.#interval, period: this.#interval };
    this.#running ??= this.#time.createTimer(() => this.#fire(), schedule);
  }

  /** Stops counting. The timer can be started again. */
  stop(): void {
    this.#running?.dispose();
    this.#running = undefined;
  }

  /** Stops for good and completes `elapsed`. */
  dispose(): void {
    this.#disposed = true;
    this.stop();
    this.#events.complete();
  }

  [Symbol.dispose](): void {
    this.dispose();
  }

  #fire(): void {
    if (!this.autoReset) this.stop();
    this.#events.next({ signalTime: new Date(this.#time.scheduler.now()) });
  }
}

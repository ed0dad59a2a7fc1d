import { asyncScheduler, type SchedulerLike } from "rxjs";
import { checkScheduler, monotonicNow } from "../scheduling/timing.js";
import { checkMethods, checkNumber, checkOptions, numbers } from "../input/check.js";
import type { Disposer } from "./disposable.js";
import { followHostZone } from "./host-zone.js";
import { createPeriodicTimer, type PeriodicTimer } from "./periodic-timer.js";
import { cancelAfter, delay, timeoutSignal, withTimeout } from "./timeouts.js";
import { createTimer, type Timer, type TimerSchedule } from "./timer.js";
import type { WaitOptions } from "./wait.js";
import { resolveZone } from "./zone-names.js";
import { localTimeAt, type LocalTime } from "./zones.js";

/** Options of a {@link TimeProvider}. */
export interface TimeProviderOptions {
  /** Where time and timers come from. Default: RxJS's `asyncScheduler`, which is real time. */
  scheduler?: SchedulerLike;
  /**
   * The zone of `localNow` and daily jobs, as an IANA name in any letter case. Default: the
   * machine's zone.
   */
  timeZone?: string;
}

/**
 * Time as a dependency. Inject `TimeProvider.system` in production and a `FakeTimeProvider` in tests.
 *
 * @example
 * async function poll(time: TimeProvider, signal: AbortSignal) {
 *   while (!(await isReady())) await time.delay(1000, { signal });
 * }
 */
export class TimeProvider {
  /** Real time in the host's zone. */
  static readonly system: TimeProvider = new TimeProvider();

  /** The scheduler behind every reading and timer. Pass it to RxJS operators. */
  readonly scheduler: SchedulerLike;
  readonly #hostZone = followHostZone();
  #timeZone: string | undefined;

  constructor(options: TimeProviderOptions = {}) {
    checkOptions(options, ["scheduler", "timeZone"]);
    const { scheduler = asyncScheduler, timeZone } = options;
    checkScheduler(scheduler);
    this.scheduler = scheduler;
    if (timeZone !== undefined) this.changeZone(timeZone);
  }

  /** The IANA name of the zone that `localNow` and daily jobs use. */
  get timeZone(): string {
    // Asking the host loads its zone data, so that waits until somebody needs it.
    return this.#timeZone ?? this.#hostZone();
  }

  /** The wall clock in milliseconds since 1970. It is bound: pass it on as a `() => number`. */
  readonly now = (): number => this.read(this.scheduler.now());

  /** The wall clock as a `Date`. */
  utcNow(): Date {
    return new Date(this.now());
  }

  /** The wall clock in the provider's zone. */
  localNow(): LocalTime {
    return localTimeAt(this.now(), this.timeZone);
  }

  /** Monotonic milliseconds from an arbitrary start. Changes of the wall clock do not affect it. */
  timestamp(): number {
    return this.read(monotonicNow(this.scheduler));
  }

  /** Milliseconds since an earlier `timestamp()`. */
  elapsedSince(timestamp: number): number {
    checkNumber("timestamp", timestamp, numbers.finite);
    return this.timestamp() - timestamp;
  }

  /** Resolves after `ms`. */
  delay(ms: number, options: WaitOptions = {}): Promise<void> {
    return delay(this.scheduler, ms, options);
  }

  /** Settles as `promise` does, or rejects after `ms` with an error named `TimeoutError`. */
  withTimeout<T>(promise: PromiseLike<T>, ms: number, options: WaitOptions = {}): Promise<T> {
    return withTimeout(this.scheduler, promise, ms, options);
  }

  /** A signal that aborts after `ms`. Like `AbortSignal.timeout`, it does not keep Node alive. */
  timeoutSignal(ms: number): AbortSignal {
    return timeoutSignal(this.scheduler, ms);
  }

  /** Aborts `controller` after `ms`. A later call replaces this one; disposing calls it off. */
  cancelAfter(controller: AbortController, ms: number): Disposer {
    return cancelAfter(this.scheduler, controller, ms);
  }

  /** Calls `callback` after `due`, and then every `period` if there is one. */
  createTimer(callback: () => void, schedule: TimerSchedule): Timer {
    return createTimer(this.scheduler, callback, schedule);
  }

  /** A timer to await in a loop. It keeps to its own grid and merges missed ticks into one. */
  createPeriodicTimer(period: number): PeriodicTimer {
    return createPeriodicTimer(this.scheduler, period);
  }

  /** Every reading of either clock passes through here. */
  protected read(reading: number): number {
    return reading;
  }

  /** Changes the zone, for providers that allow it. */
  protected changeZone(timeZone: string): void {
    this.#timeZone = resolveZone(timeZone);
  }
}

/** Throws unless `time` is a `TimeProvider`. */
export function checkTimeProvider(time: TimeProvider): void {
  checkMethods("time", time, "a TimeProvider", ["now", "createTimer"]);
}

import type { Observable } from "rxjs";
import type { Disposer } from "./disposable.js";

/** One firing of a {@link Signaler}. */
export interface ElapsedEvent {
  /** The wall clock when it fired. */
  readonly signalTime: Date;
}

/** A timer that a class can depend on: `IntervalTimer` in production, `TestTimer` in tests. */
export interface Signaler extends Disposer {
  /** Milliseconds between events. */
  interval: number;
  /** Whether it goes on after an event. If not, each `start()` gives one event. */
  autoReset: boolean;
  /** The events. Completes when the timer is disposed. */
  readonly elapsed: Observable<ElapsedEvent>;
  /** Starts the timer. */
  start(): void;
  /** Stops the timer. It can be started again. */
  stop(): void;
}

import {
  blockFor,
  realDateNow,
  realNow,
  startRealTimer,
} from "@tickwise/scheduler/internal/engine";
import type { Host } from "../host/host.js";
import { HostTimer } from "../host/timers/host-timer.js";
import { Stalls } from "./stalls.js";

/** A timer that is to fire at an exact moment. */
export interface ExactTimer {
  /** The delay to give it in place of its own. */
  readonly delay?: number;
  /** Is called before its callback. Says whether it could be made so. */
  fire(): boolean;
}

/** How delays are made, on a virtual clock or on the real one. */
export interface Timing {
  /** `undefined` on real time. */
  readonly host: Host | undefined;
  /** How far the clocks read behind the timers now. */
  readonly lag: number;
  now(): number;
  stall(ms: number): void;
  /** Sets a timer that is no point itself. Returns a function that cancels it. */
  after(ms: number, callback: () => void): () => void;
  noteReading(): void;
  /** Is called as a timer is set, before the time that it takes to name that point. */
  noteSetting?(): void;
  early(delay: number): ExactTimer;
  /** Keeps a timer from being late, which would hide that another is early. A virtual one never is. */
  onTime?(delay: number): ExactTimer;
}

/** Node's timers count whole milliseconds, so one is early by less than 1. That is 1 by `Date`. */
const EARLY_BY = 0.75;
/** A real timer that is to be exact wakes so many ms ahead. */
const LEAD = 5;

/** Makes delays on a virtual clock. */
export class VirtualTiming implements Timing {
  readonly #stalls: Stalls;
  #readAt = NaN;
  #earlyAt = NaN;

  constructor(readonly host: Host) {
    this.#stalls = new Stalls(host.engine);
  }

  get lag(): number {
    return this.#earlyAt === this.#idleTime ? EARLY_BY : 0;
  }

  /** It stands still in a busy wait, whose readings must not skip the millisecond that a timer was early. */
  get #idleTime(): number {
    return this.now() - this.host.busyWaits.busyTime;
  }

  now(): number {
    return this.host.engine.clock;
  }

  stall(ms: number): void {
    this.#stalls.stall(ms);
  }

  after(ms: number, callback: () => void): () => void {
    const timer = new HostTimer(this.host, "setTimeout", callback, ms);
    return () => timer.clear();
  }

  noteReading(): void {
    this.#readAt = this.now();
  }

  /** In Node, an early timer overtakes no other. So it keeps its turn, and the clocks read less. */
  early(): ExactTimer {
    return {
      fire: () => {
        // A clock that has been read must not go back.
        if (this.#readAt === this.now()) return false;
        this.#earlyAt = this.#idleTime;
        return true;
      },
    };
  }
}

/** Makes delays on real time. */
export class RealTiming implements Timing {
  readonly host = undefined;
  readonly lag = 0;
  #readAt = -Infinity;
  #setAt = 0;
  #notBefore = 0;

  now(): number {
    return realNow();
  }

  /** It sleeps, since a busy machine takes the processor from a loop that spins, just as that ends. */
  stall(ms: number): void {
    for (const end = realNow() + ms; realNow() < end;) blockFor(end - realNow());
  }

  after(ms: number, callback: () => void): () => void {
    return startRealTimer(callback, ms);
  }

  noteReading(): void {
    this.#catchUp();
    this.#readAt = realDateNow();
  }

  noteSetting(): void {
    this.#catchUp();
    const now = realDateNow();
    this.#setAt = now - this.#readAt <= LEAD ? this.#readAt : now;
  }

  early(delay: number): ExactTimer {
    return this.onTime(delay - 1);
  }

  /**
   * Code that has not been optimized yet takes a millisecond to get from a reading to a timer, and as long
   * from the callback to the next reading. So the timer counts from the reading before it, and fires ahead of its
   * moment, which the next reading waits for. The code then sees what it would on a fast machine.
   */
  onTime(delay: number): ExactTimer {
    const due = this.#setAt + delay;
    return {
      delay: Math.max(1, due - LEAD - realDateNow()),
      fire: () => {
        this.#catchUp();
        this.#notBefore = this.#readAt = due;
        return true;
      },
    };
  }

  #catchUp(): void {
    while (realDateNow() < this.#notBefore) blockFor(0.1);
  }
}

import type { SchedulerAction, SchedulerLike, Subscription } from "rxjs";
import {
  checkFunction,
  checkNotBelow,
  checkNumber,
  checkOptions,
  numbers,
} from "../input/check.js";
import { checkClockTime } from "../input/clock-time.js";
import { toEpochMs, type Instant } from "../input/instant.js";
import { Action, checkDelay, type Work } from "./action.js";
import {
  createEngine,
  findEnginesWith,
  VIRTUAL_TIME_OPTIONS,
  type VirtualTimeOptions,
} from "./engines.js";
import type { Drive } from "../engine/drive.js";
import type { RunLoop } from "../engine/run-loop.js";
import { toPendingWork, type PendingWork } from "../engine/task.js";

/**
 * An RxJS scheduler whose time moves only when it is driven. Work runs in order of due time, then
 * in the order it was queued, and sees its own due time on the clock.
 *
 * @example
 * const scheduler = new VirtualTimeScheduler();
 * interval(100, scheduler).subscribe(console.log);
 * scheduler.advanceBy(350); // logs 0, 1 and 2, at once
 */
export class VirtualTimeScheduler implements SchedulerLike {
  readonly #loop: RunLoop;
  /** The wall clock read `#wallTime` when `clock` was `#wallSetAt`. */
  #wallTime: number;
  #wallSetAt = 0;

  static {
    findEnginesWith((scheduler) => (#loop in scheduler ? scheduler.#loop : undefined));
  }

  constructor(options: VirtualTimeOptions = {}) {
    checkOptions(options, VIRTUAL_TIME_OPTIONS);
    const { start = 0 } = options;
    this.#wallTime = start === "now" ? Date.now() : toEpochMs("start", start);
    this.#loop = createEngine(options, this.#wallTime);
  }

  /** Monotonic virtual milliseconds, from 0. */
  get clock(): number {
    return this.#loop.clock;
  }

  /** The wall clock, in milliseconds since 1970: `start + clock`, unless it was set since. */
  now(): number {
    return this.#wallTime + (this.#loop.clock - this.#wallSetAt);
  }

  /** Moves the wall clock either way. Nothing fires, and `clock` and due times stay as they are. */
  setWallClock(date: Instant): void {
    this.#wallTime = toEpochMs("date", date);
    this.#wallSetAt = this.clock;
    this.#loop.facts.wallStart = this.#wallTime - this.clock;
  }

  /** Runs `work` after `delay`. No delay, or a negative one, waits `zeroDelay`. */
  schedule<T>(
    work: (this: SchedulerAction<T>, state: T) => void,
    delay: number,
    state: T,
  ): Subscription;
  schedule<T>(
    work: (this: SchedulerAction<T>, state?: T) => void,
    delay?: number,
    state?: T,
  ): Subscription;
  schedule<T>(work: Work<T>, delay = 0, state?: T): Subscription {
    checkFunction("work", work);
    checkDelay(delay);
    return new Action(this.#loop, work).startAfter(delay, state);
  }

  /** Runs `work` when `clock` is exactly `time`. A time already past runs at the current clock. */
  scheduleAbsolute<T = undefined>(
    time: number,
    work: (this: SchedulerAction<T>, state: T) => void,
    state?: T,
  ): Subscription {
    checkNumber("time", time, numbers.any);
    checkClockTime("time", time, this.#loop);
    checkFunction("work", work);
    return new Action(this.#loop, work).startAt(time, state);
  }

  /** Runs all work due up to and including `time`, and leaves the clock there. */
  advanceTo(time: number): void {
    this.#loop.drive(this.#driveTo("advanceTo", time));
  }

  /** Runs all work due within `ms`, the end included. `advanceBy(0)` runs what is due now. */
  advanceBy(ms: number): void {
    this.#loop.drive({ mode: "manual", name: "advanceBy", until: this.#after(ms) });
  }

  /** Runs until no work is left. Endless work ends in an error. */
  start(): void {
    this.#loop.drive({ mode: "manual", name: "start" });
  }

  /** Runs the next action. Returns `false` if there is none. */
  step(): boolean {
    return this.#loop.drive({ mode: "manual", name: "step", single: true });
  }

  /** {@link advanceTo}, letting promises settle before and after every action. */
  async advanceToAsync(time: number): Promise<void> {
    await this.#loop.driveAsync(this.#driveTo("advanceToAsync", time));
  }

  /** {@link advanceBy}, letting promises settle before and after every action. */
  async advanceByAsync(ms: number): Promise<void> {
    await this.#loop.driveAsync({ mode: "manual", name: "advanceByAsync", until: this.#after(ms) });
  }

  /** {@link start}, letting promises settle before and after every action. */
  async startAsync(): Promise<void> {
    await this.#loop.driveAsync({ mode: "manual", name: "startAsync" });
  }

  /** {@link step}, letting promises settle before and after the action. */
  async stepAsync(): Promise<boolean> {
    return this.#loop.driveAsync({ mode: "manual", name: "stepAsync", single: true });
  }

  /** From inside work: makes the driving call return, with the clock where it is. */
  stop(): void {
    this.#loop.stop();
  }

  /** Acts as a blocked thread: the clock moves by `ms`, nothing runs, and due work is late. */
  stall(ms: number): void {
    this.#loop.skipTo(this.#after(ms));
  }

  /** The queued work, in the order in which it will run. */
  pending(): readonly PendingWork[] {
    return this.#loop.queued().map(toPendingWork);
  }

  #after(ms: number): number {
    return checkNumber(
      "clock + ms",
      this.clock + checkNumber("ms", ms, numbers.time),
      numbers.time,
    );
  }

  #driveTo(name: string, time: number): Drive {
    checkNumber("time", time, numbers.finite);
    checkClockTime("time", time, this.#loop);
    return {
      mode: "manual",
      name,
      until: checkNotBelow("time", time, "the current clock", this.clock),
    };
  }
}

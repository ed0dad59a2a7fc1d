import { Origin, queueRealTask, realNow, StuckError } from "@tickwise/scheduler/internal/engine";
import { formatCount, formatMs } from "@tickwise/scheduler/internal/helpers";
import { currentHost } from "../../scope/scopes.js";
import type { Host } from "../host.js";
import { atReading } from "./points.js";

/** From this many reads on, the end of the task is watched for. Fewer cannot add up to any harm. */
const WATCHED = 100;
/** Under `autoTick`, so many reads in one task, or immediates at one instant, take a millisecond. */
const A_MILLISECOND = 1000;
/** Virtual immediates are slower than real ones, so after this many in a row the clock keeps real pace. */
const LONG_POLL = 100_000;
const ENDLESS = 10_000_000;

/** The host of code that is reading a clock. */
export function readingHost(): Host | undefined {
  const host = currentHost();
  atReading(host);
  host?.busyWaits.noteReading();
  return host;
}

/** Ends the loops that wait for a clock without a timer, and that no drive can therefore see. */
export class BusyWaits {
  #busyTime = 0;
  /** How often the code has read a clock in its current task, and at what time. */
  #readings = 0;
  #readAt = 0;
  #awaitsEndOfTask = false;
  /** How many immediates have run in a row, up to what time, and the real time of their last charge. */
  #immediates = 0;
  #polledAt = 0;
  #chargedAt = 0;

  constructor(private readonly host: Host) {}

  /** The milliseconds that busy waits and polling have cost. */
  get busyTime(): number {
    return this.#busyTime;
  }

  /** A timer's callback begins. */
  noteTask(): void {
    this.#readings = 0;
  }

  noteReading(): void {
    const { engine } = this.host;
    if (this.#readAt !== engine.clock) [this.#readAt, this.#readings] = [engine.clock, 0];
    if (++this.#readings === WATCHED) this.#watchForEndOfTask();
    if (this.#readings >= A_MILLISECOND && this.host.movesByItself) this.#charge(1);
    if (this.#readings <= ENDLESS) return;
    this.#readings = 0;
    const message =
      `The clock was read more than ${formatCount(ENDLESS)} times in one task at ${formatMs(engine.clock)}, and ` +
      "virtual time stands still within a task, so a busy wait never ends. Install with " +
      "{ autoTick: true }, where reading takes time, or call scheduler.stall(ms) in the loop.";
    throw Origin.capture().pointedAtBy(new StuckError("spinning", undefined, message));
  }

  /** One real task is enough, however many milliseconds a busy wait lasts. */
  #watchForEndOfTask(): void {
    if (this.#awaitsEndOfTask) return;
    this.#awaitsEndOfTask = true;
    queueRealTask(() => {
      this.#awaitsEndOfTask = false;
      this.noteTask();
    });
  }

  /** An immediate is about to run. Counting them is what ends a polling loop under `autoTick`. */
  noteImmediate(): void {
    const { engine, movesByItself } = this.host;
    if (!movesByItself) return;
    if (this.#polledAt !== engine.clock) [this.#polledAt, this.#immediates] = [engine.clock, 0];
    if (++this.#immediates % A_MILLISECOND !== 0) return;
    const now = realNow();
    this.#charge(this.#immediates > LONG_POLL ? this.#pacedStep(now - this.#chargedAt) : 1);
    [this.#polledAt, this.#chargedAt] = [engine.clock, now];
  }

  /** The real time that has passed, in whole milliseconds, but no further than to the next timer. */
  #pacedStep(passed: number): number {
    const { engine } = this.host;
    const next = engine.queued().find(({ due }) => due > engine.clock);
    return Math.max(1, Math.floor(Math.min(passed, next ? next.due - engine.clock : 0)));
  }

  #charge(ms: number): void {
    this.#busyTime += ms;
    this.host.scheduler.stall(ms);
  }
}

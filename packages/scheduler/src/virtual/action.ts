import { Subscription, type SchedulerAction } from "rxjs";
import { checkNumber, numbers } from "../input/check.js";
import type { Origin } from "../stacks/origin.js";
import { NOT_QUEUED } from "../engine/queue.js";
import type { Engine } from "../engine/engine.js";
import { withName, type Task, type TaskInfo } from "../engine/task.js";

/** Scheduled work. `this.schedule(state, delay)` inside it runs it again. */
export type Work<T> = (this: SchedulerAction<T>, state: T) => void;

/** RxJS's action contract on the engine. Re-arming queues the same object again. */
export class Action<T> extends Subscription implements SchedulerAction<T>, Task {
  slot = NOT_QUEUED;
  origin: Origin | undefined;
  /** How it came to be queued. `stated` is by `scheduleAbsolute`, and `delay` is then that time. */
  private mode: "once" | "again" | "stated" | "background" = "once";
  private delay = 0;
  private state: T | undefined = undefined;

  constructor(
    private readonly engine: Engine,
    private work: Work<T> | undefined,
  ) {
    super();
    this.origin = engine.trace();
  }

  get cost(): number {
    return 1;
  }

  /** Queues it for the first time. The caller has checked `delay`. */
  startAfter(delay: number, state: T | undefined): this {
    this.state = state;
    this.delay = delay;
    this.engine.queueAfter(this, delay);
    return this;
  }

  /** Queues it for the first time, at an exact time. */
  startAt(time: number, state: T | undefined): this {
    this.state = state;
    this.delay = time;
    this.mode = "stated";
    if (time !== Infinity) this.engine.queueAt(this, Math.max(time, this.engine.clock));
    return this;
  }

  schedule(state?: T, delay = 0): Subscription {
    if (this.closed) return this;
    checkDelay(delay);
    this.mode = "again";
    return this.startAfter(delay, state);
  }

  /** Marks it as work that nobody has to cancel, like an `unref`ed timer. */
  unref(): void {
    this.mode = "background";
  }

  run(): void {
    try {
      this.work!(this.state as T);
    } catch (error) {
      this.abandon();
      throw error;
    }
  }

  /** As in RxJS, work that throws is over, even if it re-armed itself first. */
  private abandon(): void {
    try {
      this.unsubscribe();
    } catch (teardownError) {
      // The work's own error is the one that the driving call throws.
      this.engine.report(() => {
        throw teardownError;
      });
    }
  }

  override unsubscribe(): void {
    this.engine.cancel(this);
    this.work = this.state = this.origin = undefined;
    super.unsubscribe();
  }

  describe(): TaskInfo {
    const { mode, delay } = this;
    const what = withName("an action", this.work);
    if (mode === "stated") return { kind: "action", what, owner: "test", statedUntil: delay };
    const owner = mode === "background" ? mode : "code";
    return { kind: "action", what, owner, delay: Math.max(delay, 0), repeats: mode === "again" };
  }
}

/** Throws unless `delay` is a number. The test is inline because every action passes through it. */
export function checkDelay(delay: number): void {
  if (typeof delay !== "number" || Number.isNaN(delay)) checkNumber("delay", delay, numbers.any);
}

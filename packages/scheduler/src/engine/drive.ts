import type { Task } from "./task.js";

/** One driving call: how far it goes, and how much of the action limit it has used. */
export class Drive {
  /** Whether a moving clock restarts the count. True on the way to a stated end time. */
  steady: boolean;
  /** Set to end the drive at its next turn, with the clock where it is. */
  stopped = false;
  /** Whether it ends after one task. */
  single = false;
  /** Whether it waits for work when idle, and gives way to other drives, as `run` does. */
  background = false;
  /** Called when nothing more is due by `end`. It may move `end` on. */
  extend: (() => void) | undefined = undefined;
  /** Told of each task that is queued with no delay during the drive. */
  onZeroDelay: ((task: Task, due: number, order: number) => void) | undefined = undefined;

  /** Whether any task has run. */
  ran = false;
  /** Tasks with a lower order were queued before the call, and are not counted. */
  firstOrder = 0;
  spent = 0;
  spentWhenClockMoved = 0;
  /** The background drive that this one interrupts. */
  outer: Drive | undefined = undefined;
  /** Set while an async drive waits. `progress` says that the stall timeout starts over. */
  wake: ((progress: boolean) => void) | undefined = undefined;

  /**
   * @param name The public method, for messages.
   * @param end Work due up to and including this time runs, and then the clock moves here.
   */
  constructor(
    readonly name: string,
    public end = Infinity,
  ) {
    this.steady = end !== Infinity;
  }

  /** Ends the drive at its next turn. */
  stop(): void {
    this.stopped = true;
    this.wake?.(true);
  }
}

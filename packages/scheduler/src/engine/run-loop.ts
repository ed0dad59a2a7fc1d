import { heldError, overlapError, runawayError } from "./drive-errors.js";
import type { Drive } from "./drive.js";
import { Origins, type Origin } from "./origin.js";
import { NOT_QUEUED, Queue } from "./queue.js";
import { queueRealTask } from "./real-tasks.js";
import { toPendingWork, type PendingWork, type Task } from "./task.js";

/** What one turn of a drive did. `suspended` means that another drive has taken over for now. */
export type Turn = "ran" | "done" | "waiting" | "suspended";

/** A queued task with its place in the queue. */
export interface QueuedTask {
  readonly task: Task;
  readonly due: number;
  readonly order: number;
  /** Reads a stack, so it is worked out only when asked for. */
  readonly work: PendingWork;
}

/** A step of the clock below a nanosecond is no progress: such work would never reach its end. */
const LEAST_PROGRESS = 1e-6;
/** So many actions before the limit, stacks are captured again for the runaway report. */
const TRACED_BEFORE_LIMIT = 200;
/** Subtracted from an order to put a task ahead of all ordinary ones at its instant. */
const URGENT = 2 ** 52;

/** The clock, the queue and the one loop that every drive, synchronous or not, turns. */
export class RunLoop {
  clock = 0;
  readonly queue = new Queue<Task>();
  readonly origins: Origins;
  /** The order of the next task to be queued. */
  nextOrder = 0;
  /** The drive in progress. */
  drive: Drive | undefined = undefined;
  /** The order of the task that is running or, between the turns of a drive, that ran last. */
  currentOrder = NaN;
  /** The task that is running. */
  currentTask: Task | undefined = undefined;
  everDriven = false;
  /** How often work was queued with no delay. */
  zeroDelayCount = 0;
  /** While there are any, the clock stands still. Work that is due now still runs. */
  readonly holds = new Set<Origin>();
  /** How long an async drive may wait, in real milliseconds. */
  stallTimeout = 2000;
  private readonly reports: (() => void)[] = [];

  constructor(
    readonly zeroDelay: number,
    readonly maxActions: number,
    maxOrigins: number,
  ) {
    this.origins = new Origins(maxOrigins);
  }

  /** Queues a task at a finite time that is not past, moving it if it is queued already. */
  queueAt(task: Task, due: number, order = this.nextOrder++): void {
    if (task.slot !== NOT_QUEUED) this.queue.remove(task);
    this.queue.add(task, due, order);
    this.drive?.wake?.(false);
  }

  /** Queues a task after `delay`: `zeroDelay` if that is not positive, never if it is infinite. */
  queueAfter(task: Task, delay: number): void {
    if (delay <= 0) {
      this.zeroDelayCount++;
      this.queueSoon(task, this.clock + this.zeroDelay, this.nextOrder++);
    } else if (this.clock + delay === Infinity) {
      this.queue.remove(task);
    } else {
      this.queueAt(task, this.clock + delay);
    }
  }

  /** Queues a task at the current instant: last, or if `urgent` before all that are not. */
  queueNow(task: Task, urgent = false): void {
    this.queueSoon(task, this.clock, this.nextOrder++ - (urgent ? URGENT : 0));
  }

  private queueSoon(task: Task, due: number, order: number): void {
    this.queueAt(task, due, order);
    this.drive?.onZeroDelay?.(task, due, order);
  }

  /** The queued tasks in the order in which they will run. */
  queued(): QueuedTask[] {
    const tasks: QueuedTask[] = [];
    this.queue.forEach((task, due, order) => {
      tasks.push({
        task,
        due,
        order,
        get work() {
          return toPendingWork(task, due);
        },
      });
    });
    return tasks.sort((a, b) => a.due - b.due || a.order - b.order);
  }

  /**
   * Has the current drive call `rethrow` before its next task, so that an error which nobody
   * handled comes out of the driving call. If no drive does, it surfaces as an uncaught error.
   */
  report(rethrow: () => void): void {
    this.reports.push(rethrow);
    if (this.drive) this.drive.wake?.(false);
    else this.flushReportsLater();
  }

  /** Throws the first error that is waiting to be reported. */
  flushReports(): void {
    while (this.reports.length > 0) this.reports.shift()!();
  }

  private flushReportsLater(): void {
    queueRealTask(() => {
      if (!this.drive) this.flushReports();
    });
  }

  /** Runs a whole drive synchronously. */
  run(drive: Drive): void {
    this.begin(drive);
    try {
      let turn: Turn;
      do turn = this.turn(drive);
      while (turn === "ran");
      if (turn === "waiting") throw heldError(drive, this.clock, this.holds);
    } finally {
      this.finish(drive);
    }
  }

  /** Throws if the driving call of that name could not begin now. */
  checkFree(name: string): void {
    const insideWork = this.currentTask !== undefined;
    if (this.drive && (insideWork || !this.drive.background)) {
      throw overlapError(name, this.drive, insideWork);
    }
  }

  begin(drive: Drive): void {
    this.checkFree(drive.name);
    drive.outer = this.drive;
    drive.firstOrder = this.nextOrder;
    this.drive = drive;
    this.everDriven = true;
    drive.outer?.wake?.(true);
  }

  finish(drive: Drive): void {
    this.drive = drive.outer;
    this.origins.cause = undefined;
    if (this.drive) this.drive.wake?.(true);
    else if (this.reports.length > 0) this.flushReportsLater();
  }

  /** Runs the drive's next task, if it has one and the clock may move there. */
  turn(drive: Drive): Turn {
    if (this.drive !== drive) return "suspended";
    if (this.reports.length > 0) this.flushReports();
    if (drive.stopped) return "done";

    const { queue } = this;
    const due = queue.firstDue;
    if (due > drive.end) drive.extend?.();
    if (due > drive.end || queue.size === 0) return this.arrive(drive);
    if (due > this.clock) {
      if (this.holds.size > 0) return "waiting";
      if (due - this.clock >= LEAST_PROGRESS) {
        if (drive.steady) drive.spent = 0;
        drive.spentWhenClockMoved = drive.spent;
      }
      this.clock = due;
    }

    const task = queue.first;
    const order = queue.firstOrder;
    if (order >= drive.firstOrder || order < 0) this.charge(drive, task);
    queue.remove(task);
    this.currentOrder = order;
    drive.ran = true;
    drive.stopped = drive.single;
    this.runQueuedTask(task);
    return "ran";
  }

  /** Ends a drive that has no task left to run. */
  private arrive(drive: Drive): Turn {
    if (drive.background) return "waiting";
    if (drive.end <= this.clock) return "done";
    if (this.holds.size > 0) return "waiting";
    if (drive.end !== Infinity) this.clock = drive.end;
    return "done";
  }

  private charge(drive: Drive, task: Task): void {
    drive.spent += task.cost;
    if (drive.spent <= this.maxActions - TRACED_BEFORE_LIMIT) return;
    if (drive.spent > this.maxActions) {
      const work = toPendingWork(task, this.queue.firstDue);
      throw runawayError(drive, this.clock, this.maxActions, work);
    }
    this.origins.budget = Math.max(this.origins.budget, Math.min(task.cost, 1) * 4);
  }

  /** Stack traces are cut at this method's name: see stack-frames.ts. */
  private runQueuedTask(task: Task): void {
    this.origins.cause = task.origin;
    this.currentTask = task;
    try {
      task.run();
    } finally {
      this.currentTask = undefined;
    }
  }
}

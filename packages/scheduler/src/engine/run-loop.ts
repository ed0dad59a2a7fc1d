import { asyncDrives, takeTurns, type Turn } from "./async-driver.js";
import { pullOf, tickAutomatically } from "./auto-tick.js";
import { heldError, overlapError, runawayError, stallError } from "./drive-errors.js";
import { AUTO_TICK, givesWay, Progress, type Drive } from "./drive.js";
import type { Engine, Gate, GateHandle, PlaceTimer, RunFacts } from "./engine.js";
import { Gates } from "./gates.js";
import { Origin } from "./origin.js";
import { NOT_QUEUED, Queue } from "./queue.js";
import { checkRealTasks, queueRealTask } from "./real-tasks.js";
import type { QueuedTask, Task } from "./task.js";

/** So many actions before the limit, stacks are captured again for the runaway report. */
const TRACED_BEFORE_LIMIT = 200;
/** Subtracted from a rank to put a task ahead of all ordinary ones at its instant. */
const URGENT = 2 ** 52;

/** The clock, the queue and the one loop that every drive, synchronous or not, turns. */
export class RunLoop implements Engine {
  readonly facts: RunFacts;
  #clock = 0;
  readonly #queue = new Queue<Task>();
  #nextRank = 0;
  /** The drive that has the loop now. */
  #progress: Progress | undefined;
  #running: Task | undefined;
  /** The rank and origin of the task that is running or, between turns, that ran last. */
  #rank = NaN;
  #cause: Origin | undefined;
  /** How many more stacks may be captured. */
  #originsLeft: number;
  readonly #gates = new Gates();
  readonly #reports: (() => void)[] = [];
  #placeTimer: PlaceTimer | undefined;

  constructor(zeroDelay: number, maxActions: number, maxOrigins: number) {
    this.facts = {
      zeroDelay,
      maxActions,
      driving: undefined,
      everDriven: false,
      unstarted: undefined,
      zeroDelayCount: 0,
      ranAwayAt: undefined,
      wallStart: 0,
    };
    this.#originsLeft = maxOrigins;
  }

  get clock(): number {
    return this.#clock;
  }

  /** Moves the clock on and runs nothing. */
  skipTo(time: number): void {
    if (this.#progress?.drive === AUTO_TICK) this.#progress.noteStep(time - this.#clock);
    this.#clock = time;
  }

  queueAt(task: Task, due: number, rank = this.#nextRank++): number {
    if (task.slot !== NOT_QUEUED) this.#queue.remove(task);
    this.#queue.add(task, due, rank);
    this.#progress?.wake?.(false);
    return rank;
  }

  queueAfter(task: Task, delay: number, from = this.#clock): void {
    const isSoon = delay <= 0;
    let due = isSoon ? this.#clock + this.facts.zeroDelay : Math.max(from + delay, this.#clock);
    if (due === Infinity) return this.cancel(task);
    let rank = this.#nextRank++;
    if (this.#placeTimer) {
      const wait = isSoon ? this.facts.zeroDelay : from < this.#clock ? due - this.#clock : delay;
      ({ due, rank } = this.#placeTimer(task, { due, rank }, wait));
    }
    if (!isSoon) return void this.queueAt(task, due, rank);
    this.facts.zeroDelayCount++;
    this.#queueSoon(task, due, rank);
  }

  placeTimers(place: PlaceTimer): void {
    this.#placeTimer = place;
  }

  queueNow(task: Task, urgent = false): void {
    this.#queueSoon(task, this.#clock, this.#nextRank++ - (urgent ? URGENT : 0));
  }

  #queueSoon(task: Task, due: number, rank: number): void {
    this.queueAt(task, due, rank);
    this.#progress?.noteZeroDelay(task, due, rank, this.#rank);
  }

  cancel(task: Task): void {
    this.#queue.remove(task);
  }

  queued(): QueuedTask[] {
    const tasks: (QueuedTask & { rank: number })[] = [];
    this.#queue.forEach((task, due, rank) => tasks.push({ task, due, rank }));
    return tasks.sort((a, b) => a.due - b.due || a.rank - b.rank);
  }

  trace(): Origin | undefined {
    if (this.#originsLeft <= 0) return this.#cause?.untraced;
    this.#originsLeft--;
    return Origin.capture(this.#cause);
  }

  blame(origin: Origin | undefined): void {
    this.#cause = origin;
  }

  addGate(gate: Gate): GateHandle {
    return this.#gates.handleFor(gate, (progress) => this.#progress?.wake?.(progress));
  }

  report(rethrow: () => void): void {
    this.#reports.push(rethrow);
    if (this.#progress) this.#progress.wake?.(false);
    else this.#flushReportsLater();
  }

  #flushReports(): void {
    while (this.#reports.length > 0) this.#reports.shift()!();
  }

  #flushReportsLater(): void {
    queueRealTask(() => this.#progress ?? this.#flushReports());
  }

  checkFree(name: string): void {
    const [active, insideWork] = [this.#progress?.drive, this.#running !== undefined];
    if (active && (insideWork || !givesWay(active)))
      throw Origin.capture().pointedAtBy(overlapError(name, active, insideWork));
  }

  drive(drive: Drive): boolean {
    const progress = this.#begin(drive, false);
    try {
      let turn: Turn;
      do turn = this.#turn(progress);
      while (turn === "ran");
      if (turn === "done") return progress.ran;
      throw progress.failure(heldError(drive, this.#clock, [...this.#gates]));
    } finally {
      this.#finish(progress);
    }
  }

  driveAsync(drive: Drive): Promise<boolean> {
    checkRealTasks();
    const isFirst = !this.facts.everDriven;
    const progress = this.#begin(drive, true);
    if (isFirst && !drive.background) this.facts.unstarted = drive.name;
    const started = (progress.started = Origin.capture());
    asyncDrives.set(progress, this);
    const driven = takeTurns(progress, {
      turn: () => {
        this.facts.unstarted = undefined;
        return this.#turn(progress);
      },
      finish: () => {
        asyncDrives.delete(progress);
        this.#finish(progress);
      },
      giveUp: (waited) => {
        const [clock, gates, last] = [this.#clock, [...this.#gates], this.#cause];
        const error = stallError(drive, {
          clock,
          waited,
          gates,
          queued: this.queued(),
          last,
          started,
        });
        for (const gate of gates) gate.giveUp?.();
        return progress.failure(error);
      },
    });
    const stop = (): void => progress.stop();
    drive.background?.body().then(stop, stop);
    // What the body queued before its first await is input, like work queued before any drive.
    progress.firstRank = this.#nextRank;
    return driven;
  }

  autoTick(): () => void {
    checkRealTasks();
    const progress = new Progress(AUTO_TICK, true, this.#nextRank, undefined, this.#clock);
    let lowest = this.#progress;
    while (lowest?.outer) lowest = lowest.outer;
    if (lowest) lowest.outer = progress;
    else this.#progress = progress;
    this.facts.driving ??= AUTO_TICK.name;
    this.facts.everDriven = true;
    tickAutomatically(progress, {
      hasTheLoop: () => this.#progress === progress,
      pull: () => (this.#reports.length > 0 ? "firm" : pullOf(this.#queue, this.#clock)),
      waitAtGates: () => this.#waitAtGates(progress, this.#queue.firstDue),
      turn: () => this.#turn(progress),
      finish: () => this.#finish(progress),
    });
    return () => progress.stop();
  }

  /** Ends the current drive, unless it is in the background. */
  stop(): void {
    if (this.#progress && !givesWay(this.#progress.drive)) this.#progress.stop();
  }

  windDown(drive: Drive): void {
    const progress = this.#progress;
    if (progress?.drive === drive) progress.windDown(this.#clock, this.#running, this.#rank);
  }

  #begin(drive: Drive, canWait: boolean): Progress {
    this.checkFree(drive.name);
    const outer = this.#progress;
    this.#progress = new Progress(drive, canWait, this.#nextRank, outer, this.#clock);
    this.facts.driving = drive.name;
    this.facts.everDriven = true;
    outer?.wake?.(true);
    return this.#progress;
  }

  #finish({ outer }: Progress): void {
    this.#progress = outer;
    this.#cause = undefined;
    this.facts.driving = outer?.drive.name;
    if (outer) outer.wake?.(true);
    else if (this.#reports.length > 0) this.#flushReportsLater();
  }

  /** Runs the drive's next task, if it has one and the clock may move there. */
  #turn(progress: Progress): Turn {
    if (this.#progress !== progress) return Infinity;
    if (this.#reports.length > 0) this.#flushReports();
    if (progress.stopped) return "done";
    if (progress.ran && progress.drive.single)
      return this.#waitAtGates(progress, this.#clock) ?? "done";

    const queue = this.#queue;
    const due = queue.firstDue;
    if (due > progress.end && progress.teardown) this.#extendToStatedTimes(progress);
    if (due > progress.end || queue.size === 0) return this.#arrive(progress);
    if (due > this.#clock) {
      const wait = this.#gates.size > 0 ? this.#waitAtGates(progress, due) : undefined;
      if (wait !== undefined) return wait;
      progress.noteStep(due - this.#clock);
      this.#clock = due;
    }

    const task = queue.first;
    const rank = queue.firstRank;
    if ((rank >= progress.firstRank || rank < 0) && !this.#charge(progress, task)) {
      return this.#overspend(progress, task);
    }
    queue.remove(task);
    this.#rank = rank;
    progress.ran = true;
    this.runQueuedTask(task);
    return "ran";
  }

  #extendToStatedTimes(progress: Progress): void {
    this.#queue.forEach((task) => {
      progress.end = Math.max(progress.end, task.describe().statedUntil ?? 0);
    });
  }

  /** Ends a drive that has no task left to run. */
  #arrive(progress: Progress): Turn {
    const { drive, end } = progress;
    const time = Math.max(end, this.#clock);
    const wait = this.#waitAtGates(progress, time);
    if (wait !== undefined) return wait;
    if (drive.background) return drive.background.stallTimeout;
    if (time !== Infinity) this.#clock = time;
    return "done";
  }

  #waitAtGates({ canWait }: Progress, time: number): number | undefined {
    return this.#gates.shutFor(time - this.#clock, canWait);
  }

  /** Counts a task. Returns whether it may run. */
  #charge(progress: Progress, task: Task): boolean {
    const { maxActions } = this.facts;
    progress.spent += task.cost;
    if (progress.spent > maxActions - TRACED_BEFORE_LIMIT) {
      this.#originsLeft = Math.max(this.#originsLeft, Math.min(task.cost, 1) * 4);
    }
    return progress.spent <= maxActions && progress.spent <= progress.pollLimit;
  }

  /** A loop that polls with immediates lets the next timer fire. Anything else is a runaway. */
  #overspend(progress: Progress, task: Task): Turn {
    const { maxActions } = this.facts;
    const polls = task.describe().yields && progress.isStuck(maxActions);
    const isTimer = (next: QueuedTask) =>
      next.due > this.#clock && next.task.describe().kind !== "step";
    const later = polls ? this.queued().find(isTimer) : undefined;
    if (!later) {
      progress.pollLimit = Infinity;
      if (progress.spent <= maxActions) return "ran";
      this.facts.ranAwayAt = this.#clock;
      const work = { task, due: this.#queue.firstDue };
      throw progress.failure(runawayError(progress, this.#clock, maxActions, work));
    }
    if (progress.end <= this.#clock) return "done";
    const time = Math.min(later.due, progress.end);
    const wait = this.#waitAtGates(progress, time);
    progress.forgivePolls(maxActions);
    if (wait === undefined) this.#clock = time;
    return wait ?? "ran";
  }

  /** Stack traces are cut at this method's name, which a `#` would let a minifier change. */
  private runQueuedTask(task: Task): void {
    this.#cause = task.origin;
    this.#running = task;
    try {
      task.run();
    } finally {
      this.#running = undefined;
    }
  }
}

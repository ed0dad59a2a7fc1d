import { checkRealTasks, queueRealTask } from "../real-time/real-time.js";
import { Origin } from "../stacks/origin.js";
import { takeTurns, type Blocked, type Turn } from "./async-driver.js";
import { announce } from "./async-drives.js";
import { tickAutomatically } from "./auto-tick.js";
import { heldError, overlapError, runawayError } from "./drive-errors.js";
import { Progress, type Drive } from "./drive.js";
import type { Engine, PlaceTimer, RunFacts, WaitListener } from "./engine.js";
import { Gates, type Gate, type GateHandle } from "./gates.js";
import { KeepAlive, type Pull } from "./keep-alive.js";
import { listTasks, oldestTask } from "./queue-views.js";
import { NOT_QUEUED, Queue } from "./queue.js";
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
  /** Made when it is first asked. */
  #keepAlive: KeepAlive | undefined;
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
  #moveListeners: readonly ((step: number) => void)[] = [];
  /** Whether there has been a gate or such a listener. One flag is all that the path of every task can afford. */
  #areMovesWatched = false;
  #waitListener: WaitListener | undefined;
  readonly #reports: (() => void)[] = [];
  #placeTimer: PlaceTimer | undefined;

  constructor(zeroDelay: number, maxActions: number, maxOrigins: number) {
    this.facts = {
      zeroDelay,
      maxActions,
      mode: undefined,
      driving: undefined,
      everDriven: false,
      unstarted: undefined,
      beforeFirstTurn: undefined,
      zeroDelayCount: 0,
      ranAwayAt: undefined,
      wallStart: 0,
    };
    this.#originsLeft = maxOrigins;
  }

  get clock(): number {
    return this.#clock;
  }

  skipTo(time: number): void {
    if (this.#progress?.drive.mode === "auto") this.#progress.noteStep(time - this.#clock);
    this.#clock = time;
  }

  driftTo(time: number): void {
    const { mode = "manual" } = this.facts;
    const to = Math.min(time, this.#queue.firstDue - 1);
    if (mode === "manual" || this.#running || to <= this.#clock) return;
    if (this.#gates.allowDrift(to - this.#clock)) this.skipTo(to);
  }

  queueAt(task: Task, due: number, rank = this.#nextRank++): number {
    if (task.slot !== NOT_QUEUED) this.#queue.remove(task);
    this.#queue.add(task, due, rank);
    // As `noteRef`, written out because every task passes here.
    this.#keepAlive?.note(task);
    this.#progress?.wake?.();
    return rank;
  }

  noteRef(task: Task): void {
    this.#keepAlive?.note(task);
    this.wake();
  }

  queueAfter(task: Task, delay: number, from = this.#clock): void {
    const isSoon = delay <= 0;
    let due = isSoon ? this.#clock + this.facts.zeroDelay : Math.max(from + delay, this.#clock);
    if (due === Infinity) return this.cancel(task);
    let rank = this.#nextRank++;
    if (this.#placeTimer) {
      const wait = isSoon ? this.facts.zeroDelay : from < this.#clock ? due - this.#clock : delay;
      ({ due, rank } = this.#placeTimer(task, { due, rank }, wait, from));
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

  queued({ groups = true } = {}): QueuedTask[] {
    return listTasks(this.#queue, groups);
  }

  get pull(): Pull {
    return (this.#keepAlive ??= new KeepAlive(this.#queue)).pullAt(this.#clock);
  }

  oldest(): QueuedTask | undefined {
    return oldestTask(this.#queue);
  }

  get nextRank(): number {
    return this.#nextRank;
  }

  rankAt(time: number): number {
    const last = this.#queue.lastRankBy(time);
    return last > -Infinity ? last : (this.#progress?.rank ?? this.#nextRank);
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
    this.#areMovesWatched = true;
    return this.#gates.add(gate, (progress) => {
      if (progress) this.#waitListener?.progresses();
      this.wake();
    });
  }

  get isHeld(): boolean {
    return this.#gates.holds.length > 0;
  }

  onMove(listener: (step: number) => void): () => void {
    this.#areMovesWatched = true;
    this.#moveListeners = [...this.#moveListeners, listener];
    return () => {
      this.#moveListeners = this.#moveListeners.filter((other) => other !== listener);
    };
  }

  onWait(listener: WaitListener): void {
    this.#waitListener = listener;
  }

  wake(): void {
    this.#progress?.wake?.();
  }

  report(rethrow: () => void): void {
    this.#reports.push(rethrow);
    if (this.#progress) this.wake();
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
    // A runner goes on from inside the timer that calls `done`, so under `auto` that may be the test itself.
    if (active?.mode === "manual" || (insideWork && active?.mode === "body"))
      throw Origin.capture().pointedAtBy(overlapError(name, active, insideWork));
  }

  drive(drive: Drive): boolean {
    const progress = this.#begin(drive, false);
    try {
      let turn: Turn;
      do turn = this.#turn(progress);
      while (turn === "ran");
      if (turn === "done") return progress.ran;
      throw progress.failure(heldError(drive, this.#clock, this.#gates.holds));
    } finally {
      this.#finish(progress);
    }
  }

  driveAsync(drive: Drive): Promise<boolean> {
    checkRealTasks();
    const isFirst = !this.facts.everDriven;
    const progress = this.#begin(drive, true);
    const isManual = drive.mode === "manual";
    if (isManual) this.facts.beforeFirstTurn = drive.name;
    if (isManual && isFirst) this.facts.unstarted = drive.name;
    progress.started = Origin.capture();
    const tellOthers = announce({
      engine: this,
      name: drive.name,
      get state() {
        return progress.state;
      },
    });
    const driven = takeTurns(progress, {
      turn: () => {
        this.facts.unstarted = undefined;
        if (isManual) this.facts.beforeFirstTurn = undefined;
        return this.#turn(progress);
      },
      finish: () => {
        this.#finish(progress);
        progress.isOver = true;
        tellOthers();
      },
      sleeps: (reason) => {
        progress.isIdle = reason === "idle" || reason === "interrupted";
        tellOthers();
        this.#noteSleep(progress, reason);
      },
      goesOn: () => this.#waitListener?.progresses(),
    });
    const stop = (): void => progress.stop();
    if (drive.mode === "body") drive.body().then(stop, stop);
    // What the body queued before its first await is input, like work queued before any drive.
    progress.firstRank = this.#nextRank;
    return driven;
  }

  #noteSleep(progress: Progress, reason: Blocked): void {
    if (reason === "interrupted") return;
    if (reason === "timed") return this.#waitListener?.progresses();
    const { drive, started } = progress;
    const wait = { reason, drive, gates: this.#gates.all, started: started!, last: this.#cause };
    try {
      this.#waitListener?.waits(wait);
    } catch (error) {
      throw progress.failure(error as Error);
    }
  }

  autoTick(): () => void {
    checkRealTasks();
    const drive: Drive = { mode: "auto", name: "autoTick" };
    const progress = new Progress(drive, true, this.#nextRank, undefined, this.#clock);
    let lowest = this.#progress;
    while (lowest?.outer) lowest = lowest.outer;
    if (lowest) lowest.outer = progress;
    else this.#handLoopTo(progress);
    this.facts.everDriven = true;
    tickAutomatically(progress, {
      hasTheLoop: () => this.#progress === progress,
      pull: () => (this.#reports.length > 0 ? "firm" : this.pull),
      gatesAreOpen: () => !this.#blockedBefore(progress, this.#queue.firstDue),
      turn: () => this.#turn(progress),
      finish: () => {
        this.#keepAlive?.forget();
        this.#finish(progress);
      },
    });
    return () => progress.stop();
  }

  /** Ends the current drive, if it is a manual one. */
  stop(): void {
    if (this.#progress?.drive.mode === "manual") this.#progress.stop();
  }

  windDown(drive: Drive): void {
    const progress = this.#progress;
    if (progress?.drive === drive) progress.windDown(this.#clock, this.#running, this.#rank);
  }

  #begin(drive: Drive, canWait: boolean): Progress {
    this.checkFree(drive.name);
    const outer = this.#progress;
    const progress = new Progress(drive, canWait, this.#nextRank++, outer, this.#clock);
    this.#handLoopTo(progress);
    this.facts.everDriven = true;
    outer?.wake?.();
    return progress;
  }

  #finish({ outer }: Progress): void {
    this.#handLoopTo(outer);
    this.#cause = undefined;
    if (outer) outer.wake?.();
    else if (this.#reports.length > 0) this.#flushReportsLater();
  }

  #handLoopTo(progress: Progress | undefined): void {
    this.#progress = progress;
    this.facts.mode = progress?.drive.mode;
    this.facts.driving = progress?.drive.name;
    this.#waitListener?.progresses();
  }

  /** Runs the drive's next task, if it has one and the clock may move there. */
  #turn(progress: Progress): Turn {
    if (this.#progress !== progress) return "interrupted";
    if (this.#reports.length > 0) this.#flushReports();
    if (progress.stopped) return "done";
    if (progress.ran && progress.isSingle)
      return this.#blockedBefore(progress, this.#clock) ?? "done";

    const queue = this.#queue;
    const due = queue.firstDue;
    if (due > progress.end && progress.teardown) this.#extendToStatedTimes(progress);
    if (due > progress.end || queue.size === 0) return this.#arrive(progress);
    if (due > this.#clock) {
      const blocked = this.#areMovesWatched ? this.#announceMove(progress, due) : undefined;
      if (blocked) return blocked;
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
    const blocked = this.#blockedBefore(progress, time);
    if (blocked) return blocked;
    if (drive.mode === "body") return "idle";
    if (time !== Infinity && time > this.#clock) this.#moveTo(time);
    return "done";
  }

  #blockedBefore({ canWait }: Progress, time: number): Blocked | undefined {
    const state = this.#gates.stateFor(time - this.#clock, canWait);
    return state === "open" ? undefined : state;
  }

  /** Asks the gates, and if they are open, tells the listeners that the clock is about to move. */
  #announceMove(progress: Progress, time: number): Blocked | undefined {
    const blocked = this.#blockedBefore(progress, time);
    if (!blocked) this.#tellListeners(time);
    return blocked;
  }

  #tellListeners(time: number): void {
    for (const listener of this.#moveListeners) listener(time - this.#clock);
  }

  #moveTo(time: number): void {
    this.#tellListeners(time);
    this.#clock = time;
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
      if (progress.forgiveSteadyWork(this.#clock)) return "ran";
      this.facts.ranAwayAt = this.#clock;
      const work = { task, due: this.#queue.firstDue, rank: this.#queue.firstRank };
      throw progress.failure(runawayError(progress, this.#clock, maxActions, work));
    }
    if (progress.end <= this.#clock) return "done";
    const time = Math.min(later.due, progress.end);
    const blocked = this.#blockedBefore(progress, time);
    progress.forgivePolls(maxActions);
    if (!blocked) this.#moveTo(time);
    return blocked ?? "ran";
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

import type { Origin } from "../stacks/origin.js";
import type { Drive, DriveMode } from "./drive.js";
import type { Gate, GateHandle } from "./gates.js";
import type { Pull } from "./keep-alive.js";
import type { QueuedTask, Task } from "./task.js";

/** All that the rest of the kit can ask of a scheduler's engine. */
export interface Engine {
  readonly clock: number;
  readonly facts: Readonly<RunFacts>;
  /** Queues or moves a task to a finite time that is not past. Returns its rank among ties. */
  queueAt(task: Task, due: number, rank?: number): number;
  /**
   * Queues a task after `delay`: `zeroDelay` if that is not positive, never if it is infinite.
   * A positive delay may count `from` an earlier time.
   */
  queueAfter(task: Task, delay: number, from?: number): void;
  /** From now on, `place` says where each task goes that is queued after a delay. */
  placeTimers(place: PlaceTimer): void;
  /** Queues a task at the current instant: last, or if `urgent` before all that are not. */
  queueNow(task: Task, urgent?: boolean): void;
  cancel(task: Task): void;
  /** A task that was `background` work may now be the `code`'s. It wakes a clock that was resting. */
  noteRef(task: Task): void;
  /** The queued tasks in the order in which they will run. With `groups: false`, no group's members. */
  queued(options?: { groups?: boolean }): QueuedTask[];
  /** Whether what is queued would keep a process alive. */
  readonly pull: Pull;
  /** The task that has been queued for the longest. It looks at every one. */
  oldest(): QueuedTask | undefined;
  /** The rank that the next task will get. Ranks grow in the order of queueing. */
  readonly nextRank: number;
  /** The rank of what takes the clock to `time`: the newest task due by then, or else the drive that ends there. */
  rankAt(time: number): number;
  /** Moves the clock on and runs nothing. */
  skipTo(time: number): void;
  /**
   * While a drive with no stated end is between tasks: moves the clock toward `time`, but stops short of the
   * first task. Real work that is open does not keep it from that, and a `hold` does.
   */
  driftTo(time: number): void;
  /** Throws if the driving call of that name could not begin now. */
  checkFree(name: string): void;
  /** Both drives say whether any task ran. One that cannot begin throws at once. */
  drive(drive: Drive): boolean;
  driveAsync(drive: Drive): Promise<boolean>;
  /** Moves the clock whenever the gates allow and no other drive runs. Returns a function that ends that. */
  autoTick(): () => void;
  /** From a task that `drive` runs: lets it go on only through teardown and what the test stated. */
  windDown(drive: Drive): void;
  /** Has every drive ask `gate` before it moves the clock. */
  addGate(gate: Gate): GateHandle;
  /** Whether a `hold` keeps the clock still. */
  readonly isHeld: boolean;
  /** Calls `listener` before a drive moves the clock. An error that it throws ends the drive. Returns its end. */
  onMove(listener: (step: number) => void): () => void;
  /** Sets who hears of waits. */
  onWait(listener: WaitListener): void;
  /** Has a drive that waits take another turn. */
  wake(): void;
  /** Has the driving call throw what `rethrow` throws. With no drive, it is an uncaught error. */
  report(rethrow: () => void): void;
  /** The origin of work that is being scheduled now. */
  trace(): Origin | undefined;
  /** Makes `origin` the cause of whatever the running task schedules next. */
  blame(origin: Origin | undefined): void;
}

/** A place in the queue. */
export interface Position {
  readonly due: number;
  readonly rank: number;
}

/** Is given where a task would go, how long it would wait and when its delay began, and says where it does go. */
export type PlaceTimer = (task: Task, position: Position, wait: number, from: number) => Position;

/** The engine's settings and what it has done, as plain data that it keeps up to date. */
export interface RunFacts {
  readonly zeroDelay: number;
  readonly maxActions: number;
  /** The mode of the drive that has the loop now. */
  mode: DriveMode | undefined;
  /** Its name, for messages only. */
  driving: string | undefined;
  everDriven: boolean;
  /** The name of the first drive, if that is an async one that has yet to take a turn. */
  unstarted: string | undefined;
  /** The name of the manual async drive that has the loop, if that has yet to take a turn. */
  beforeFirstTurn: string | undefined;
  /** How often work was queued with no delay. */
  zeroDelayCount: number;
  /** The time at which a drive last ran into `maxActions`. */
  ranAwayAt: number | undefined;
  /** The wall clock less `clock`: where it started, unless it was set since. */
  wallStart: number;
}

/** An async drive that cannot go on: a gate is `shut`, or it is `idle` behind a body, with nothing queued. */
export interface DriveWait {
  readonly reason: "shut" | "idle";
  readonly drive: Drive;
  readonly gates: readonly Gate[];
  /** The driving call, and the work that ran last. */
  readonly started: Origin;
  readonly last: Origin | undefined;
}

/** Hears how async drives wait. A clock that moves by itself may wait for good, and is not heard. */
export interface WaitListener {
  /** The drive that has the loop is about to sleep. An error that this throws ends it. */
  waits(wait: DriveWait): void;
  /** Whatever wait there was is over. */
  progresses(): void;
}

import type { Drive } from "./drive.js";
import type { Origin } from "./origin.js";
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
  /** The queued tasks in the order in which they will run. */
  queued(): QueuedTask[];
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

/** Is given where a task would go and how long it would wait, and says where it does go. */
export type PlaceTimer = (task: Task, position: Position, wait: number) => Position;

/** The engine's settings and what it has done, as plain data that it keeps up to date. */
export interface RunFacts {
  readonly zeroDelay: number;
  readonly maxActions: number;
  /** The name of the drive that has the loop now. */
  driving: string | undefined;
  everDriven: boolean;
  /** The name of the first drive, if that is an async one that has yet to take a turn. */
  unstarted: string | undefined;
  /** How often work was queued with no delay. */
  zeroDelayCount: number;
  /** The time at which a drive last ran into `maxActions`. */
  ranAwayAt: number | undefined;
  /** The wall clock less `clock`: where it started, unless it was set since. */
  wallStart: number;
}

/**
 * Something that can keep the clock from moving. Work that is due now still runs. A gate that never
 * shuts is how one hears that the clock is to move.
 */
export interface Gate {
  /** Whether synchronous drives heed it too. They cannot wait, so they fail if it is shut. */
  readonly strict?: boolean;
  /** What a stall report tells the user to try. */
  readonly advice?: string;
  /**
   * Asked before the clock moves by `step`: `Infinity` if nothing is queued, 0 before a drive ends.
   * Gives `undefined` if it is open, or else the real milliseconds after which waiting for it is a stall.
   */
  shutFor(step: number): number | undefined;
  /** A drive has stalled: what it waits for now must not keep later drives waiting. */
  giveUp?(): void;
  /** What it is waiting for, a line each. */
  describe?(): string[];
  /** What is open but lets the clock move, a line each. A body that stalls may be waiting for it. */
  describeIdle?(): string[];
}

/** What a gate can tell the engine. */
export interface GateHandle {
  /** Has a waiting drive ask again. With `progress`, the stall timeout starts over. */
  wake(progress: boolean): void;
  remove(this: void): void;
}

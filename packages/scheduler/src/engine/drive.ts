import { Origin } from "./origin.js";
import type { Task } from "./task.js";

/** One driving call. With only a name, it runs until no work is left. */
export interface Drive {
  /** The public method, for messages. */
  readonly name: string;
  /** Work due up to and including this time runs, and then the clock moves here. */
  readonly until?: number;
  /** Whether it ends after one task. */
  readonly single?: boolean;
  /** Runs it behind `body`: until that settles, waiting when idle, giving way to other drives. */
  readonly background?: {
    body(): Promise<unknown>;
    readonly stallTimeout: number;
    /** How far off a time is that the body waits for, or `Infinity`. The way there is steady. */
    ahead?(): number;
    /** What to throw in place of the error for a stall or a runaway. */
    reword?(error: Error): Error;
  };
}

/** The drive of a clock that moves by itself. It lies under all others, and has no body to end it. */
export const AUTO_TICK: Drive = { name: "autoTick" };

/** Whether another drive may interrupt it. */
export function givesWay(drive: Drive): boolean {
  return drive.background !== undefined || drive === AUTO_TICK;
}

/** A drive over twenty years was most likely given a date, and must not tick all the way there. */
const LONGEST_STEADY = 20 * 365 * 86_400_000;
/** A step of the clock below a nanosecond is no progress: such work would never reach its end. */
const LEAST_PROGRESS = 1e-6;

/** A loop that is known to poll gets at least so many actions between timers. */
const LEAST_POLLS = 10;

/** How far a drive has come, and how much of the action limit it has used. */
export class Progress {
  end: number;
  /** Whether a moving clock restarts the count. True on the way to a stated end time. */
  steady: boolean;
  stopped = false;
  ran = false;
  spent = 0;
  spentWhenClockMoved = 0;
  /** How many actions at one instant make a polling loop. It shrinks while the loop goes on. */
  private polls = Infinity;
  /** At this count, the loop is asked whether it polls before `maxActions` is reached. */
  pollLimit = Infinity;
  /** Set while an async drive waits. `progress` says that the stall timeout starts over. */
  wake: ((progress: boolean) => void) | undefined = undefined;
  /** The call of an async drive. That of a synchronous one is still on the stack. */
  started: Origin | undefined;
  /** Once it winds down: the task that began that, and the ranks of it and of what it set off. */
  teardown: { readonly ender: Task | undefined; readonly ranks: Set<number> } | undefined;

  /**
   * @param firstRank Tasks of a lower rank were queued before the call, and are not counted.
   * @param outer The background drive that this one interrupts.
   */
  constructor(
    readonly drive: Drive,
    readonly canWait: boolean,
    public firstRank: number,
    public outer: Progress | undefined,
    clock: number,
  ) {
    this.end = drive.until ?? Infinity;
    this.steady = this.end - clock < LONGEST_STEADY || drive === AUTO_TICK;
  }

  /** Ends the drive at its next turn, with the clock where it is. */
  stop(): void {
    this.stopped = true;
    this.wake?.(true);
  }

  /** What the driving call throws for a stall or a runaway: an error that points at that call. */
  failure(error: Error): Error {
    const pointing = (this.started ?? Origin.capture()).pointedAtBy(error);
    return this.drive.background?.reword?.(pointing) ?? pointing;
  }

  noteStep(ms: number): void {
    if (ms < LEAST_PROGRESS) return;
    if (this.steady || (this.drive.background?.ahead?.() ?? Infinity) < LONGEST_STEADY)
      this.spent = 0;
    this.spentWhenClockMoved = this.spent;
    this.polls = this.pollLimit = Infinity;
  }

  /** Whether most of `maxActions`, or all that a polling loop gets, was spent at this instant. */
  isStuck(maxActions: number): boolean {
    const atThisInstant = this.spent - this.spentWhenClockMoved;
    return this.steady || atThisInstant > Math.min(1000, maxActions / 2, this.polls);
  }

  /** Forgives a polling loop its actions but a few, so that one which never ends is still caught. */
  forgivePolls(maxActions: number): void {
    this.polls = Math.max(LEAST_POLLS, Math.floor(Math.min(this.polls, maxActions) / 10));
    this.spent = this.spentWhenClockMoved = this.steady
      ? 0
      : this.spentWhenClockMoved + LEAST_POLLS;
    this.pollLimit = this.spent + this.polls;
  }

  /** From now on only teardown and stated times move the end, so leaked work does not. */
  windDown(clock: number, ender: Task | undefined, rank: number): void {
    this.steady = false;
    this.end = clock;
    this.teardown = { ender, ranks: new Set([rank]) };
  }

  /** If the task that ended the stream re-arms itself, that is a leak and no teardown. */
  noteZeroDelay(task: Task, due: number, rank: number, parentRank: number): void {
    if (!this.teardown?.ranks.has(parentRank) || task === this.teardown.ender) return;
    this.teardown.ranks.add(rank);
    this.end = Math.max(this.end, due);
  }
}

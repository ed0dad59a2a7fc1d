import { Origin } from "../stacks/origin.js";
import type { AsyncDrive } from "./async-drives.js";
import type { Task } from "./task.js";

/**
 * A `manual` drive goes as far as its call says. A `body` drive lasts until an async function settles,
 * and the `auto` drive until it is stopped. Those two wait when idle, and give way to other drives.
 */
export type DriveMode = Drive["mode"];

interface Named {
  /** The public method, for messages only. */
  readonly name: string;
}

/** With neither `until` nor `single`, it runs until no work is left. */
interface ManualDrive extends Named {
  readonly mode: "manual";
  /** Work due up to and including this time runs, and then the clock moves here. */
  readonly until?: number;
  /** Whether it ends after one task. */
  readonly single?: boolean;
}

interface BodyDrive extends Named {
  readonly mode: "body";
  body(): Promise<unknown>;
  /** How far off a time is that the body waits for, or `Infinity`. The way there is steady. */
  readonly ahead?: () => number;
  /** What to throw in place of the error for being stuck. */
  reword?(error: Error): Error;
}

interface AutoDrive extends Named {
  readonly mode: "auto";
}

/** One driving call. */
export type Drive = ManualDrive | BodyDrive | AutoDrive;

/** A drive over twenty years may have been given a date, and must not tick all the way there. */
const LONGEST_STEADY = 20 * 365 * 86_400_000;
/** Such a drive goes on if, at its pace so far, the rest takes at most so many times `maxActions`. */
const MOST_LIMITS = 100;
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
  readonly isSingle: boolean;
  /** Its own place in the order of queueing. */
  readonly rank: number;
  /** Of an async drive: whether it last fell asleep with nothing to run, and whether it has ended. */
  isIdle = false;
  isOver = false;
  private readonly aheadOf: (() => number) | undefined;
  /** The time from which `spent` counts. */
  private countedFrom: number;
  /** Set while an async drive waits. */
  wake: (() => void) | undefined = undefined;
  /** The call of an async drive. That of a synchronous one is still on the stack. */
  started: Origin | undefined;
  /** Once it winds down: the task that began that, and the ranks of it and of what it set off. */
  teardown: { readonly ender: Task | undefined; readonly ranks: Set<number> } | undefined;

  /**
   * @param firstRank Tasks of a lower rank were queued before the call, and are not counted.
   * @param outer The drive that this one interrupts.
   */
  constructor(
    readonly drive: Drive,
    readonly canWait: boolean,
    public firstRank: number,
    public outer: Progress | undefined,
    clock: number,
  ) {
    const manual = drive.mode === "manual" ? drive : undefined;
    this.end = manual?.until ?? Infinity;
    this.aheadOf = drive.mode === "body" ? drive.ahead : undefined;
    this.rank = firstRank;
    this.countedFrom = clock;
    this.isSingle = manual?.single ?? false;
    this.steady = this.end - clock < LONGEST_STEADY || drive.mode === "auto";
  }

  get state(): AsyncDrive["state"] {
    if (this.isOver) return "over";
    if (!this.wake) return "running";
    return this.isIdle ? "idle" : "gated";
  }

  /** Ends the drive at its next turn, with the clock where it is. */
  stop(): void {
    this.stopped = true;
    this.wake?.();
  }

  /** What the driving call throws for being stuck: an error that points at that call. */
  failure(error: Error): Error {
    const pointing = (this.started ?? Origin.capture()).pointedAtBy(error);
    return (this.drive.mode === "body" && this.drive.reword?.(pointing)) || pointing;
  }

  noteStep(ms: number): void {
    if (ms < LEAST_PROGRESS) return;
    if (this.steady || (this.aheadOf !== undefined && this.aheadOf() < LONGEST_STEADY))
      this.spent = 0;
    this.spentWhenClockMoved = this.spent;
    this.polls = this.pollLimit = Infinity;
  }

  /** At `maxActions`, starts the count over if a stated time is within reach. Says whether it is. */
  forgiveSteadyWork(clock: number): boolean {
    const left = Math.min(this.end - clock, this.aheadOf?.() ?? Infinity);
    if (this.steady || this.teardown || !(left < MOST_LIMITS * (clock - this.countedFrom)))
      return false;
    // Work that has stopped moving the clock will not get there.
    if (this.spentWhenClockMoved === 0) return false;
    this.spent = this.spentWhenClockMoved = 0;
    this.countedFrom = clock;
    return true;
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

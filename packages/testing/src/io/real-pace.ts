import type { Engine, Task } from "@tickwise/scheduler/internal/engine";
import { firstIndexWhere } from "../records/bisect.js";

/** The tasks from `rank` on were set when `spent` less the clock was `offset`. */
interface Mark {
  readonly rank: number;
  readonly offset: number;
  /** For how many real milliseconds the clock had stood still by then. */
  readonly stood: number;
}

const PRUNE_ABOVE = 1024;

/**
 * Keeps one stretch of real pace. A timer may fire once its whole delay has been spent since it was
 * set, so it is never charged for real time that passed before.
 */
export class RealPace {
  /** The real milliseconds that have been counted. */
  #spent = 0;
  /** In order of rank. */
  #marks: Mark[];
  #pruneAt = PRUNE_ABOVE;
  #nextRank: number;
  #restartOffset = -Infinity;
  /** The clock's reading, and what had been spent when it got there. */
  #arrival: { readonly clock: number; readonly spent: number };

  constructor(private readonly engine: Engine) {
    this.#marks = [{ rank: -Infinity, offset: -engine.clock, stood: 0 }];
    this.#arrival = { clock: engine.clock, spent: 0 };
    this.#nextRank = engine.nextRank;
  }

  get spent(): number {
    return this.#spent;
  }

  /** What the clock would read if it had followed real time from the start. */
  get reached(): number {
    return this.#spent - this.#marks[0]!.offset;
  }

  /** Counts real time. The timers that were set meanwhile begin only after it. */
  count(ms: number): void {
    const { nextRank, clock } = this.engine;
    this.#spent += ms;
    if (clock !== this.#arrival.clock) this.#arrival = { clock, spent: this.#spent };
    if (nextRank === this.#nextRank) return;
    const stood = this.#spent - this.#arrival.spent;
    this.#marks.push({ rank: this.#nextRank, offset: this.#spent - clock, stood });
    this.#nextRank = nextRank;
    if (this.#marks.length > this.#pruneAt) this.#prune();
  }

  /** Has every timer begin again, with the delay that it has left on the clock. */
  restart(): void {
    this.#restartOffset = this.#spent - this.engine.clock;
  }

  /** Has every timer count from when it was set, as if there had been no restart. */
  undoRestarts(): void {
    this.#restartOffset = -Infinity;
  }

  /** The real milliseconds until the clock may move to `time`. */
  leftUntil(time: number): number {
    return this.#left(time, this.engine.rankAt(time));
  }

  /**
   * A timer that was set after the clock had stood still may be due before an older one that is overdue,
   * and keep it waiting. The newer timers then go to where real time would have them.
   *
   * @param time When the first task is due.
   * @param least The shortest standstill that counts. A machine that is only slow must change no order.
   */
  letOverdueGoFirst(time: number, least: number): void {
    // The oldest timers have the most credit, which saves a look at the queue nearly always.
    if (this.#left(time, -Infinity) > 0) return;
    if (this.#markOf(this.engine.rankAt(time)).stood < least) return;
    const queued = this.engine.queued({ groups: false });
    const overdue = queued.find(({ due, rank }) => this.#left(due, rank) <= 0);
    if (!overdue) return;
    const { offset } = this.#markOf(overdue.rank);
    for (const { task, due, rank } of queued) {
      const later = Math.ceil(this.#markOf(rank).offset - offset);
      if (later > 0 && task.describe().delay !== undefined)
        this.engine.queueAt(task, due + later, rank);
    }
    this.#marks = this.#marks.map((mark) => ({ ...mark, offset: Math.min(mark.offset, offset) }));
  }

  /** Whether a task, or a drive to `time`, has had all its delay, and has waited for `least` ms or more. */
  isStarving(time: number, least: number): boolean {
    const { engine } = this;
    const waiting = [...engine.queued(), { due: time, rank: engine.rankAt(time) }];
    return waiting.some(
      ({ due, rank }) => this.#left(Math.max(due, engine.clock + least), rank) <= 0,
    );
  }

  /** A timeout of the code's, due at `time` or later, that but for the restarts would have fired `least` ms ago or more. */
  postponed(time: number, least: number): Task | undefined {
    const isPostponed = (due: number, rank: number): boolean => {
      const { offset } = this.#markOf(rank);
      return offset + least < this.#restartOffset && due + offset + least <= this.#spent;
    };
    if (!isPostponed(time, -Infinity)) return undefined;
    return this.engine
      .queued()
      .find(({ task, due, rank }) => isPostponed(due, rank) && mayBeDeadline(task))?.task;
  }

  #left(time: number, rank: number): number {
    return time + Math.max(this.#markOf(rank).offset, this.#restartOffset) - this.#spent;
  }

  #markOf(rank: number): Mark {
    const marks = this.#marks;
    // The first mark is for every rank.
    return marks[firstIndexWhere(marks.length, (index) => marks[index]!.rank > rank) - 1]!;
  }

  #prune(): void {
    const ranks = [
      -Infinity,
      this.engine.rankAt(-1),
      ...this.engine.queued().map(({ rank }) => rank),
    ];
    const needed = new Set(ranks.map((rank) => this.#markOf(rank)));
    this.#marks = this.#marks.filter((mark) => needed.has(mark));
    this.#pruneAt = 2 * this.#marks.length + PRUNE_ABOVE;
  }
}

/** A heartbeat that is late decides nothing, and the test cannot find a timer of the platform's. */
function mayBeDeadline(task: Task): boolean {
  const { kind, repeats } = task.describe();
  return kind !== "platform" && !repeats;
}

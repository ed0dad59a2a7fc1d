import { NOT_QUEUED, type Engine, type Task } from "@tickwise/scheduler/internal/engine";

/** Node keeps one list of timers for each delay. */
interface TimerList {
  /** When Node next looks at it. Clearing or refreshing its first timer does not change that. */
  expiry: number;
  /** Orders the lists of one expiry. */
  id: number;
  /** When each timer is due, in the order of setting. */
  readonly timers: Map<Task, number>;
  /** Those that the present timers phase has taken out to run. */
  running: Task[];
}

/**
 * Stalls a clock as a process stalls. Node then runs what is overdue list by list, and not by due time,
 * so a timer can overtake one with another delay. test/variation/stalls.process.test.ts compares the two.
 */
export class Stalls {
  readonly #lists = new Map<number, TimerList>();
  #nextId = 0;
  #hasStalled = false;

  constructor(private readonly engine: Engine) {
    engine.placeTimers((task, { due, rank }, wait, from) => {
      const delay = task.describe().delay || wait;
      this.#add(task, delay, from + delay);
      // An interval whose callback stalled for a whole period waits for the next phase.
      return { due: due > engine.clock || delay === 0 ? due : engine.clock + 1, rank };
    });
    engine.onMove((step) => this.#beginPhase(engine.clock + step));
  }

  /**
   * Moves the clock on and runs nothing. As in Node, the timers that were due already come next, then
   * immediates and finished I/O, and a millisecond later the timers that the stall made overdue.
   */
  stall(ms: number): void {
    const { engine } = this;
    engine.skipTo(engine.clock + ms);
    this.#hasStalled = true;
    for (const { timers } of this.#lists.values()) {
      for (const [task, due] of timers)
        if (due <= engine.clock && isQueued(task)) engine.queueAt(task, engine.clock + 1);
    }
  }

  #add(task: Task, delay: number, due: number): void {
    let list = this.#lists.get(delay);
    if (!list || !(dropCleared(list) || list.running.length > 0)) {
      list = { expiry: due, id: this.#nextId++, timers: new Map(), running: [] };
      this.#lists.set(delay, list);
    }
    list.timers.delete(task);
    list.timers.set(task, due);
  }

  /** One timers phase of Node's. With no stall before it, the engine's own order stands. */
  #beginPhase(now: number): void {
    const expired = [...this.#lists].filter(([, { expiry }]) => expiry <= now);
    expired.sort(([, a], [, b]) => a.expiry - b.expiry || a.id - b.id);
    if (this.#hasStalled) this.#keepListOrder(now);
    for (const [delay, list] of expired) {
      for (const [task, due] of list.timers) {
        if (due > now && isQueued(task)) break;
        list.timers.delete(task);
        if (isQueued(task)) list.running.push(task);
      }
      if (this.#hasStalled) for (const task of list.running) this.engine.queueAt(task, now);
      this.engine.queueAt(
        bookkeeping(() => this.#endList(delay, list)),
        now,
      );
    }
    this.#hasStalled = false;
  }

  /** An interval goes to the end of its list, and waits for what its own callback set after a stall. */
  #keepListOrder(now: number): void {
    // The engine is about to run whatever is first, and this may put off all that was due.
    this.engine.queueAt(
      bookkeeping(() => {}),
      now,
    );
    for (const { timers, expiry } of this.#lists.values()) {
      let latest = expiry;
      for (const [task, due] of timers) {
        if (!isQueued(task)) continue;
        latest = Math.max(latest, due);
        if (latest > Math.max(due, now)) this.engine.queueAt(task, latest);
      }
    }
  }

  /** Node has run the due timers of a list, and looks at what their callbacks have left in it. */
  #endList(delay: number, list: TimerList): void {
    list.running = [];
    if (dropCleared(list))
      [list.expiry, list.id] = [list.timers.values().next().value!, this.#nextId++];
    else if (this.#lists.get(delay) === list) this.#lists.delete(delay);
  }
}

function bookkeeping(run: () => void): Task {
  const info = {
    kind: "step",
    what: "the end of a list of timers",
    owner: "housekeeping",
  } as const;
  return { slot: NOT_QUEUED, origin: undefined, cost: 0, run, describe: () => info };
}

function isQueued(task: Task): boolean {
  return task.slot !== NOT_QUEUED;
}

/** Drops the cleared timers at the head of a list, and says whether any timer is left. */
function dropCleared({ timers }: TimerList): boolean {
  for (const task of timers.keys()) {
    if (isQueued(task)) return true;
    timers.delete(task);
  }
  return false;
}

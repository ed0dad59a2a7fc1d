import { NOT_QUEUED, type Engine, type Task } from "@tickwise/scheduler/internal/engine";
import { AHEAD, type Variation } from "./variation.js";

interface Placed {
  readonly task: Task;
  readonly due: number;
}

/** Lets a variation move the code's timers, each no further ahead than a real host would. */
export function varyTimers(engine: Engine, variation: Variation): void {
  const order = new TimerOrder();
  engine.placeTimers((task, { due, rank }, delay) => {
    const { kind, what } = task.describe();
    // The platform's timers come and go with real I/O, so a replay could not name them.
    if (kind === "platform") return { due, rank };
    if (!variation.movesTimers) {
      variation.noteTime(due);
      return { due, rank };
    }
    const time = engine.clock;
    const behind = Math.max(time, order.lastAheadOf(task, delay));
    const moment = variation.planTimer({ what, origin: task.origin, time, delay, due, behind });
    order.add({ task, due: moment.due }, delay);
    return { due: moment.due, rank: moment.place === "first" ? rank - AHEAD : rank };
  });
}

/** A timer runs after all that were set before it with an equal or shorter delay. */
class TimerOrder {
  /** For each delay, its timers in the order of setting, which is the order in which they run. */
  readonly #byDelay = new Map<number, Placed[]>();
  readonly #current = new WeakMap<Task, Placed>();

  add(placed: Placed, delay: number): void {
    this.#current.set(placed.task, placed);
    const timers = this.#byDelay.get(delay);
    if (timers) timers.push(placed);
    else this.#byDelay.set(delay, [placed]);
  }

  /** When the last timer runs that `task`, which is being set, must stay behind. */
  lastAheadOf(task: Task, delay: number): number {
    this.#current.delete(task);
    let last = 0;
    for (const [other, timers] of this.#byDelay) {
      while (timers.length > 0 && this.#isOver(timers.at(-1)!)) timers.pop();
      if (timers.length === 0) this.#byDelay.delete(other);
      else if (other <= delay) last = Math.max(last, timers.at(-1)!.due);
    }
    return last;
  }

  #isOver(placed: Placed): boolean {
    return placed.task.slot === NOT_QUEUED || this.#current.get(placed.task) !== placed;
  }
}

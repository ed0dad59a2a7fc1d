import { NOT_QUEUED, type Queue } from "./queue.js";
import type { Task } from "./task.js";

/** `firm` if what is queued would keep a real process alive, `faint` if it is only `unref`ed. */
export type Pull = "firm" | "faint" | undefined;

/** The list of candidates may be so much longer than twice the queue. */
const SPARE = 16;

/** Tells whether the tasks of a queue would keep a process alive, without asking each one each time. */
export class KeepAlive {
  /**
   * Every queued task that keeps a process alive, among others that no longer do. It is made on first
   * need, and given up once making it anew is cheaper, so a queue of ordinary work pays nothing.
   */
  #candidates: Task[] | undefined;

  constructor(private readonly queue: Queue<Task>) {}

  /** Must hear of each task that is queued, or that is `ref`ed while it is queued. */
  note(task: Task): void {
    const candidates = this.#candidates;
    if (candidates && candidates.push(task) > 2 * this.queue.size + SPARE) this.forget();
  }

  /** Lets go of all tasks, until the next question. */
  forget(): void {
    this.#candidates = undefined;
  }

  /** The strongest claim of any queued task on a clock that moves by itself. */
  pullAt(clock: number): Pull {
    const { queue } = this;
    if (queue.size === 0) {
      this.forget();
      return undefined;
    }
    if (queue.firstDue <= clock || keepsAlive(queue.first) || this.#findCandidate()) return "firm";
    // This passes over housekeeping only, which can turn into background work without a word.
    return queue.some((task) => task.describe().owner === "background") ? "faint" : undefined;
  }

  #findCandidate(): boolean {
    const candidates = this.#candidates ?? [];
    if (!this.#candidates) this.queue.forEach((task) => candidates.push(task));
    this.#candidates = candidates;
    while (candidates.length > 0 && !keepsAlive(candidates.at(-1)!)) candidates.pop();
    return candidates.length > 0;
  }
}

function keepsAlive(task: Task): boolean {
  if (task.slot === NOT_QUEUED) return false;
  const { owner } = task.describe();
  return owner === "code" || owner === "test";
}

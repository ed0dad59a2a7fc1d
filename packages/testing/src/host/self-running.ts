import {
  queueRealTask,
  realNow,
  startRealTimer,
  type Engine,
  type Task,
} from "@tickwise/scheduler/internal/engine";
import { countOf, formatMs } from "@tickwise/scheduler/internal/helpers";
import type { IdleWork } from "./host.js";

/** Real work that never lets up must not keep an immediate waiting for good. In real ms. */
const LONGEST_WAIT = 1000;

/** Runs immediates and asap work, one in each real macrotask, whenever no drive is there to. */
export class SelfRunning implements IdleWork {
  mustWait: (() => boolean) | undefined = undefined;
  #tasks: Set<Task> | undefined;
  #looking = false;
  #waitingSince: number | undefined;
  #streak = { clock: NaN, count: 0 };

  constructor(
    private readonly engine: Engine,
    private readonly isInstalled: () => boolean,
  ) {}

  add(task: Task): void {
    (this.#tasks ??= new Set()).add(task);
    if (!this.#looking) queueRealTask(() => this.#look());
    this.#looking = true;
  }

  delete(task: Task): void {
    this.#tasks?.delete(task);
  }

  #look(): void {
    const { clock, facts } = this.engine;
    const [task] = this.#tasks!;
    // A loop that a drive has reported as endless is not set going again.
    this.#looking = task !== undefined && facts.ranAwayAt !== clock;
    if (!task || !this.#looking) return;
    if (facts.driving) return queueRealTask(() => this.#look());
    if (this.mustWait?.() && realNow() - (this.#waitingSince ??= realNow()) < LONGEST_WAIT) {
      return void startRealTimer(() => this.#look(), 1);
    }
    if (!this.mustWait?.()) this.#waitingSince = undefined;
    if (this.#streak.clock !== clock) this.#streak = { clock, count: 0 };
    if (++this.#streak.count > facts.maxActions) return this.#giveUp();

    queueRealTask(() => this.#look());
    this.engine.cancel(task);
    this.engine.blame(task.origin);
    task.run();
  }

  /** After the uninstall no test is waiting for the loop, so it is left queued in silence. */
  #giveUp(): void {
    const { clock, facts } = this.engine;
    this.#looking = false;
    if (!this.isInstalled() || this.#streak.count > facts.maxActions + 1) return;
    throw new Error(
      `Virtual time is stuck at ${formatMs(clock)}: more than ${countOf(facts.maxActions, "immediate")} ` +
        "ran while nothing drove the clock. If they poll for a timer, wrap the code in " +
        "scheduler.run. If they are finite, raise maxActions.",
    );
  }
}

import {
  queueRealTask,
  startRealTimer,
  StuckError,
  type Task,
} from "@tickwise/scheduler/internal/engine";
import { countOf, formatMs } from "@tickwise/scheduler/internal/helpers";
import type { Durations } from "../../liveness/durations.js";
import { runningTime } from "../../liveness/running-time.js";
import type { Host } from "../host.js";

/** The real work that immediates wait for. */
interface RealWork {
  isBusy(): boolean;
  readonly durations: Durations;
}

/** Runs immediates and asap work, one in each real macrotask, whenever no drive is there to. */
export class SelfRunning {
  #realWork: RealWork | undefined;
  #tasks: Set<Task> | undefined;
  #looking = false;
  #waitingSince: number | undefined;
  #streak = { clock: NaN, count: 0 };

  constructor(private readonly host: Host) {}

  /** Has its work wait while real work is in flight. `undefined` ends that. */
  yieldTo(realWork: RealWork | undefined): void {
    this.#realWork = realWork;
  }

  add(task: Task): void {
    (this.#tasks ??= new Set()).add(task);
    if (!this.#looking) queueRealTask(() => this.#look());
    this.#looking = true;
  }

  delete(task: Task): void {
    this.#tasks?.delete(task);
  }

  #look(): void {
    const { clock, facts } = this.host.engine;
    const [task] = this.#tasks!;
    // A loop that a drive has reported as endless is not set going again.
    this.#looking = task !== undefined && facts.ranAwayAt !== clock;
    if (!task || !this.#looking) return;
    if (facts.mode) return queueRealTask(() => this.#look());
    if (this.#mustWait()) return void startRealTimer(() => this.#look(), 1);
    if (this.#streak.clock !== clock) this.#streak = { clock, count: 0 };
    if (++this.#streak.count > facts.maxActions) return this.#giveUp();

    queueRealTask(() => this.#look());
    this.host.engine.cancel(task);
    this.host.engine.blame(task.origin);
    task.run();
  }

  /** Real work may itself be waiting for an immediate, so it gets only the grace. */
  #mustWait(): boolean {
    if (!this.#realWork?.isBusy()) {
      this.#waitingSince = undefined;
      return false;
    }
    const now = runningTime();
    return now - (this.#waitingSince ??= now) < this.#realWork.durations.grace;
  }

  /** After the uninstall no test is waiting for the loop, so it is left queued in silence. */
  #giveUp(): void {
    const { clock, facts } = this.host.engine;
    this.#looking = false;
    if (!this.host.isInstalled || this.#streak.count > facts.maxActions + 1) return;
    throw new StuckError(
      "spinning",
      undefined,
      `Virtual time is stuck at ${formatMs(clock)}: more than ${countOf(facts.maxActions, "immediate")} ` +
        "ran while nothing drove the clock. If they poll for a timer, wrap the code in " +
        "scheduler.run. If they are finite, raise maxActions.",
    );
  }
}

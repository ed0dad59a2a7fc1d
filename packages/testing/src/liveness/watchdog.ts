import {
  startRealTimer,
  StuckError,
  type DriveWait,
  type Engine,
  type StuckKind,
  type WaitListener,
} from "@tickwise/scheduler/internal/engine";
import { POLLING_INTERVAL } from "./durations.js";
import { describeStall } from "./stall-report.js";

/** How long a caller lets its test go nowhere, and what it says then. */
export interface Budget {
  /** The real milliseconds for which a body may wait with nothing queued. `Infinity` if it may, for now. */
  idle?(): number;
  /** The real milliseconds for which the clock may wait for something that shows no progress. */
  noProgress?(): number;
  /** Asked before each move of the clock. Says why, if work keeps coming that leads nowhere. */
  spinning?(step: number): string | undefined;
  /** The words for a wait of `limit` ms. Default: a report of all that is queued and open. */
  describe?(limit: number): string | undefined;
  /** Takes the error in place of the drive, which then goes on. */
  onStuck?(error: StuckError): void;
  /** A wait that was counting against this budget has ended by itself. */
  onRecovery?(): void;
}

/**
 * Decides that a test on one clock is stuck. Waits count against the scheduler's `stallTimeout`,
 * and against the innermost budget that has a limit for them.
 *
 * It measures a wait by adding up the delays of its own short timers, so time in which the process
 * did not run does not count. It judges only after a further turn of the drive, since after a blocked
 * thread, finished I/O may be waiting its turn.
 */
export class Watchdog implements WaitListener {
  readonly #usual: Budget;
  /** The innermost is first. */
  #budgets: readonly Budget[] = [];
  /** For how long each budget has been spent in the present wait. */
  readonly #spent = new Map<Budget, number>();
  #cancelLook: (() => void) | undefined;

  constructor(
    private readonly engine: Engine,
    stallTimeout: number,
  ) {
    this.#usual = { idle: () => stallTimeout, noProgress: () => stallTimeout };
    engine.onWait(this);
  }

  /** Adds a budget. Returns a function that takes it away. */
  watch(budget: Budget): () => void {
    this.#budgets = [budget, ...this.#budgets];
    const stopListening =
      budget.spinning && this.engine.onMove((step) => this.#moves(budget, step));
    this.progresses();
    this.engine.wake();
    return () => {
      stopListening?.();
      this.progresses();
      this.#budgets = this.#budgets.filter((other) => other !== budget);
      this.engine.wake();
    };
  }

  waits(wait: DriveWait): void {
    if (this.#cancelLook) return;
    const [kind, measure] =
      wait.reason === "idle"
        ? (["idle", "idle"] as const)
        : (["no-progress", "noProgress"] as const);
    const innermost = this.#budgets.find((budget) => budget[measure]);
    const counting = new Map<Budget, number>();
    // The first look comes after 1 ms, and later ones ever less often.
    let look = POLLING_INTERVAL;
    for (const budget of innermost ? [innermost, this.#usual] : [this.#usual]) {
      const [limit, spent] = [budget[measure]!(), this.#spent.get(budget) ?? 0];
      if (spent > 0 && spent >= limit) return this.#giveUp(budget, kind, limit, wait);
      if (limit === Infinity) continue;
      counting.set(budget, spent);
      look = Math.min(look, Math.max(1, Math.min(spent, limit - spent)));
    }
    this.#spent.clear();
    if (innermost || counting.size > 0) this.#lookAfter(look, counting);
  }

  progresses(): void {
    if (!this.#cancelLook && this.#spent.size === 0) return;
    this.#cancelLook?.();
    this.#cancelLook = undefined;
    for (const budget of this.#spent.keys()) budget.onRecovery?.();
    this.#spent.clear();
  }

  #lookAfter(ms: number, counting: ReadonlyMap<Budget, number>): void {
    for (const [budget, spent] of counting) this.#spent.set(budget, spent);
    this.#cancelLook = startRealTimer(() => {
      this.#cancelLook = undefined;
      for (const [budget, spent] of counting) this.#spent.set(budget, spent + ms);
      this.engine.wake();
    }, ms);
  }

  #giveUp(budget: Budget, kind: StuckKind, limit: number, wait: DriveWait): void {
    this.#spent.clear();
    const message = budget.describe?.(limit) ?? describeStall(this.engine, wait, limit);
    if (!budget.onStuck) for (const gate of wait.gates) gate.giveUp?.();
    this.#raise(budget, kind, message);
  }

  #moves(budget: Budget, step: number): void {
    const message = budget.spinning!(step);
    if (message !== undefined) this.#raise(budget, "spinning", message);
  }

  #raise(budget: Budget, kind: StuckKind, message: string): void {
    const error = new StuckError(kind, this.engine.facts.mode, message);
    if (!budget.onStuck) throw error;
    budget.onStuck(error);
    this.engine.wake();
  }
}

import { queueRealTask, realNow } from "@tickwise/scheduler/internal/engine";
import type { Delay } from "../../variation/delays.js";
import type { Result } from "../logs.js";
import type { Run, Suite } from "../suite.js";
import { plainPlans, Unsearchable, type Gap, type Subject } from "./subjects.js";

/** One run of one test. */
export interface Trial {
  readonly subject: Subject;
  readonly delays: readonly Delay[];
  /** Whether no other test of its process may be delayed before it, as in a replay. */
  readonly isAlone?: boolean;
  /** Whether it confirms a finding, for which the last of the budget is kept. */
  readonly confirms?: boolean;
}

interface Waiting extends Trial {
  resolve(result: Result): void;
  reject(error: Unsearchable): void;
}

/** What all runs of a search share. */
export interface TrialSettings {
  readonly subjects: readonly Subject[];
  readonly seed: number;
  /** The real time at which the budget is spent. */
  readonly deadline: number;
  /** The real ms that a run without any change takes. */
  readonly usual: number;
  /** Is told, before each run, how many tests are still being searched. */
  onRun(left: number): void;
}

/**
 * The runs that findings share before each gets one of its own, by whether they have the delay. A test must
 * fail with it and pass without it. They do not alternate, since a test may fail in every second run.
 */
export const CONFIRMATIONS = [false, true, true, false] as const;

/** Gathers the next trial of every test's search, and tries them all in one run of the suite. */
export class Trials {
  /** The tests that have failed under a delay, and are yet to be confirmed. */
  readonly suspects = new Set<Subject>();
  readonly #waiting = new Map<Subject, Waiting>();

  constructor(
    private readonly suite: Pick<Suite, "run">,
    private readonly settings: TrialSettings,
  ) {}

  /** Rejects with an {@link Unsearchable} if the trial cannot be had. */
  run(trial: Trial): Promise<Result> {
    return new Promise((resolve, reject) =>
      this.#waiting.set(trial.subject, { ...trial, resolve, reject }),
    );
  }

  /** Runs the suite again and again, until no search asks for more. */
  async serve(): Promise<void> {
    for (let maySkip = true; ;) {
      // By then each search has asked for its next trial.
      await new Promise<void>(queueRealTask);
      if (this.#waiting.size === 0) return;
      if (this.#keepBudget()) continue;
      const batch = this.#nextBatch();
      this.settings.onRun(this.#waiting.size);
      const run = await this.#runSuite(batch, maySkip);
      const settled = batch.filter((trial) => this.#settle(trial, run));
      // Skipping can fail an earlier part of the command, such as by its coverage, and keep a later one from running.
      if (settled.length > 0 || run.wasCut) continue;
      if (maySkip) maySkip = false;
      else for (const trial of batch) this.#refuse(trial, "unreached");
    }
  }

  /** Refuses the trials that the budget has no room for, and says whether there were any. */
  #keepBudget(): boolean {
    // The real timer that ends a run may be 1 ms early.
    const cut = [...this.#waiting.values()].filter((trial) => this.#timeFor(trial) <= 1);
    for (const trial of cut) this.#refuse(trial, "budget");
    return cut.length > 0;
  }

  /** The real ms of the budget that a trial may use. Even one that hangs leaves time to confirm the suspects. */
  #timeFor({ confirms }: Trial): number {
    const { deadline, usual } = this.settings;
    const { size } = this.suspects;
    const kept = confirms || size === 0 ? 0 : (size + CONFIRMATIONS.length + 2) * usual;
    return deadline - realNow() - kept;
  }

  #nextBatch(): Waiting[] {
    const delayed = new Set<number>();
    return this.settings.subjects.flatMap((subject) => {
      const trial = this.#waiting.get(subject);
      if (!trial || (trial.isAlone && delayed.has(subject.process))) return [];
      if (trial.delays.length > 0) delayed.add(subject.process);
      return [trial];
    });
  }

  #runSuite(batch: readonly Trial[], maySkip: boolean): Promise<Run> {
    const { subjects, seed } = this.settings;
    const plans = plainPlans(subjects);
    for (const { subject, delays } of batch)
      plans[subject.id] = { delays, allowance: subject.allowance };
    const wanted = Object.fromEntries(batch.map(({ subject }) => [subject.id, subject.file]));
    const limit = batch.reduce((least, trial) => Math.min(least, this.#timeFor(trial)), Infinity);
    return this.suite.run({ time: "virtual", seed, plans, ...(maySkip && { wanted }) }, { limit });
  }

  /** A trial that did not run, as after a crash or under `--bail`, waits for the next run. */
  #settle(trial: Waiting, { results, unfinished, wasCut }: Run): boolean {
    const { subject } = trial;
    const result = results.get(subject.id);
    if (unfinished.has(subject.id) && !wasCut) this.#refuse(trial, "exits");
    else if (!result || (trial.isAlone && result.isDisturbed)) return false;
    else {
      this.#waiting.delete(subject);
      trial.resolve(result);
    }
    return true;
  }

  #refuse(trial: Waiting, gap: Gap): void {
    this.#waiting.delete(trial.subject);
    trial.reject(new Unsearchable(gap));
  }
}

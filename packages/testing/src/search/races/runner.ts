import { StuckError } from "@tickwise/scheduler/internal/engine";
import { bulletList } from "@tickwise/scheduler/internal/helpers";
import { AssertionError } from "../../assert/failure.js";
import { isAssertion, type PendingCall } from "../../doubles/pending-call.js";
import { registries, type Registry } from "../../doubles/registry.js";
import { hasHooks } from "../../io/node/hooks.js";
import { enter } from "../../scope/enter.js";
import { environmentOf } from "../../environment.js";
import { TestScheduler, type TestSchedulerOptions } from "../../test-scheduler.js";
import { VariedRun, type RunFault } from "../../variation/varied-run.js";
import { Deadlocks } from "./deadlock.js";
import { Coverage } from "./coverage.js";
import { runQueuedChecks } from "./queued-checks.js";
import { RunLength } from "./run-length.js";
import type { Trial } from "./trial.js";

/** A run is unusual at so many times the moves of the longest that passed, and at least so many. */
const UNUSUAL = { times: 10, least: 300 };
const DEADLOCK =
  "The body may be in a deadlock, or wait for a state that never comes, while a heartbeat or a " +
  "poller keeps the clock moving. Look for a lock that is not released, or an update that was lost.";

const QUEUED = "That is from work that was still queued when the body ended. Await it in the body.";

/** A run that failed, and what it threw. */
export interface Finding extends RunFault {
  readonly trial: Trial;
  readonly registry: Registry;
  /** Set if work kept coming while the body did not end. */
  readonly endless?: boolean | undefined;
}

/** Called around each run, outside its clock and its seeded draws. An error of theirs ends the search. */
export interface RunHooks {
  readonly before?: (() => unknown) | undefined;
  readonly after?: (() => unknown) | undefined;
}

/** Runs one body again and again, each time on a fresh scheduler. */
export class Runner {
  readonly coverage = new Coverage();
  private readonly deadlocks = new Deadlocks();
  /** Whether calls and queued work are left to finish after the body. Not once something has held the clock meanwhile. */
  private waitsForCalls = true;
  /** The most moves of the clock in a run that passed. */
  private longest: number | undefined;
  private hasWarned = false;

  constructor(
    private readonly body: (scheduler: TestScheduler) => unknown,
    private readonly options: TestSchedulerOptions,
    private readonly hooks: RunHooks,
  ) {}

  /** The moves of the clock beyond which a run is likely stuck. */
  get usual(): number {
    return Math.max(UNUSUAL.least, UNUSUAL.times * (this.longest ?? Infinity));
  }

  /** @param most The moves of the clock after which the run is cut short, and fails. */
  async attempt(trial: Trial, most = Infinity): Promise<Finding | undefined> {
    const { before, after } = this.hooks;
    await before?.();
    const finding = await this.judge(trial, most);
    await after?.();
    return finding;
  }

  private async judge(trial: Trial, most: number): Promise<Finding | undefined> {
    const scheduler = new TestScheduler(this.options);
    const registry = registries.get(scheduler)!;
    const onSlow = (): void => this.warn(trial);
    const length = new RunLength(environmentOf(scheduler), { most, usual: this.usual, onSlow });
    environmentOf(scheduler).watchdog.watch(length);
    const run = new VariedRun(registry, trial);
    try {
      await this.play(scheduler, run);
    } catch (error) {
      if (error instanceof StuckError && error.kind === "idle") this.deadlocks.noteDeadlock();
      if (!run.fault && !run.isOver) return { trial, registry, ...diagnose(error, run, length) };
      if (!run.fault && isAssertion(error)) return { trial, registry, error, note: QUEUED };
    }
    if (run.fault) return { trial, registry, ...run.fault };
    this.longest = Math.max(this.longest ?? 0, length.steps);
    this.coverage.notePass(trial, registry);
    return undefined;
  }

  private async play(scheduler: TestScheduler, run: VariedRun): Promise<void> {
    const { io, watchdog, durations } = environmentOf(scheduler);
    const { body } = this;
    let leave: (() => void) | undefined;
    try {
      await scheduler.run(async () => {
        // Only here is the run's scope the current one.
        leave = enter({ variation: run });
        const stopWatching = io && hasHooks() ? this.deadlocks.watch(io, watchdog) : undefined;
        try {
          // As in fast-check, returning false is a failure.
          const result = await body(scheduler);
          if (result === false) throw new Error("The body returned false.");
          this.coverage.noteResult(result);
        } finally {
          stopWatching?.();
        }
        const patience = Math.min(durations.grace, durations.stallTimeout / 2);
        if (this.waitsForCalls) this.waitsForCalls = await run.calls.finish(watchdog, patience);
        run.end();
        const registry = registries.get(scheduler)!;
        if (this.waitsForCalls)
          this.waitsForCalls = await runQueuedChecks(registry, watchdog, patience);
      });
    } finally {
      leave?.();
    }
  }

  /** Only `maxActions` tells a stuck run from a long one, and the test may time out before that. */
  private warn(trial: Trial): void {
    if (this.hasWarned || trial.hasOnlyRecords) return;
    this.hasWarned = true;
    console.warn(
      "explore() is in a run that is far longer than those which passed. Its first changes:\n" +
        `${bulletList(trial.describe(5), String)}\n\n${DEADLOCK} The run fails at maxActions: ` +
        "for a quicker report, pass { scheduler: { maxActions: 10_000 } }.",
    );
  }
}

/** What it means that a run ended with this error. */
function diagnose(
  error: unknown,
  { calls }: VariedRun,
  length: RunLength,
): Pick<Finding, "error" | "note" | "endless"> {
  const stuck = error instanceof StuckError && error.mode === "body" ? error.kind : undefined;
  if (stuck && calls.foreign && !length.wasCut)
    return { error: foreignError(calls.foreign, error) };
  if (stuck !== "spinning" && !length.wasCut) return { error };
  return { error, note: DEADLOCK, endless: true };
}

function foreignError(call: PendingCall, cause: unknown): AssertionError {
  const owner = call.registry.variation
    ? "the scheduler of another run of explore()"
    : "another scheduler, such as the test's own or a fixture's";
  return new AssertionError(
    `The body is stuck, and ${call.what()} has no answer: that service belongs to ${owner}, ` +
      "whose clock this run does not move.\n\nMake the service inside the body, with the " +
      "scheduler that the body is given.",
    { cause },
  );
}

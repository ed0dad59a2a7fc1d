import { Observable } from "rxjs";
import { StuckError } from "@tickwise/scheduler/internal/engine";
import { bulletList } from "@tickwise/scheduler/internal/helpers";
import { AssertionError } from "../../assert/failure.js";
import { isAssertion, type PendingCall } from "../../doubles/pending-call.js";
import { registries } from "../../doubles/registry.js";
import { hasHooks } from "../../io/node/hooks.js";
import { scripts } from "../../records/blind-spots.js";
import { enter } from "../../scope/enter.js";
import { environmentOf, TestScheduler, type TestSchedulerOptions } from "../../test-scheduler.js";
import { VariedRun } from "../../variation/varied-run.js";
import { Deadlocks } from "./deadlock.js";
import type { Finding } from "./explore-error.js";
import { runQueuedChecks } from "./queued-checks.js";
import { RunLength } from "./run-length.js";
import type { Trial } from "./trial.js";

const SOURCES = ["hot source", "cold source", "promise"] as const;
/** A run is unusual at so many times the moves of the longest that passed, and at least so many. */
const UNUSUAL = { times: 10, least: 300 };
const DEADLOCK =
  "The body may be in a deadlock, or wait for a state that never comes, while a heartbeat or a " +
  "poller keeps the clock moving. Look for a lock that is not released, or an update that was lost.";

const QUEUED = "That is from work that was still queued when the body ended. Await it in the body.";

const NOT_SUBSCRIBED =
  "explore() passed, but its body returned an observable, which nothing subscribes to. Await " +
  "scheduler.record(stream) in the body and check the result. If the body has done that, return nothing.";

const SAME_TIMING =
  "explore() passed, but no timing was varied: only Math.random changed, and every run had its timers " +
  "at the same times.\n\nMake what is remote with scheduler.createService, or pass timerLateness so that " +
  "mocks which sleep may run late. If the draws are all that should vary, pass allowEmpty: true.";

/** Called around each run, outside its clock and its seeded draws. An error of theirs ends the search. */
export interface RunHooks {
  readonly before?: (() => unknown) | undefined;
  readonly after?: (() => unknown) | undefined;
}

/** Runs one body again and again, and keeps what the runs show together. */
export class Runner {
  /** Whether any run had a test source or promise, a call, a timer to move or a random draw. */
  sawVariety = false;
  sawService = false;
  private readonly deadlocks = new Deadlocks();
  /** Whether calls and queued work are left to finish after the body. Not once something has held the clock meanwhile. */
  private waitsForCalls = true;
  /** The most moves of the clock in a run that passed. */
  private longest: number | undefined;
  private hasWarned = false;
  /** When the timers of the first run were due, and whether any run could have had other times. */
  private firstTimes: string | undefined;
  private variedTiming = false;
  private returnedObservable = false;

  constructor(
    private readonly body: (scheduler: TestScheduler) => unknown,
    private readonly options: TestSchedulerOptions,
    private readonly hooks: RunHooks,
  ) {}

  /** The moves of the clock beyond which a run is likely stuck. */
  get usual(): number {
    return Math.max(UNUSUAL.least, UNUSUAL.times * (this.longest ?? Infinity));
  }

  /** Why it may mean nothing that all runs passed, and how to state the intent. */
  doubt(allowEmpty: boolean): string | undefined {
    if (this.returnedObservable) return NOT_SUBSCRIBED;
    return this.firstTimes && !this.variedTiming && !allowEmpty ? SAME_TIMING : undefined;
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
    this.sawService ||= registry.countOf("service") > 0;
    const hasSources = SOURCES.some((role) => registry.countOf(role) > 0);
    this.sawVariety ||= !trial.hasOnlyRecords || hasSources;
    const times = [...trial.times.keys()].join();
    this.firstTimes ??= times;
    this.variedTiming ||= hasSources || trial.movables > 0 || times !== this.firstTimes;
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
          // Not `isObservable`, which reads properties: what `expect` returns throws at an unknown one.
          this.returnedObservable ||= result instanceof Observable && !scripts.get(result);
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

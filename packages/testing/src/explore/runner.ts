import { bulletList, isError } from "@tickwise/scheduler/internal/helpers";
import { TestScheduler, type TestSchedulerOptions } from "@tickwise/testing";
import {
  runVaried,
  stages,
  surroundingsOf,
  type Suspicion,
} from "@tickwise/testing/internal/search";
import type { Finding } from "./explore-error.js";
import { Pace } from "./pace.js";
import type { Trial } from "./trial.js";

const SOURCES = ["hot source", "cold source", "promise"] as const;
/** A run is unusual at so many times the moves of the longest that passed, and at least so many. */
const UNUSUAL = { times: 10, least: 300 };
const DEADLOCK =
  "The body may be in a deadlock, or wait for a state that never comes, while a heartbeat or a " +
  "poller keeps the clock moving. Look for a lock that is not released, or an update that was lost.";

/** Runs one body again and again, and keeps what the runs show together. */
export class Runner {
  /** Whether any run had a test source or promise, a call, a timer to move or a random draw. */
  sawVariety = false;
  sawService = false;
  private readonly suspicion: Suspicion = {};
  /** The most moves of the clock in a run that passed. */
  private longest: number | undefined;
  private hasWarned = false;

  constructor(
    private readonly body: (scheduler: TestScheduler) => unknown,
    private readonly options: TestSchedulerOptions,
  ) {}

  /** The moves of the clock beyond which a run is likely stuck. */
  get usual(): number {
    return Math.max(UNUSUAL.least, UNUSUAL.times * (this.longest ?? Infinity));
  }

  /** @param most The moves of the clock after which the run is cut short, and fails. */
  async attempt(trial: Trial, most = Infinity): Promise<Finding | undefined> {
    const { body, suspicion, usual } = this;
    const scheduler = new TestScheduler(this.options);
    const stage = stages.get(scheduler)!;
    const pace = new Pace(stage.engine, { most, usual, onSlow: () => this.warn(trial) });
    const run = (start: () => unknown): Promise<unknown> => scheduler.run(start);
    const parts = { stage, surroundings: surroundingsOf(scheduler), run };
    const fault = await runVaried(parts, () => body(scheduler), { variation: trial, suspicion });
    if (fault) {
      const { error, note } = fault;
      const ranAway = isError(error) && error.message.startsWith("run() does not end");
      const isEndless = note === undefined && (ranAway || pace.wasCut);
      const endless = isEndless ? { realMs: pace.elapsed } : undefined;
      return { trial, stage, error, note: isEndless ? DEADLOCK : note, endless };
    }
    this.longest = Math.max(this.longest ?? 0, pace.steps);
    this.sawService ||= stage.countOf("service") > 0;
    this.sawVariety ||= !trial.hasOnlyRecords || SOURCES.some((role) => stage.countOf(role) > 0);
    return undefined;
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

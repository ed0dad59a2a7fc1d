import { describeWork, engineOf } from "@tickwise/scheduler/internal/engine";
import { bulletList, formatMs } from "@tickwise/scheduler/internal/helpers";
import { assertNoLeaks } from "../runs/leaks.js";
import { stages } from "../doubles/stage.js";
import type { Isolation } from "../host/isolation.js";
import { describeSilences } from "../outside/silences.js";
import { formatCast } from "../runs/cast.js";
import { surroundingsOf, TestScheduler, type TestSchedulerOptions } from "../test-scheduler.js";

/** One test's scheduler, with the host's time on it for that test alone. */
export class Fixture {
  readonly scheduler: TestScheduler;
  readonly #isolation: Isolation;

  constructor(options: TestSchedulerOptions) {
    this.scheduler = new TestScheduler(options);
    this.#isolation = surroundingsOf(this.scheduler).isolate();
  }

  /** Puts the rest of the calling function on the scheduler's time, and returns the scheduler. */
  enter(): TestScheduler {
    this.#isolation.enter();
    return this.scheduler;
  }

  /** Gives the host its time back. After a test that passed, throws if it left an error or a leak. */
  finish(passed: boolean): void {
    this.#isolation.end();
    if (!passed) return;
    engineOf(this.scheduler).flushReports();
    assertNoLeaks(this.scheduler);
  }

  /** The timeline, and the work that never ran: a test that timed out was waiting for some of it. */
  describe(): string {
    const { scheduler } = this;
    const waiting = engineOf(scheduler)
      .queued()
      .filter(({ task }) => task.describe().owner !== "test");
    const queue = bulletList(waiting, describeWork);
    const { silences } = surroundingsOf(scheduler);
    const timeline = formatCast(stages.get(scheduler)!);
    return [
      `The clock stopped at ${formatMs(scheduler.clock)}.`,
      timeline,
      silences.length > 0 && describeSilences(silences),
      queue &&
        `Still queued (only a drive such as scheduler.run or advanceByAsync runs it):\n${queue}`,
    ]
      .filter(Boolean)
      .join("\n\n");
  }
}

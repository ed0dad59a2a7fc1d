import { test as base, expect, type TestAPI, type TestContext } from "vitest";
import type { TestScheduler, TestSchedulerOptions } from "@tickwise/testing";
import {
  Fixture,
  matchers,
  recordSerializer,
  type TickwiseMatchers,
} from "@tickwise/testing/internal";

declare module "vitest" {
  interface Assertion<T> extends TickwiseMatchers<void, T> {}
}

expect.extend(matchers);
expect.addSnapshotSerializer(recordSerializer);

/** The fixtures of {@link test}. */
export interface SchedulerFixtures {
  /** A fresh scheduler with the host's time on it. It is checked for leaks when the test passes. */
  scheduler: TestScheduler;
  /** The options of `scheduler`. Override them with `test.extend`. */
  schedulerOptions: TestSchedulerOptions;
}

/**
 * vitest's `test`, with a `scheduler` fixture. A failing test gets its timeline as an annotation.
 *
 * @example
 * test("waits a second", async ({ scheduler }) => {
 *   await scheduler.run(() => sleep(1000));
 *   expect(scheduler.clock).toBe(1000);
 * });
 */
export const test: TestAPI<SchedulerFixtures> = base.extend<SchedulerFixtures>({
  schedulerOptions: {},
  scheduler: async ({ task, schedulerOptions }, use) => {
    const fixture = new Fixture(schedulerOptions);
    // A fixture runs beside its test, not around it. The test reads this property as it starts,
    // which is the one moment at which its async context, and no other test's, can be entered.
    const accessor = { get: () => fixture.enter(), set() {}, configurable: true };
    Object.defineProperty(task.context, "scheduler", accessor);
    task.context.onTestFailed((context) => annotate(context, fixture.describe()));

    await use(fixture.scheduler);
    fixture.finish(task.result?.state === "pass");
  },
});

/** vitest takes annotations only from a running test, and a failure is known only afterwards. */
async function annotate(context: TestContext, text: string): Promise<void> {
  const result = context.task.result!;
  const { state } = result;
  result.state = "run";
  const annotated = context.annotate(text, "timeline");
  result.state = state;
  await annotated;
}

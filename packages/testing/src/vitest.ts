import * as vitest from "vitest";
import type { TestAPI, TestContext } from "vitest";
import type { TestScheduler, TestSchedulerOptions } from "@tickwise/testing";
import {
  learnLocators,
  matchers,
  recordSerializer,
  TestTime,
  virtualTime,
  vitestPage,
  type TickwiseMatchers,
  type UseVirtualTimeOptions,
  type VirtualTime,
} from "@tickwise/testing/internal/runners";

export type { UseVirtualTimeOptions, VirtualTime };

declare module "vitest" {
  interface Assertion<T> extends TickwiseMatchers<void, T> {}
}

const { beforeAll, test: base, expect, TestRunner } = vitest;
// The manifest allows any version, so that it blocks no install.
if (typeof TestRunner?.getCurrentSuite !== "function") {
  throw new Error(
    '"@tickwise/testing/vitest" needs vitest 4.1 or later. The main entry works with any version.',
  );
}

expect.extend(matchers);
expect.addSnapshotSerializer(recordSerializer);

/** With a locator of its own, the kit can see whether a command is waiting for its element. */
const learning =
  vitestPage() &&
  import("vitest/browser").then(({ page }) => learnLocators(page.getByRole("document")));

/** The fixtures of {@link test}. */
export interface SchedulerFixtures {
  /** A fresh scheduler with the host's time on it. It is checked for leaks when the test passes. */
  scheduler: TestScheduler;
  /** The options of `scheduler`. Override them with `test.extend`. */
  schedulerOptions: TestSchedulerOptions;
}

type Task = TestContext["task"];

/** For each test that is running, the function that starts its fixture's time. */
const starters = new WeakMap<Task, (options: TestSchedulerOptions) => TestTime>();
const preparedSuites = new WeakMap<object, unknown>();

/**
 * Gives each test of this file or `describe`, with its hooks and fixtures, a fresh clock that moves
 * by itself.
 *
 * @example
 * const time = useVirtualTime();
 * test("waits an hour", async () => {
 *   await sleep(3_600_000);
 *   expect(time.scheduler.clock).toBe(3_600_000);
 * });
 */
export function useVirtualTime(options: UseVirtualTimeOptions = {}): VirtualTime {
  const [time, start] = virtualTime(options);
  if (TestRunner.getCurrentTest()) {
    throw new Error(
      "useVirtualTime() was called inside a test. Call it at the top of a file or a describe.",
    );
  }
  // Only a file's own level has no name. A describe must not affect the tests before it.
  const release = TestRunner.getCurrentSuite().name === "" ? TestTime.keepStandIns() : undefined;
  beforeAll(() => release ?? TestTime.keepStandIns());
  aroundEach((runTest, context) =>
    isConcurrent(context.task)
      ? TestTime.apart((scope) => runWith([start(scope)], runTest, context))
      : runWith([start()], runTest, context),
  );
  return time;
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
export const test: TestAPI<SchedulerFixtures> = preparingSuites(
  base.extend<SchedulerFixtures>({
    schedulerOptions: {},
    scheduler: async ({ task, schedulerOptions }, use) => {
      const start = starters.get(task);
      // An outer aroundEach can have it set up too early for a scope. It then reaches the whole process.
      const time = start?.(schedulerOptions) ?? new TestTime(schedulerOptions);
      await use(time.scheduler);
      if (start) time.leave();
      else await time.finish(task.result?.state === "pass");
    },
  }),
);

/**
 * A fixture runs beside its test, so the test's scope has to come from an `aroundEach`. This module
 * may load once for many files, so that is added to each suite in which the API is used.
 */
function preparingSuites<T>(api: T): T {
  if (typeof api !== "function") return api;
  return new Proxy(api, {
    get: (_, key) => (key === "prototype" ? api.prototype : preparingSuites(Reflect.get(api, key))),
    apply(_, receiver, args) {
      prepareSuite();
      return preparingSuites(Reflect.apply(api, receiver, args));
    },
  });
}

function prepareSuite(): void {
  const suite = TestRunner.getCurrentSuite();
  if (preparedSuites.get(suite) === suite.file) return;
  preparedSuites.set(suite, suite.file);
  aroundEach((runTest, context) =>
    TestTime.apart((scope) => {
      const times: TestTime[] = [];
      starters.set(context.task, (options) => times[times.push(new TestTime(options, scope)) - 1]!);
      return runWith(times, runTest, context).finally(() => starters.delete(context.task));
    }),
  );
}

/** Unlike vitest's function of this name, it does not have automatic fixtures set up before it. */
function aroundEach(
  hook: (runTest: () => Promise<void>, context: TestContext) => Promise<void>,
): void {
  const afterLearning: typeof hook = (...args) => learning!.then(() => hook(...args));
  TestRunner.getCurrentSuite().on("aroundEach", learning ? afterLearning : hook);
}

/** Runs a test with all its clean-up, and then finishes the times that it has had. */
async function runWith(
  times: TestTime[],
  runTest: () => Promise<void>,
  context: TestContext,
): Promise<void> {
  try {
    await runTest();
  } finally {
    for (const time of times) {
      const { state, pending } = context.task.result as { state: string; pending?: boolean };
      const account = state === "fail" ? time.describe() : undefined;
      await time.finish(state === "pass" && !pending).catch(async (error: unknown) => {
        await annotate(context, time.describe());
        throw error;
      });
      if (account) await annotate(context, account);
    }
  }
}

function isConcurrent(task: Task | Task["suite"]): boolean {
  return task !== undefined && (task.concurrent === true || isConcurrent(task.suite));
}

/** vitest takes annotations only from a running test, and a failure is known only afterwards. */
async function annotate(context: TestContext, text: string): Promise<void> {
  const result = context.task.result!;
  const { state } = result;
  result.state = "run";
  const annotated = context.annotate(text, "timeline");
  result.state = state;
  await annotated;
}

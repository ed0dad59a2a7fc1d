// What the `tickwise` command needs to hear from a runner. Each runner's file turns its own events into these.

/** One attempt at a test, from before its first `beforeEach`. */
export interface TestStart {
  /** The same object for every attempt at one test. */
  readonly key: object;
  readonly file: string;
  /** Those of its suites, and then its own. */
  readonly titles: readonly string[];
  /** Whether the runner may run it beside others. */
  readonly isConcurrent?: boolean;
  /** The test that it is a subtest of. */
  readonly parent?: OpenTest | undefined;
  /** Asked after a failure: whether another attempt may follow, which must not be skipped. */
  mayRetry?(): boolean;
}

/** A test's function or one of its hooks. */
export interface Step {
  /** In milliseconds, or 0 or `Infinity` for none. It is asked again later, since a test may change it. */
  timeout(): number;
  /** Has the runner stop waiting for it, and fail it with this error. */
  abort(error: Error): void;
}

/** How an attempt has ended. */
export type Verdict = "passed" | "failed" | "skipped";

/** An attempt that has begun. */
export interface OpenTest {
  /** Calls the synchronous part of a step, which lasts until `endStep`, the next step or the end. */
  step<T>(step: Step, call: () => T): T;
  endStep(): void;
  /** After its last `afterEach`. */
  end(verdict: Verdict, error?: unknown): void;
}

/** Hears of the tests in one process, or in one sandbox. */
export interface TestListener {
  /** Tests are going to run here, so what this process starts from now on is none of the runner's. */
  claim(): void;
  begin(test: TestStart): OpenTest;
  /**
   * Whether the tests that are left in these files, or by default in any, may be skipped. If so, what is
   * open no longer keeps the process alive.
   */
  maySkip(files?: readonly string[]): boolean;
  /** Says why no test can be heard of. */
  refuse(reason: string): void;
}

/** Runs a step that gives a promise, and rejects if the step is aborted first. */
export async function raceStep(test: OpenTest, ms: number, call: () => unknown): Promise<void> {
  try {
    await new Promise((resolve, abort) => {
      Promise.resolve(test.step({ timeout: () => ms, abort }, call)).then(resolve, abort);
    });
  } finally {
    test.endStep();
  }
}

/** Has `around` called in place of a method, for good. It gets a function that calls the real one. */
export function intercept<Self>(
  prototype: object,
  name: string,
  around: (self: Self, call: () => unknown, args: unknown[]) => unknown,
): void {
  const real = Reflect.get(prototype, name) as ((...args: unknown[]) => unknown) | undefined;
  Object.defineProperty(prototype, name, {
    configurable: true,
    writable: true,
    value(this: Self, ...args: unknown[]) {
      return around(this, () => real?.apply(this, args), args);
    },
  });
}

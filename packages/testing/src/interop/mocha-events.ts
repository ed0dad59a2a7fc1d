// Hears of Mocha's tests through its runner's public events. test/versions/flaky.test.ts covers each version.
import { nodeModule, packageOf } from "@tickwise/scheduler/internal/engine";
import { intercept, type OpenTest, type TestListener, type Verdict } from "./test-events.js";

interface Runnable {
  readonly type: "test" | "hook";
  readonly file?: string;
  readonly parent: { readonly _beforeEach: unknown[]; readonly _afterEach: unknown[] };
  timedOut: boolean;
  callback(error: Error): void;
  timeout(): number;
  retries(): number;
  currentRetry(): number;
  titlePath(): string[];
  /** A retry is a copy of the test. */
  retriedTest?(): Runnable | undefined;
}

interface MochaRunner {
  readonly suite: { eachTest(visit: (test: Runnable) => void): void };
  on(event: string, listener: (runnable: Runnable, error?: unknown) => void): void;
  abort(): void;
}

interface Mocha {
  readonly Runner: { readonly prototype: object };
  readonly Runnable: { readonly prototype: object };
}

interface Attempt {
  readonly test: OpenTest;
  verdict: Verdict;
  error?: unknown;
}

type Require = (id: string) => unknown;

/** Says whether Mocha is here: it is the `script` that Node runs, or has been loaded. */
export function hearMocha(listener: TestListener, script: string): boolean {
  const modules = nodeModule<{ createRequire(file: string): Require; _cache: object }>("module")!;
  const file = [script, ...Object.keys(modules._cache)].find((each) => packageOf(each) === "mocha");
  if (!file) return false;
  const loaded = modules.createRequire(file)("mocha") as Mocha & { default?: Mocha };
  const mocha = loaded.default ?? loaded;
  const current: { attempt?: Attempt | undefined } = {};

  // With --parallel, the main process has a runner with a `run` of its own.
  intercept<MochaRunner>(mocha.Runner.prototype, "run", (runner, run) => {
    listener.claim();
    follow(runner, listener, current);
    return run();
  });
  intercept<Runnable>(mocha.Runnable.prototype, "run", (runnable, run, args) => {
    const test = current.attempt?.test;
    if (!test) return run();
    const done = args[0] as (...results: unknown[]) => unknown;
    args[0] = (...results: unknown[]) => (test.endStep(), done(...results));
    const abort = (error: Error): void => {
      runnable.callback(error);
      runnable.timedOut = true;
    };
    return test.step({ timeout: () => runnable.timeout(), abort }, run);
  });
  return true;
}

/** Mocha says that a test has ended before its `afterEach` hooks, so it lasts until something else begins. */
function follow(
  runner: MochaRunner,
  listener: TestListener,
  current: { attempt?: Attempt | undefined },
): void {
  const files = new Set<string>();
  runner.suite.eachTest(({ file }) => files.add(file ?? ""));
  const close = (): void => {
    current.attempt?.test.end(current.attempt.verdict, current.attempt.error);
    current.attempt = undefined;
    if (listener.maySkip([...files])) runner.abort();
  };
  const fail = (_: Runnable, error: unknown): void => {
    if (current.attempt && current.attempt.verdict !== "failed")
      Object.assign(current.attempt, { verdict: "failed", error });
  };

  for (const event of ["suite", "suite end", "end"]) runner.on(event, close);
  runner.on("hook", (hook) => {
    if (![...hook.parent._beforeEach, ...hook.parent._afterEach].includes(hook)) close();
  });
  runner.on("test", (test) => {
    close();
    const open = listener.begin({
      key: test.retriedTest?.() ?? test,
      file: test.file ?? "",
      titles: test.titlePath(),
      mayRetry: () => test.currentRetry() < test.retries(),
    });
    current.attempt = { test: open, verdict: "skipped" };
  });
  runner.on("pass", () => {
    if (current.attempt?.verdict === "skipped") current.attempt.verdict = "passed";
  });
  runner.on("fail", fail);
  runner.on("retry", fail);
}

// Hears of vitest's tests through the hooks of its public `TestRunner` class, which its worker keeps in a
// global. They outlast a file, as `auto` does without isolation. test/versions/flaky.test.ts covers each version.
import { nodeModule } from "@tickwise/scheduler/internal/engine";
import { intercept, raceStep, type OpenTest, type TestListener } from "./test-events.js";
import { vitestWorker } from "./vitest.js";

interface Task {
  readonly name: string;
  readonly suite?: Task;
  readonly file: { readonly filepath: string };
  readonly concurrent?: boolean;
  readonly fails?: boolean;
  readonly timeout: number;
  readonly result?: { state: string; pending?: boolean; errors?: unknown[] };
  mode: string;
}

interface TestRunner {
  readonly prototype: object;
  getTestFn(test: Task): () => unknown;
}

interface Instance {
  readonly config: { passWithNoTests?: boolean };
}

interface Process {
  on(event: string, listener: (error: unknown) => void): void;
  listenerCount(event: string): number;
}

/** Says whether vitest is the runner. */
export function hearVitest(listener: TestListener): boolean {
  if (!vitestWorker()) return false;
  listener.claim();
  const api = (globalThis as { __vitest_index__?: { TestRunner?: TestRunner } }).__vitest_index__;
  if (api?.TestRunner?.getTestFn) follow(api.TestRunner, listener);
  else listener.refuse("The tickwise command needs vitest 4.1 or later.");
  return true;
}

function follow(runner: TestRunner, listener: TestListener): void {
  const open = new Map<Task, { test: OpenTest; uncaught: unknown[] }>();
  const on = (hook: string, act: (task: Task) => unknown): void =>
    intercept(runner.prototype, hook, (_, call, [task]) => (act(task as Task), call()));

  // Most of a run goes to compiling and loading, so a file that is not needed is left empty.
  intercept<Instance>(runner.prototype, "importFile", (self, load, [file, purpose]) => {
    if (purpose !== "collect" || !listener.maySkip([file as string])) return load();
    self.config.passWithNoTests = true;
    return undefined;
  });
  on("onBeforeRunTask", (task) => {
    if (task.mode === "run" && listener.maySkip([task.file.filepath])) task.mode = "skip";
  });
  on("onBeforeTryTask", (task) => {
    const path = pathTo(task);
    const test = listener.begin({
      key: task,
      file: task.file.filepath,
      titles: path.map(({ name }) => name),
      isConcurrent: path.some(({ concurrent }) => concurrent),
    });
    open.set(task, { test, uncaught: [] });
  });
  intercept(runner.prototype, "runTask", (_, __, args) => {
    const task = args[0] as Task;
    return raceStep(open.get(task)!.test, task.timeout, runner.getTestFn(task));
  });
  on("onAfterRetryTask", (task) => {
    const { test, uncaught } = open.get(task)!;
    const { state, pending, errors } = task.result!;
    open.delete(task);
    if (pending || state === "skip") test.end("skipped");
    else if (uncaught.length > 0) test.end("failed", uncaught[0]);
    else test.end((state === "pass") === !task.fails ? "passed" : "failed", errors?.at(-1));
  });

  // vitest fails the run for an uncaught error, and no test, unless the code listens for those itself.
  const process = nodeModule<Process>("process")!;
  process.on("uncaughtExceptionMonitor", (error) => {
    if (process.listenerCount("uncaughtException") > 1) return;
    for (const { uncaught } of open.values()) uncaught.push(error);
  });
}

/** A test and its suites, outermost first. */
function pathTo(task: Task): Task[] {
  return task.suite ? [...pathTo(task.suite), task] : [task];
}

// Hears of node:test's tests. Its public hooks would make any process that loads them print a report, and
// cannot stop a test. So this leans on its `Test` class, which async hooks show. test/versions/flaky.test.ts
// covers each version.
import { nodeModule } from "@tickwise/scheduler/internal/engine";
import { intercept, type OpenTest, type TestListener } from "./test-events.js";

/** A test, a suite, a hook, or the root of them all. */
interface Test {
  readonly name: string;
  readonly parent: Test | null;
  readonly loc?: { readonly file?: string };
  readonly concurrency: number;
  readonly timeout: number | null;
  readonly hookType?: string;
  readonly passed: boolean;
  readonly skipped: boolean;
  readonly isTodo: boolean;
  readonly error: { readonly cause?: unknown } | null;
  readonly abortController: AbortController;
  fn: () => void;
  fail(error: Error): void;
  skip(): void;
}

interface Process {
  readonly env: Record<string, string | undefined>;
  exit(code: number): void;
}

interface AsyncHooks {
  readonly AsyncResource: { readonly prototype: object };
  createHook(hooks: { init(id: number, type: string, trigger: number, resource: object): void }): {
    enable(): void;
    disable(): void;
  };
}

/**
 * Waits for a first test, which may never come.
 *
 * @param script The test file, if this process runs only one.
 */
export function hearNodeTest(listener: TestListener, script: string | undefined): void {
  const process = nodeModule<Process>("process")!;
  // `node --test` has started this process for that file, which need not even be loaded if it is skipped.
  if (script !== undefined && process.env.NODE_TEST_CONTEXT) {
    listener.claim();
    if (listener.maySkip([script])) process.exit(0);
  }
  const hooks = nodeModule<AsyncHooks>("async_hooks")!;
  const hook = hooks.createHook({
    init(_, type, __, resource) {
      if (type !== "Test") return;
      hook.disable();
      listener.claim();
      let prototype = resource;
      while (Object.getPrototypeOf(prototype) !== hooks.AsyncResource.prototype)
        prototype = Object.getPrototypeOf(prototype) as object;
      if (["run", "postRun", "fail", "skip"].every((name) => name in prototype))
        follow(prototype, listener, script);
      else listener.refuse("This version of node:test lacks a detail that tickwise leans on.");
    },
  });
  hook.enable();
}

function follow(prototype: object, listener: TestListener, script: string | undefined): void {
  const open = new Map<Test, OpenTest>();
  const files = script === undefined ? undefined : [script];

  intercept<Test>(prototype, "run", (test, run) => {
    if (Object.getPrototypeOf(test) !== prototype || !test.parent || test.skipped) return run();
    if (listener.maySkip(files)) {
      test.fn = () => {};
      test.skip();
      return run();
    }
    const path = pathTo(test);
    const started = listener.begin({
      key: test,
      file: script ?? test.loc?.file ?? "",
      titles: path.map(({ name }) => name),
      isConcurrent: path.some(({ parent }) => parent!.parent && parent!.concurrency > 1),
      parent: path
        .map((each) => open.get(each))
        .filter(Boolean)
        .at(-1),
    });
    open.set(test, started);
    return run();
  });

  // It calls the function of a test or a hook through this.
  intercept<Test>(prototype, "runInAsyncScope", (test, call) => {
    const owner = test.hookType ? [...open.values()].at(-1) : open.get(test);
    const abort = (error: Error): void => {
      test.fail(error);
      test.abortController.abort();
    };
    return owner ? owner.step({ timeout: () => test.timeout ?? 0, abort }, call) : call();
  });

  // It starts the next test from here.
  intercept<Test>(prototype, "postRun", (test, postRun) => {
    const verdict = test.skipped || test.isTodo ? "skipped" : test.passed ? "passed" : "failed";
    open.get(test)?.end(verdict, test.error?.cause ?? test.error);
    // Asked after the last test too, since the answer lets the process end.
    if (open.delete(test)) listener.maySkip(files);
    return postRun();
  });
}

/** A test and all that it lies in but the root, outermost first. */
function pathTo(test: Test): Test[] {
  return test.parent ? [...pathTo(test.parent), test] : [];
}

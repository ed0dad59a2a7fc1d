// Hears of Jest's tests. A set-up file runs before jest-circus is there, and cannot add a handler of its
// events, so this watches the state that those write. test/versions/flaky.test.ts covers each version.
import { raceStep, type OpenTest, type TestListener } from "../test-events.js";
import { callTest, circusState, type Block, type Hook, type Test } from "./circus.js";
import { isJestFileOver } from "./sandbox.js";

/** `jest.setTimeout` writes this global, and jest-circus reads it once a file's tests are all declared. */
const TIMEOUT = Symbol.for("TEST_TIMEOUT_SYMBOL");
const RETRIES = Symbol.for("RETRY_TIMES");
const EXPECT = Symbol.for("$$jest-matchers-object");

/** Says whether Jest is the runner. */
export function hearJest(listener: TestListener): boolean {
  if (isJestFileOver() === undefined) return false;
  listener.claim();
  let timeout: unknown = Reflect.get(globalThis, TIMEOUT);
  let isFollowed = false;
  Object.defineProperty(globalThis, TIMEOUT, {
    configurable: true,
    set(ms) {
      timeout = ms;
    },
    get() {
      if (!isFollowed && declaredTests()) {
        isFollowed = true;
        follow(listener);
      }
      return timeout;
    },
  });
  return true;
}

function declaredTests(): boolean {
  try {
    return circusState().rootDescribeBlock.children.length > 0;
  } catch {
    return false;
  }
}

function follow(listener: TestListener): void {
  const state = circusState();
  const file = (Reflect.get(globalThis, EXPECT) as { state: { testPath: string } }).state.testPath;
  const open = new Map<Test, OpenTest>();
  const tests: Test[] = [];
  const mayRetry = (): boolean => Boolean(Reflect.get(globalThis, RETRIES));
  const skipRest = (): void => {
    if (listener.maySkip([file])) for (const test of tests) test.mode = "skip";
  };

  const asStep = (owner: Hook | Test, find: () => OpenTest | undefined): void => {
    const { fn } = owner;
    owner.fn = function () {
      const [test, call] = [find(), () => callTest(fn, this)];
      return test ? raceStep(test, owner.timeout || state.testTimeout, call) : call();
    };
  };
  const followTest = (test: Test, titles: string[]): void => {
    tests.push(test);
    if (!test.concurrent) asStep(test, () => open.get(test));
    afterWrite(test, "startedAt", () => {
      const start = { key: test, file, titles, isConcurrent: test.concurrent, mayRetry };
      open.set(test, listener.begin(start));
    });
    afterWrite(test, "status", (status) => {
      const verdict = status !== "done" ? "skipped" : test.errors.length > 0 ? "failed" : "passed";
      // An error may come as a pair with the place where the test was declared.
      open.get(test)?.end(verdict, test.errors.flat()[0]);
      if (open.delete(test) && verdict !== "skipped") skipRest();
    });
  };
  const visit = ({ hooks, children }: Block, titles: string[]): void => {
    for (const hook of hooks)
      if (hook.type.endsWith("Each")) asStep(hook, () => [...open.values()].at(-1));
    for (const child of children) {
      if ("children" in child) visit(child, [...titles, child.name]);
      else followTest(child, [...titles, child.name]);
    }
  };
  visit(state.rootDescribeBlock, []);
  skipRest();
}

/** Calls `listener` whenever a field is given a value other than `null`. */
function afterWrite<K extends keyof Test>(
  test: Test,
  key: K,
  listener: (value: Test[K]) => void,
): void {
  let value = test[key];
  Object.defineProperty(test, key, {
    enumerable: true,
    get: () => value,
    set(next: Test[K]) {
      value = next;
      if (next !== null) listener(next);
    },
  });
}

// Jest has no hook that spans a test and its other hooks, and runs none for concurrent tests. This
// folder alone reads jest-circus's private state to make up for that. test/auto-runners.process.test.ts covers it.
import { tagOf } from "@tickwise/scheduler/internal/helpers";
import { hiddenIn } from "../hidden-fields.js";

export type TestFunction = (this: unknown, ...args: unknown[]) => unknown;

/** A hook, as jest-circus keeps it. */
export interface Hook {
  readonly type: string;
  readonly timeout?: number;
  fn: TestFunction;
}

/** A `describe`, or the file. */
export interface Block {
  readonly name: string;
  readonly children: (Block | Test)[];
  readonly hooks: Hook[];
}

/** A test. Its `startedAt` is set when its turn comes, and its `status` when that is over. */
export interface Test {
  readonly name: string;
  readonly timeout?: number;
  mode?: string;
  startedAt: number | null;
  status: string | null;
  readonly concurrent: boolean;
  readonly errors: unknown[];
  fn: TestFunction;
}

interface State {
  readonly testTimeout: number;
  readonly rootDescribeBlock: Block;
  readonly currentDescribeBlock: Block;
  readonly currentlyRunningTest: Test | null | undefined;
}

export function circusState(): State {
  const state = hiddenIn<State>(globalThis, "JEST_STATE_SYMBOL");
  if (state) return state;
  throw new Error(
    "useVirtualTime needs Jest's default runner, jest-circus. Call it in a test file or in setupFilesAfterEnv, not in setupFiles.",
  );
}

/** Takes a hook that was just declared out of its block. */
export function takeHook({ hooks }: Block, declare: () => void): Hook {
  declare();
  return hooks.pop()!;
}

/** Has a hook run as one of the whole file's. */
export function addToFile(hook: Hook): void {
  circusState().rootDescribeBlock.hooks.push(hook);
}

/** How many pairs of hooks are around all others. */
let pairs = 0;

/** Makes two hooks the first and the last of all. Returns a function that takes them out again. */
export function addOutermost(first: Hook, last: Hook): () => void {
  const { hooks } = circusState().rootDescribeBlock;
  // Inside those of an outer useVirtualTime, so that the innermost clock is installed last.
  hooks.splice(pairs, 0, first);
  hooks.splice(hooks.length - pairs, 0, last);
  pairs++;
  return () => {
    pairs--;
    for (const hook of [first, last]) hooks.splice(hooks.indexOf(hook), 1);
  };
}

/** Calls a test's function as Jest does, whether it returns a promise, takes `done` or yields. */
export async function callTest(body: TestFunction, context: unknown): Promise<void> {
  if (tagOf(body) === "GeneratorFunction") {
    const steps = body.call(context) as Generator;
    for (let step = steps.next(); !step.done;) {
      step = await Promise.resolve(step.value).then(
        (value) => steps.next(value),
        (error) => steps.throw(error),
      );
    }
  } else if (body.length === 0) await body.call(context);
  else {
    await new Promise<void>((resolve, reject) => {
      const done = (error?: unknown): void => (error ? reject(error) : resolve());
      Promise.resolve(body.call(context, done)).catch(reject);
    });
  }
}

/** The concurrent tests in a block, each with the number of blocks in between. */
export function concurrentTests({ children }: Block, depth = 0): { test: Test; depth: number }[] {
  return children.flatMap((test) => {
    if ("children" in test) return concurrentTests(test, depth + 1);
    return test.concurrent ? [{ test, depth }] : [];
  });
}

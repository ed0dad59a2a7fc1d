import { afterAll, afterEach, beforeAll, beforeEach, expect } from "@jest/globals";
import {
  addOutermost,
  addToFile,
  callTest,
  circusState,
  concurrentTests,
  takeHook,
  type TestFunction,
} from "./interop/jest/circus.js";
import { matchers, type TickwiseMatchers } from "./runners/matchers.js";
import { recordSerializer } from "./runners/serializer.js";
import {
  TestTime,
  virtualTime,
  type UseVirtualTimeOptions,
  type VirtualTime,
} from "./runners/test-time.js";

export type { UseVirtualTimeOptions, VirtualTime };

// For the `expect` that is imported from @jest/globals.
declare module "expect" {
  interface Matchers<R extends void | Promise<void>, T = unknown> extends TickwiseMatchers<R, T> {}
}

// For the global `expect` that @types/jest describes.
declare global {
  namespace jest {
    interface Matchers<R, T = {}> extends TickwiseMatchers<R, T> {}
  }
}

expect.extend(matchers);
expect.addSnapshotSerializer(recordSerializer);

type Start = ReturnType<typeof virtualTime>[1];

/** The clock of each concurrent test, and how far below that clock's `describe` it is. The nearest counts. */
const clocks = new WeakMap<object, { start: Start; depth: number }>();
/** The times of the concurrent tests that have not ended. */
const unfinished = new Set<TestTime>();

/**
 * Gives each test of this file or `describe`, with its hooks, a fresh clock that moves by itself.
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
  const block = circusState().currentDescribeBlock;
  let current: TestTime | undefined;
  let takeOut: (() => void) | undefined;
  const begin = (): void => void (current = start());
  const end = async (): Promise<void> => {
    const ending = current;
    current = undefined;
    await ending?.finish(circusState().currentlyRunningTest?.errors.length === 0);
  };
  const first = takeHook(block, () => beforeEach(begin));
  const last = takeHook(block, () => afterEach(end));
  // A describe must not affect the tests before it.
  let release = block === circusState().rootDescribeBlock ? TestTime.keepStandIns() : undefined;
  beforeAll(() => {
    release ??= TestTime.keepStandIns();
    takeOut = addOutermost(first, last);
  });
  afterAll(() => {
    takeOut?.();
    release?.();
    release = undefined;
  });

  const keepApart = (): void => {
    for (const { test, depth } of concurrentTests(block)) {
      const known = clocks.get(test);
      if (!known) test.fn = apart(test, test.fn);
      if (!known || depth <= known.depth) clocks.set(test, { start, depth });
    }
  };
  // Jest 29 starts all concurrent tests of a file before it enters any `describe`.
  addToFile(takeHook(block, () => beforeAll(keepApart)));
  addToFile(takeHook(block, () => afterAll(stopTimedOut)));
  return time;
}

function apart(test: object, body: TestFunction): TestFunction {
  return function () {
    return TestTime.apart(async (scope) => {
      const time = clocks.get(test)!.start(scope);
      let passed = false;
      unfinished.add(time);
      try {
        await callTest(body, this);
        passed = true;
      } finally {
        if (unfinished.delete(time)) await time.finish(passed);
      }
    });
  };
}

/** Jest only stops waiting for a test that times out. Its clock would go on for good. */
async function stopTimedOut(): Promise<void> {
  for (const time of unfinished) if (unfinished.delete(time)) await time.finish(false);
}

import { afterAll, afterEach, beforeAll, beforeEach, expect } from "@jest/globals";
import { circusState, concurrentTests, moveOutermost } from "./runners/circus.js";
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

/** The clock of each concurrent test. That of an inner `describe` replaces an outer one. */
const clocks = new WeakMap<object, ReturnType<typeof virtualTime>[1]>();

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
  beforeEach(begin);
  afterEach(end);
  beforeAll(() => {
    takeOut = moveOutermost(block, begin, end);
    for (const test of concurrentTests(block)) {
      if (!clocks.has(test)) test.fn = apart(test, test.fn);
      clocks.set(test, start);
    }
  });
  afterAll(() => takeOut?.());
  return time;
}

function apart(test: object, body: (this: unknown) => unknown): (this: unknown) => Promise<void> {
  return function () {
    return TestTime.apart(async (scope) => {
      const time = clocks.get(test)!(scope);
      try {
        await body.call(this);
      } catch (error) {
        await time.finish(false);
        throw error;
      }
      await time.finish(true);
    });
  };
}

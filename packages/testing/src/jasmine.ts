import type { ValuesOptions } from "./assert/values.js";
import { jasmineGlobals, takeHooks } from "./interop/jasmine-hooks.js";
import { warnOfMissing } from "./liveness/warnings.js";
import type { Recorded } from "./records/records.js";
import { matchers, type TickwiseMatchers, type ValueReceived } from "./runners/matchers.js";
import { NestedClocks } from "./runners/nested-clocks.js";
import { virtualTime, type UseVirtualTimeOptions, type VirtualTime } from "./runners/test-time.js";

export type { UseVirtualTimeOptions, VirtualTime };

/** A value in which any part may be one of Jasmine's asymmetric matchers. */
type OrMatcher<T> =
  | T
  | { asymmetricMatch(...args: never[]): boolean }
  | { [K in keyof T]: OrMatcher<T[K]> };

// For the `expect` that @types/jasmine describes.
declare global {
  namespace jasmine {
    interface Matchers<T> extends TickwiseMatchers<void, T> {
      toHaveMessages(expected: readonly Recorded<ValueReceived<T>>[]): void;
      toHaveMessages(expected: readonly Recorded<OrMatcher<ValueReceived<T>>>[]): void;
      toHaveValues(values: readonly ValueReceived<T>[], options?: ValuesOptions): void;
      toHaveValues(values: readonly OrMatcher<ValueReceived<T>>[], options?: ValuesOptions): void;
    }
  }
}

const globals = jasmineGlobals();
if (!globals) {
  throw new Error(
    '"@tickwise/testing/jasmine" needs Jasmine\'s globals. Import it in a spec file or a helper.',
  );
}
const { jasmine, beforeAll, afterAll, beforeEach } = globals;

const jasmineMatchers = Object.fromEntries(
  Object.entries(matchers).map(([name, matcher]) => {
    const judge =
      (isNot: boolean) =>
      (received: unknown, ...args: unknown[]) => {
        const result = matcher.call({ isNot }, received, ...args);
        return { pass: result.pass !== isNot, message: () => result.message() };
      };
    return [name, () => ({ compare: judge(false), negativeCompare: judge(true) })];
  }),
);

const addMatchers = (): void => beforeEach(() => jasmine.addMatchers(jasmineMatchers));

try {
  addMatchers();
} catch {
  // In parallel mode only a helper may declare a hook out here, and `useVirtualTime` adds them instead.
}

const clocks = new NestedClocks();

/**
 * Gives each spec of this `describe`, with its hooks, a fresh clock that moves by itself. Outside any
 * `describe`, it does so for the specs of all files.
 *
 * @example
 * describe("a session", () => {
 *   const time = useVirtualTime();
 *   it("waits an hour", async () => {
 *     await sleep(3_600_000);
 *     expect(time.scheduler.clock).toBe(3_600_000);
 *   });
 * });
 */
export function useVirtualTime(options: UseVirtualTimeOptions = {}): VirtualTime {
  const [time, start] = virtualTime(options);
  // Jasmine does not tell a hook whether its spec has failed, so every spec is checked.
  const hooks = takeHooks(
    () => clocks.begin(),
    () => clocks.end(true),
  );
  if (!hooks)
    warnOfMissing("Jasmine", "hooks that are declared before useVirtualTime have real time");
  addMatchers();

  const open = (): (() => Promise<void>) => {
    // The hooks of the outermost call serve all.
    const isOutermost = clocks.isEmpty;
    const close = clocks.open({ options, start, coversAllFiles: hooks?.isTopLevel });
    const takeOut = isOutermost ? hooks?.placeOutermost() : undefined;
    return () => {
      takeOut?.();
      return close();
    };
  };

  // Parallel mode allows no beforeAll outside a describe.
  if (hooks?.isTopLevel) open();
  else {
    let close: (() => Promise<void>) | undefined;
    beforeAll(() => void (close = open()));
    afterAll(() => close?.());
  }
  return time;
}

import { nodeModule } from "@tickwise/scheduler/internal/engine";
import { formatValue } from "@tickwise/scheduler/internal/helpers";
import { NestedClocks } from "./runners/nested-clocks.js";
import { virtualTime, type UseVirtualTimeOptions, type VirtualTime } from "./runners/test-time.js";

export type { UseVirtualTimeOptions, VirtualTime };

interface TestContext {
  readonly fullName: string;
  readonly passed: boolean;
  /** It aborts when the test is over. */
  readonly signal: AbortSignal;
  after(hook: () => unknown): void;
}

type Hooks = Record<
  "before" | "after" | "beforeEach" | "afterEach",
  (hook: (test: TestContext) => unknown) => void
>;

const clocks = new NestedClocks();

/** The test that has the clock, and whether its `afterEach` hooks have got as far as ours. */
let owner: { readonly test: TestContext; isEnding: boolean } | undefined;

/**
 * Gives each test of this file or `describe`, with its hooks, a fresh clock that moves by itself.
 * Its subtests share that clock.
 *
 * @example
 * const time = useVirtualTime();
 * test("waits an hour", async () => {
 *   await sleep(3_600_000);
 *   assert.equal(time.scheduler.clock, 3_600_000);
 * });
 */
export function useVirtualTime(options: UseVirtualTimeOptions = {}): VirtualTime {
  const [time, start] = virtualTime(options);
  const hooks = nodeModule<Hooks>("node:test");
  if (!hooks) throw new Error('"@tickwise/testing/node-test" needs Node\'s own test runner.');

  let close: (() => Promise<void>) | undefined;
  hooks.before(() => void (close = clocks.open({ options, start })));
  hooks.after(() => close?.());
  hooks.beforeEach(begin);
  hooks.afterEach(endAfterAllHooks);
  return time;
}

function begin(test: TestContext): void {
  if (owner && !owner.test.signal.aborted) {
    if (test === owner.test || test.fullName.startsWith(`${owner.test.fullName} > `)) return;
    throw new Error(
      `${formatValue(test.fullName)} began while ${formatValue(owner.test.fullName)} was running. ` +
        "node:test gives useVirtualTime no way to keep concurrent tests apart. Turn concurrency " +
        "off, or wrap each body in new TestScheduler().run(…) instead.",
    );
  }
  const own = (owner = { test, isEnding: false });
  clocks.begin();
  // Our afterEach is left out if an earlier one throws, and on Node 20 if the test skips itself.
  test.after(() => own.isEnding || end(test, false));
}

/** A test's own `after` hooks run in the order of adding, and after every `afterEach`. */
function endAfterAllHooks(test: TestContext): void {
  if (owner?.test !== test || owner.isEnding) return;
  owner.isEnding = true;
  test.after(() => end(test, test.passed));
}

async function end(test: TestContext, passed: boolean): Promise<void> {
  if (owner?.test === test) await clocks.end(passed);
}

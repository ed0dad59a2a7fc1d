import { mochaBefore, putNewestFirst, rootOf, type Suite } from "./interop/mocha-hooks.js";
import { warnOfMissing } from "./liveness/warnings.js";
import { NestedClocks } from "./runners/nested-clocks.js";
import { virtualTime, type UseVirtualTimeOptions, type VirtualTime } from "./runners/test-time.js";

export type { UseVirtualTimeOptions, VirtualTime };

const TITLE = "useVirtualTime";

/** In watch mode and in parallel mode, one process has several roots in turn. */
const clocksByRoot = new WeakMap<Suite, NestedClocks>();

/**
 * Gives each test of this `describe`, with its hooks, a fresh clock that moves by itself. Outside any
 * `describe`, it does so for the tests of all files.
 *
 * @example
 * describe("a session", () => {
 *   const time = useVirtualTime();
 *   it("waits an hour", async () => {
 *     await sleep(3_600_000);
 *     assert.equal(time.scheduler.clock, 3_600_000);
 *   });
 * });
 */
export function useVirtualTime(options: UseVirtualTimeOptions = {}): VirtualTime {
  const [time, start] = virtualTime(options);
  const before = mochaBefore();
  if (!before) {
    throw new Error(
      "useVirtualTime needs Mocha's hooks. Call it in a test file, or in a set-up file that is " +
        "loaded with --file, and not with --require.",
    );
  }
  before(TITLE, function () {
    const suite = this.test.parent;
    const root = rootOf(suite);
    suite.afterAll(TITLE, clocksOf(root).open({ options, start, coversAllFiles: suite === root }));
  });
  return time;
}

function clocksOf(root: Suite): NestedClocks {
  const known = clocksByRoot.get(root);
  if (known) return known;

  const clocks = new NestedClocks();
  clocksByRoot.set(root, clocks);
  root.beforeEach(TITLE, () => clocks.begin());
  if (!putNewestFirst(root))
    warnOfMissing("Mocha", "a beforeEach outside any describe has real time");
  root.afterEach(TITLE, function () {
    const hook = this.test;
    // A hook that throws would end the whole run. This fails only the test.
    return clocks.end(this.currentTest?.state === "passed").catch((error) => hook.error(error));
  });
  return clocks;
}

// `expect.element`, `expect.poll`, `vi.waitFor`, `vi.waitUntil` and a locator's `findElement` count on the clock.
import { callSites } from "@tickwise/scheduler/internal/engine";
import { browserDelay } from "../../host/timers/delays.js";
import {
  defaultActionTimeout,
  learnLocators,
  locatorPrototype,
  safeTimers,
  vitestExpect,
  type Locator,
} from "../../interop/vitest-browser.js";
import { filesOfWaitHelpers, VITEST } from "../../interop/vitest.js";
import { warnOfMissing } from "../../liveness/warnings.js";
import type { Patches } from "../../patching/patches.js";
import { wrapMethod, type BuiltIn } from "../../patching/wrap-method.js";
import { currentHost, currentIo } from "../../scope/scopes.js";
import type { IoGate } from "../io-gate.js";
import { HelperTimer } from "./helper-timer.js";

/** `expect.poll` pauses through a utility: a promise's executor, `new Promise`, the utility, and the helper. */
const NEAREST = 4;
/** How often `findElement` looks, in ms on the clock. `expect.poll` has the same default. */
const INTERVAL = 50;

/** The prototype of locators, while its `findElement` is wrapped. */
let wrapped: Locator | undefined;

/** Puts the timers of vitest's helpers on the clock. Its own timeouts stay real. */
export function watchWaitHelpers(patches: Patches): void {
  const timers = safeTimers();
  if (!timers) return warnOfRealTime();
  patches.wrap(timers, "setTimeout", (real) => helpersSetter(real, false));
  patches.wrap(timers, "setInterval", (real) => helpersSetter(real, true));
  for (const name of ["clearTimeout", "clearInterval"] as const) {
    // A helper keeps these, so they work after the uninstall too.
    patches.wrap(timers, name, (real) => (handle: unknown) => {
      if (handle instanceof HelperTimer) handle.clear();
      else real(handle);
    });
  }
  // Without the `vitest` entry, this is where the first locator is seen.
  wrapMethod(patches, vitestExpect()!, "element", currentIo, (_, real, expect, args) => {
    learnLocators(args[0]);
    wrapFindElement(patches);
    return real.apply(expect, args);
  });
  wrapFindElement(patches);
  patches.afterRestore(() => (wrapped = undefined));
}

function warnOfRealTime(): void {
  warnOfMissing(VITEST.name, "expect.element, expect.poll and vi.waitFor count real time");
}

/** The gate of the clock on which a helper counts now, if it counts on one. */
function clockForHelpers(): IoGate | undefined {
  const io = currentIo();
  return io?.takesWaitHelpers && io.host === currentHost() ? io : undefined;
}

function helpersSetter(real: BuiltIn, repeats: boolean): BuiltIn {
  return function setTimer(...args) {
    const io = clockForHelpers();
    if (!io) return real(...args);
    const files = filesOfWaitHelpers();
    if (!files) warnOfRealTime();
    if (!callSites(setTimer, NEAREST).some(({ file }) => files?.includes(file)))
      return real(...args);
    return new HelperTimer(io, args[0] as () => void, browserDelay(args[1]), repeats);
  };
}

/** `findElement` measures its timeout with a `Date.now` that it saved. So this waits, and lets it look once. */
function wrapFindElement(patches: Patches): void {
  if (wrapped || !(wrapped = locatorPrototype())) return;
  let holder: object = wrapped;
  while (!Object.hasOwn(holder, "findElement")) holder = Object.getPrototypeOf(holder) as object;
  wrapMethod(patches, holder, "findElement", clockForHelpers, async (io, real, locator, args) => {
    const options = Object(args[0]) as { timeout?: number };
    // Under `expect.element` it must give up first, since its failure names the locator.
    let left = Math.ceil(options.timeout ?? defaultActionTimeout()) - 1;
    const timeout = new HelperTimer(io, () => {}, left + 1, false);
    try {
      while (left > 0 && io.isWatching && (locator as Locator).elements().length === 0) {
        const pause = Math.min(left, INTERVAL);
        left -= pause;
        await new Promise<void>((resolve) => new HelperTimer(io, resolve, pause, false));
      }
    } finally {
      timeout.clear();
    }
    return real.call(locator, { ...options, timeout: 0 });
  });
}

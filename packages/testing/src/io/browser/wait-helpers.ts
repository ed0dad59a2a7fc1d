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
import { isSetByWaitHelper, VITEST, WAIT_HELPER_DEPTH } from "../../interop/vitest.js";
import { warnOfMissing } from "../../liveness/warnings.js";
import type { Patches } from "../../patching/patches.js";
import { wrapMethod, type BuiltIn } from "../../patching/wrap-method.js";
import { currentIo } from "../../scope/scopes.js";
import { clockOfCaller } from "../clock-state.js";
import type { IoGate } from "../io-gate.js";
import { HelperTimer } from "./helper-timer.js";

/** How often `findElement` looks, in ms on the clock. `expect.poll` has the same default. */
const INTERVAL = 50;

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
  let locators: Locator | undefined;
  const wrapLocatorsOnce = (): void => {
    if (!locators && (locators = locatorPrototype())) wrapFindElement(patches, locators);
  };
  // Without the `vitest` entry, this is where the first locator is seen.
  wrapMethod(patches, vitestExpect()!, "element", currentIo, (_, real, expect, args) => {
    learnLocators(args[0]);
    wrapLocatorsOnce();
    return real.apply(expect, args);
  });
  wrapLocatorsOnce();
}

function warnOfRealTime(): void {
  warnOfMissing(VITEST.name, "expect.element, expect.poll and vi.waitFor count real time");
}

/** The gate of the clock on which a helper counts now, if it counts on one. */
function clockForHelpers(): IoGate | undefined {
  const io = clockOfCaller();
  return io?.takesWaitHelpers ? io : undefined;
}

function helpersSetter(real: BuiltIn, repeats: boolean): BuiltIn {
  return function setTimer(...args) {
    const io = clockForHelpers();
    if (!io) return real(...args);
    const isHelper = isSetByWaitHelper(callSites(setTimer, WAIT_HELPER_DEPTH));
    if (isHelper === undefined) warnOfRealTime();
    if (!isHelper) return real(...args);
    return new HelperTimer(io, args[0] as () => void, browserDelay(args[1]), { repeats });
  };
}

/** `findElement` measures its timeout with a `Date.now` that it saved. So this waits, and lets it look once. */
function wrapFindElement(patches: Patches, locators: Locator): void {
  let holder: object = locators;
  while (!Object.hasOwn(holder, "findElement")) holder = Object.getPrototypeOf(holder) as object;
  wrapMethod(patches, holder, "findElement", clockForHelpers, async (io, real, locator, args) => {
    const options = Object(args[0]) as { timeout?: number };
    // Under `expect.element` it must give up first, since its failure names the locator.
    let left = Math.ceil(options.timeout ?? defaultActionTimeout()) - 1;
    const timeout = new HelperTimer(io, () => {}, left + 1);
    try {
      while (left > 0 && io.isWatching && (locator as Locator).elements().length === 0) {
        const pause = Math.min(left, INTERVAL);
        left -= pause;
        await HelperTimer.pause(io, pause);
      }
    } finally {
      timeout.clear();
    }
    return real.call(locator, { ...options, timeout: 0 });
  });
}

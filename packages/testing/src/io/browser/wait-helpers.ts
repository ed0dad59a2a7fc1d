// `expect.element`, `expect.poll`, `vi.waitFor`, `vi.waitUntil` and a locator's `findElement` count on the clock.
import {
  callSites,
  NOT_QUEUED,
  startRealTimer,
  type Task,
  type TaskInfo,
} from "@tickwise/scheduler/internal/engine";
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
import { runningTime } from "../../liveness/running-time.js";
import { warnOfMissing } from "../../liveness/warnings.js";
import type { Patches } from "../../patching/patches.js";
import { wrapMethod, type BuiltIn } from "../../patching/wrap-method.js";
import { currentHost, currentIo } from "../../scope/scopes.js";
import type { IoGate } from "../io-gate.js";
import { Work } from "../waits.js";

/** `expect.poll` pauses through a utility: a promise's executor, `new Promise`, the utility, and the helper. */
const NEAREST = 4;
/** How often `findElement` looks, in ms on the clock. `expect.poll` has the same default. */
const INTERVAL = 50;

/** The timers of the helpers that are waiting now. */
const open = new Set<HelperTimer>();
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

/** Puts the timers that count on a clock back on real time alone. */
export function releaseHelpers(io: IoGate): void {
  for (const timer of open) if (timer.io === io) io.host.engine.cancel(timer);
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
    // It outlasts the pauses, as a helper's timeout does.
    const waiting = new HelperTimer(io, () => {}, Infinity, false);
    try {
      for (
        ;
        left > 0 && io.isWatching && (locator as Locator).elements().length === 0;
        left -= INTERVAL
      ) {
        const pause = Math.min(left, INTERVAL);
        await new Promise<void>((resolve) => new HelperTimer(io, resolve, pause, false));
      }
    } finally {
      waiting.clear();
    }
    return real.call(locator, { ...options, timeout: 0 });
  });
}

/** A timer of a helper's. It fires on real time while its clock is held, not driven, or gone. */
class HelperTimer implements Task {
  slot = NOT_QUEUED;
  readonly origin = undefined;
  readonly cost = 1;
  #cancelReal: (() => void) | undefined;

  constructor(
    readonly io: IoGate,
    private readonly callback: () => void,
    private readonly delay: number,
    private readonly repeats: boolean,
  ) {
    if (![...open].some((other) => other.io === io)) this.#lingerAtFirst();
    open.add(this);
    this.#arm();
  }

  clear(): void {
    open.delete(this);
    this.io.host.engine.cancel(this);
    this.#cancelReal?.();
  }

  run(): void {
    if (this.repeats) this.#arm();
    else this.clear();
    this.callback();
  }

  describe(): TaskInfo {
    const { delay, repeats } = this;
    return {
      kind: "platform",
      what: "a timer of vitest's that waits for a condition",
      owner: "test",
      delay,
      repeats,
    };
  }

  #arm(): void {
    if (this.io.isWatching) this.io.host.engine.queueAfter(this, this.delay);
    this.#armReal();
  }

  #armReal(): void {
    this.#cancelReal?.();
    this.#cancelReal = startRealTimer(() => {
      const { facts, isHeld } = this.io.host.engine;
      if (this.io.isWatching && facts.mode && !isHeld) this.#armReal();
      else this.run();
    }, this.delay);
  }

  /** The condition may hang on something that the kit cannot see. A short stretch of real pace lets that come. */
  #lingerAtFirst(): void {
    const began = runningTime();
    this.io.add(
      new Work("a helper of vitest's that waits for a condition", (now, { ioLinger }) =>
        open.has(this) && now - began < ioLinger ? "paced" : "over",
      ),
      false,
    );
  }
}

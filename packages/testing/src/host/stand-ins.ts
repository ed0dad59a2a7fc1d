// The stand-ins that `setup` and `auto` put in place for good. Nothing here loads RxJS.
import { nodeModule, REALS } from "@tickwise/scheduler/internal/engine";
import { Patches, permanent } from "../patching/patches.js";
import { patchCookies } from "./clocks/cookies.js";
import { patchDate } from "./clocks/date.js";
import { patchEvents } from "./clocks/events.js";
import { patchIntl } from "./clocks/intl.js";
import { patchMonotonicClocks } from "./clocks/monotonic.js";
import { patchNewerNode } from "./clocks/newer-node.js";
import { patchTemporal } from "./clocks/temporal.js";
import { patchRandom } from "./random.js";
import { patchAbortSignal } from "./timers/abort-signal.js";
import { patchAnimationFrames } from "./timers/animation-frames.js";
import { patchJasmineClock } from "./timers/jasmine-clock.js";
import { patchPostTask } from "./timers/post-task.js";
import { patchTimerPromises } from "./timers/timer-promises.js";
import { patchTimers } from "./timers/timers.js";
import { patchTimeZone } from "./zones/time-zone.js";

/** Replaces some related functions of the host. */
export type Family = (patches: Patches) => void;

/** With no clock installed, these cannot be told from the real thing. */
export const FAMILIES: Family[] = [
  patchTimers,
  patchTimerPromises,
  patchDate,
  patchIntl,
  patchTemporal,
  patchMonotonicClocks,
  patchEvents,
  patchAnimationFrames,
  patchPostTask,
  patchAbortSignal,
  patchNewerNode,
  patchCookies,
  // After the timers and `Date`, whose stand-ins it puts back.
  patchJasmineClock,
];
/** Jest loads the kit anew for each file, but all files share Node's modules. */
const UNDO_SETUP = Symbol.for("tickwise.undoSetup");

const nodeModules = nodeModule<{ syncBuiltinESMExports?(): void }>("module");
/** The patches of `setup` and `auto`. */
let forGood: Patches | undefined;
let isInstalled = false;

/** Puts the stand-ins in place for good. Returns their patches, which a later copy of the kit restores. */
export function setUpStandIns(): Patches {
  return (forGood ??= patchForGood());
}

/** Has `setUpStandIns` refuse while these patches last, since their end would take its own away. */
export function noteInstall(patches: Patches): void {
  isInstalled = true;
  patches.afterRestore(() => (isInstalled = false));
}

function patchForGood(): Patches {
  if (isInstalled) {
    throw new Error(
      '"@tickwise/testing/setup" was loaded while a clock is installed. Import it before anything else.',
    );
  }
  const shared = nodeModule<{ [UNDO_SETUP]?: (realm: object) => void }>("timers") ?? {};
  shared[UNDO_SETUP]?.(globalThis);
  const own = new Patches(true);
  own.apply(() => [...FAMILIES, patchTimeZone, patchRandom].forEach((patch) => patch(own)));
  tellImporters(own);
  const undo = (realm: object): void => {
    if (realm !== globalThis) own.restore();
  };
  Object.defineProperty(shared, UNDO_SETUP, { value: undo, configurable: true });
  Object.defineProperty(shared, REALS, { value: permanent, configurable: true });
  return own;
}

/** Updates named imports now, and when these patches are restored. */
export function tellImporters(of: Patches): void {
  updateImports();
  of.afterRestore(updateImports);
}

/** Named imports of Node's modules are copies, which change only when Node is told. */
export function updateImports(): void {
  nodeModules?.syncBuiltinESMExports?.();
}

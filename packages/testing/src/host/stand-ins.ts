import { nodeModule, REALS } from "@tickwise/scheduler/internal/engine";
import { patchRxjs } from "../interop/rxjs/asap.js";
import { patchRxjsBatches } from "../interop/rxjs/batches.js";
import { hasZones, takeTurnsAsZoneTasks } from "../interop/zone-js.js";
import { Patches, permanent } from "../patching/patches.js";
import { SharedPatches } from "../patching/shared-patches.js";
import { patchCookies } from "./clocks/cookies.js";
import { patchDate } from "./clocks/date.js";
import { patchEvents } from "./clocks/events.js";
import { patchIntl } from "./clocks/intl.js";
import { patchMonotonicClocks } from "./clocks/monotonic.js";
import { patchNewerNode } from "./clocks/newer-node.js";
import { patchTemporal } from "./clocks/temporal.js";
import type { Host } from "./host.js";
import { patchRandom } from "./random.js";
import { patchAbortSignal } from "./timers/abort-signal.js";
import { addAnimationFrames, patchAnimationFrames } from "./timers/animation-frames.js";
import { patchJasmineClock } from "./timers/jasmine-clock.js";
import { patchPostTask } from "./timers/post-task.js";
import { patchTimerPromises } from "./timers/timer-promises.js";
import { patchTimers } from "./timers/timers.js";
import { patchTimeZone } from "./zones/time-zone.js";

type Family = (patches: Patches) => void;

/** With no clock installed, these cannot be told from the real thing. */
const FAMILIES: Family[] = [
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
/** These could, so they last only as long as an install. */
const FOR_INSTALLS: Family[] = [addAnimationFrames, patchRxjs];
/** Jest loads the kit anew for each file, but all files share Node's modules. */
const UNDO_SETUP = Symbol.for("tickwise.undoSetup");

const nodeModules = nodeModule<{ syncBuiltinESMExports?(): void }>("module");
const timers = nodeModule<{ promises: unknown }>("timers");
/** One set of patches serves all installs: each virtual function asks for the current host. */
const forInstalls = new SharedPatches(patchForInstalls);
const forZones = new SharedPatches(patchTimeZone);
/** The patches of `setup`, and the host of `auto`, which adds nothing to them. */
let forGood: { readonly patches: Patches; host?: Host | undefined } | undefined;

/** Has the stand-ins that `host` needs in place until the returned function is called, once. */
export function useStandIns(host?: Host): () => void {
  if (hasZones()) {
    takeTurnsAsZoneTasks();
    // Angular's `fakeAsync` puts back the timers and the `Date` that zone.js found when it loaded.
    forInstalls.renew();
  }
  if (host && host === forGood?.host) return () => {};
  const release = forInstalls.use();
  if (host?.timeZone === undefined) return release;
  try {
    const releaseZones = forZones.use();
    return () => {
      releaseZones();
      release();
    };
  } catch (error) {
    release();
    throw error;
  }
}

/** Puts the stand-ins in place for good. Returns their patches, which a later copy of the kit restores. */
export function setUpStandIns(host?: Host): Patches {
  forGood ??= { patches: patchForGood() };
  forGood.host ??= host;
  return forGood.patches;
}

function patchForGood(): Patches {
  if (forInstalls.isInUse) {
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

function patchForInstalls(patches: Patches): void {
  // What a family reaches through, or decides by, without replacing it.
  const { performance, process, AbortSignal, Intl, Temporal, EventTarget, window, jasmine } =
    globalThis as Record<string, unknown>;
  const formatters = (Intl as { DateTimeFormat?: unknown } | undefined)?.DateTimeFormat;
  const holders = [
    performance,
    process,
    AbortSignal,
    formatters,
    Temporal,
    EventTarget,
    window,
    jasmine,
    timers?.promises,
  ];
  patches.applyAsBefore(
    () => [...FAMILIES, ...FOR_INSTALLS].forEach((patch) => patch(patches)),
    holders,
  );
  patchRxjsBatches(patches);
  tellImporters(patches);
}

function tellImporters(of: Patches): void {
  updateImports();
  of.afterRestore(updateImports);
}

/** Named imports of Node's modules are copies, which change only when Node is told. */
export function updateImports(): void {
  nodeModules?.syncBuiltinESMExports?.();
}

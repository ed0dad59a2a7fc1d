import { nodeModule, REALS } from "@tickwise/scheduler/internal/engine";
import { patchAbortSignal } from "./abort-signal.js";
import { addAnimationFrames, patchAnimationFrames } from "./animation-frames.js";
import { patchDate } from "./date.js";
import { patchEvents } from "./events.js";
import type { Host } from "./host.js";
import { patchIntl } from "./intl.js";
import { patchMonotonicClocks } from "./monotonic.js";
import { Patches, permanent } from "./patches.js";
import { patchRandom } from "./random.js";
import { patchRxjsBatches } from "./rxjs-batches.js";
import { patchRxjs } from "./rxjs.js";
import { patchTemporal } from "./temporal.js";
import { patchTimeZone } from "./time-zone.js";
import { patchTimerPromises } from "./timer-promises.js";
import { patchTimers } from "./timers.js";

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
  patchAbortSignal,
];
/** These could, so they last only as long as an install. */
const FOR_INSTALLS: Family[] = [addAnimationFrames, patchRxjs];
/** Jest loads the kit anew for each file, but all files share Node's modules. */
const UNDO_SETUP = Symbol.for("tickwise.undoSetup");

const nodeModules = nodeModule<{ syncBuiltinESMExports?(): void }>("module");
const timers = nodeModule<{ promises: unknown }>("timers");
/** One set of patches serves all installs: each virtual function asks for the current host. */
const patches = new Patches();
let users = 0;
let zonesPatched = false;
let forGood: Patches | undefined;
/** The host of the `auto` entry, which adds nothing to the stand-ins that are there for good. */
let processHost: Host | undefined;

/** Has the stand-ins that `host` needs in place until the returned function is called, once. */
export function useStandIns(host?: Host): () => void {
  if (host && host === processHost) return () => {};
  if (users === 0) applyForInstalls();
  users++;
  try {
    if (host?.timeZone !== undefined && !zonesPatched) patches.apply(() => patchTimeZone(patches));
  } catch (error) {
    release();
    throw error;
  }
  zonesPatched ||= host?.timeZone !== undefined;
  return release;
}

function release(): void {
  if (--users > 0) return;
  patches.restore();
  zonesPatched = false;
}

/** Puts the stand-ins in place for good. Returns their patches, which a later copy of the kit restores. */
export function setUpStandIns(host?: Host): Patches {
  processHost ??= host;
  if (forGood) return forGood;
  if (users > 0) {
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
  return (forGood = own);
}

function applyForInstalls(): void {
  // What a family reaches through, or decides by, without replacing it.
  const { performance, process, AbortSignal, Intl, Temporal, EventTarget, window } =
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

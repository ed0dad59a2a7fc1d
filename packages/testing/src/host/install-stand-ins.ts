// The stand-ins that last as long as some clock is installed.
import { nodeModule } from "@tickwise/scheduler/internal/engine";
import { patchRxjs } from "../interop/rxjs/asap.js";
import { patchRxjsBatches } from "../interop/rxjs/batches.js";
import { hasZones } from "../interop/zone-js.js";
import type { Patches } from "../patching/patches.js";
import { SharedPatches } from "../patching/shared-patches.js";
import type { Host } from "./host.js";
import { FAMILIES, noteInstall, tellImporters, type Family } from "./stand-ins.js";
import { addAnimationFrames } from "./timers/animation-frames.js";
import { patchTimeZone } from "./zones/time-zone.js";

/** With no clock installed, these could be told from the real thing. */
const FOR_INSTALLS: Family[] = [addAnimationFrames, patchRxjs];

const timers = nodeModule<{ promises: unknown }>("timers");
/** One set of patches serves all installs: each virtual function asks for the current host. */
const forInstalls = new SharedPatches(patchForInstalls);
const forZones = new SharedPatches(patchTimeZone);

/** Has the stand-ins that `host` needs in place until the returned function is called, once. */
export function useStandIns(host?: Pick<Host, "timeZone">): () => void {
  // Angular's `fakeAsync` puts back the timers and the `Date` that zone.js found when it loaded.
  if (hasZones()) forInstalls.renew();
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
  noteInstall(patches);
}

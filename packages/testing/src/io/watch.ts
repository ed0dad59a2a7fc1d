import { inBrowser } from "../interop/browser.js";
import { SharedPatches } from "../patching/shared-patches.js";
import { activate } from "./active-gates.js";
import { watchBrowser, watchPage } from "./browser/watch-browser.js";
import { watchFetch } from "./fetch.js";
import type { IoGate } from "./io-gate.js";
import { adoptChildren } from "./node/children.js";
import { hasHooks, hookNode } from "./node/hooks.js";
import { releaseTimers } from "./node/platform-timers.js";
import { watchOtherDrives } from "./other-drives.js";
import { watchPorts } from "./ports.js";
import { watchPromisedWork } from "./promised-work.js";

/** One set of patches and hooks serves all clocks, and only while one of them watches. */
const watchers = new SharedPatches((patches) => {
  watchPromisedWork(patches);
  watchPorts(patches);
  watchOtherDrives(patches);
  if (hasHooks()) hookNode(patches);
  else watchFetch(patches);
  if (inBrowser) watchBrowser(patches);
});

/** Has a gate hear of what the code on its clock opens. Returns a function that ends that. */
export function startWatching(io: IoGate): () => void {
  const [release, deactivate] = [watchers.use(), activate(io)];
  if (hasHooks()) adoptChildren(io);
  const leavePage = inBrowser ? watchPage(io) : undefined;
  return () => {
    leavePage?.();
    deactivate();
    releaseTimers(io);
    release();
  };
}

import { vitestPage } from "../../interop/vitest-browser.js";
import type { Patches } from "../../patching/patches.js";
import type { IoGate } from "../io-gate.js";
import { patchAnimationMembers } from "./animation-members.js";
import { watchCommands } from "./commands.js";
import { HelperTimer } from "./helper-timer.js";
import { Page } from "./page.js";
import { watchWaitHelpers } from "./wait-helpers.js";
import { wrapBrowserApis } from "./wrappers.js";

/** The patches that all clocks in a browser share. */
export function watchBrowser(patches: Patches): void {
  wrapBrowserApis(patches);
  patchAnimationMembers(patches);
  const vitest = vitestPage();
  if (!vitest) return;
  watchCommands(patches, vitest);
  watchWaitHelpers(patches);
}

/** Has one clock watch the page. Returns a function that ends that, which needs the patches still in place. */
export function watchPage(io: IoGate): () => void {
  const page = new Page(io);
  return () => {
    page.close();
    HelperTimer.release(io);
  };
}

import { Patches } from "../host/patches.js";
import { currentScope } from "../host/scopes.js";
import { watches } from "./current.js";
import { watchFetch } from "./fetch.js";
import { adoptChildren } from "./node/children.js";
import { hookNode, hasHooks } from "./node/hooks.js";
import { releaseTimers } from "./node/platform-timers.js";
import type { Outside } from "./outside.js";
import { watchPorts } from "./ports.js";
import { watchPromisedWork } from "./promised-work.js";

/** One set of patches and hooks serves all clocks, and only while one of them watches. */
const patches = new Patches();

/** Has a clock wait for what the code in `scope` opens. Returns a function that ends that. */
export function watch(outside: Outside, scope = currentScope()): () => void {
  if (watches.length === 0) patches.apply(switchOn);
  const entry = { outside, scope };
  watches.push(entry);
  if (!outside.isWatching) {
    outside.start();
    if (hasHooks()) adoptChildren(outside);
  }

  return () => {
    const index = watches.indexOf(entry);
    if (index < 0) return;
    watches.splice(index, 1);
    if (!watches.some((other) => other.outside === outside)) {
      outside.stop();
      releaseTimers(outside);
    }
    if (watches.length === 0) patches.restore();
  };
}

function switchOn(): void {
  watchPromisedWork(patches);
  watchPorts(patches);
  if (hasHooks()) hookNode(patches);
  else watchFetch(patches);
}

import type { Changes } from "../../variation/changes.js";
import type { Finding, Runner } from "./runner.js";
import { shrink } from "./shrink.js";
import type { Trials } from "./trials.js";

/** With at most this `maxActions`, an endless run is cheap to repeat in full. */
const CHEAP = 100_000;
/** Otherwise it is repeated for this share of `maxActions`. */
const SHARE = 0.05;

/**
 * Shrinks a failure. Where there are calls, timers or draws, it cuts short the runs that seem stuck.
 * That cannot fail a right body, since `found` failed in full. Gives a finding with no changes if
 * the body now fails as written.
 */
export async function reduce(found: Finding, runner: Runner, trials: Trials): Promise<Finding> {
  if (found.trial.changes.size === 0) return found;
  const attempt = (changes: Changes, most: number) =>
    runner.attempt(trials.following(changes), most);
  const most = runner.usual;
  const asWritten = await attempt(new Map(), most);
  if (asWritten) return asWritten;
  if (found.trial.hasOnlyRecords)
    return shrink(found, trials.asWritten, (changes) => attempt(changes, Infinity));

  const run = async (changes: Changes): Promise<Finding | undefined> => {
    const finding = await attempt(changes, most);
    return finding?.endless && !found.endless ? undefined : finding;
  };
  // A short run takes up only the first of an endless run's changes.
  const start = (found.endless && (await run(found.trial.changes))) || found;
  const best = await shrink(start, trials.asWritten, run);
  if (!best.endless || !found.endless) return best;

  const { maxActions } = found.registry.engine.facts;
  const share = Math.max(2 * most, SHARE * maxActions);
  const confirmed = await attempt(best.trial.changes, maxActions <= CHEAP ? Infinity : share);
  return confirmed ? best : found;
}

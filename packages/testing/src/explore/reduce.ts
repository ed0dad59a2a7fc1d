import type { Changes } from "./changes.js";
import type { Finding } from "./explore-error.js";
import type { Runner } from "./runner.js";
import { Shrinker } from "./shrink.js";
import type { Trials } from "./trials.js";

/** An endless run that took fewer real ms than this is cheap to repeat in full. */
const CHEAP = 300;
/** Otherwise it is repeated for this share of `maxActions`. */
const SHARE = 0.05;

/**
 * Shrinks a failure of a run with calls, timers or draws, cutting short the runs that seem stuck.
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

  const run = async (changes: Changes): Promise<Finding | undefined> => {
    const finding = await attempt(changes, most);
    return finding?.endless && !found.endless ? undefined : finding;
  };
  // A short run takes up only the first of an endless run's changes.
  const start = (found.endless && (await run(found.trial.changes))) || found;
  const best = await new Shrinker(start, trials.asWritten, run).shrink();
  if (!best.endless || !found.endless) return best;

  const share = Math.max(2 * most, SHARE * found.stage.engine.facts.maxActions);
  const confirmed = await attempt(
    best.trial.changes,
    found.endless.realMs < CHEAP ? Infinity : share,
  );
  return confirmed ? best : found;
}

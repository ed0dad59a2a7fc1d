import { Origin, queueRealTask, realNow } from "@tickwise/scheduler/internal/engine";
import { formatCount, formatMs } from "@tickwise/scheduler/internal/helpers";
import type { Host } from "./host.js";
import { currentHost } from "./scopes.js";

/** From this many reads on, the end of the task is watched for. Fewer cannot add up to any harm. */
const WATCHED = 100;
/** Under `autoTick`, so many reads in one task, or immediates at one instant, take a millisecond. */
const A_MILLISECOND = 1000;
/** Virtual immediates are slower than real ones, so after this many in a row the clock keeps real pace. */
const LONG_POLL = 100_000;
const ENDLESS = 10_000_000;

/** The host of code that is reading a clock. Counting the reads is what ends a busy wait. */
export function readingHost(): Host | undefined {
  const host = currentHost();
  if (!host) return undefined;
  const { reads, engine } = host;
  if (reads.clock !== engine.clock) [reads.clock, reads.count] = [engine.clock, 0];
  if (++reads.count === WATCHED) queueRealTask(() => (reads.count = 0));
  if (reads.count >= A_MILLISECOND && host.autoTicks > 0) spin(host, 1);
  if (reads.count <= ENDLESS) return host;
  reads.count = 0;
  const endless = new Error(
    `The clock was read more than ${formatCount(ENDLESS)} times in one task at ${formatMs(engine.clock)}, and ` +
      "virtual time stands still within a task, so a busy wait never ends. Install with " +
      "{ autoTick: true }, where reading takes time, or call scheduler.stall(ms) in the loop.",
  );
  throw Origin.capture().pointedAtBy(endless);
}

/** Counts an immediate that is about to run, which is what ends a polling loop under `autoTick`. */
export function countImmediate(host: Host): void {
  const { immediates, engine, autoTicks } = host;
  if (autoTicks === 0) return;
  if (immediates.clock !== engine.clock) [immediates.clock, immediates.count] = [engine.clock, 0];
  if (++immediates.count % A_MILLISECOND !== 0) return;
  const now = realNow();
  spin(host, immediates.count > LONG_POLL ? pacedStep(host, now - immediates.chargedAt) : 1);
  [immediates.clock, immediates.chargedAt] = [engine.clock, now];
}

/** The real time that has passed, in whole milliseconds, but no further than to the next timer. */
function pacedStep({ engine }: Host, passed: number): number {
  const next = engine.queued().find(({ due }) => due > engine.clock);
  return Math.max(1, Math.floor(Math.min(passed, next ? next.due - engine.clock : 0)));
}

function spin(host: Host, ms: number): void {
  host.busyTime += ms;
  host.scheduler.stall(ms);
}

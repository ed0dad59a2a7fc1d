import { realNow } from "@tickwise/scheduler/internal/engine";
import { POLLING_INTERVAL } from "./durations.js";

/** Whoever waits reads this clock at every poll. A much longer gap means that the process did not run. */
const LONGEST_GAP = 2 * POLLING_INTERVAL;

const clock = { reading: 0, readAt: -Infinity };

/**
 * Real milliseconds in which this process ran and could hear of events. It all but stands still while
 * the process is paused or its thread is blocked, so neither uses up a duration.
 */
export function runningTime(): number {
  const now = realNow();
  clock.reading += Math.max(0, Math.min(now - clock.readAt, LONGEST_GAP));
  clock.readAt = now;
  return clock.reading;
}

import { nodeModule } from "@tickwise/scheduler/internal/engine";
import { runningTime } from "../../liveness/running-time.js";
import type { Lapse, Wait } from "../waits.js";

/** A process that only waits uses far less of a processor than this, and one that computes far more. */
const LEAST_SHARE = 0.05;
const SAMPLES_A_GRACE = 4;

/** The milliseconds of processor time that all threads have used. */
function processorTime(): number {
  const process = nodeModule<{ cpuUsage(): { user: number; system: number } }>("process")!;
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}

/**
 * The demand of what is most likely a job on another thread, but may never call back. The clock waits
 * for as long as the process is computing, and for the grace after that.
 */
export function presumedWork(): Wait["demand"] {
  const started = runningTime();
  let sample = { at: started, used: processorTime() };
  let computedAt = started;
  let lapse: Lapse | undefined;
  return (now, { grace, longestPresumedJob }) => {
    if (lapse) return lapse;
    if (now - sample.at >= grace / SAMPLES_A_GRACE) {
      const used = processorTime();
      if (used - sample.used >= LEAST_SHARE * (now - sample.at)) computedAt = now;
      sample = { at: now, used };
    }
    if (now - computedAt < grace && now - started < longestPresumedJob) return "computing";
    return (lapse = { guess: "unseen", waited: grace });
  };
}

import type { TimeProvider } from "@tickwise/scheduler";

/** Runs `job` every 10 s until `signal` aborts. Runs never overlap. */
export async function runWorker(
  time: TimeProvider,
  job: (signal: AbortSignal) => Promise<void>,
  signal: AbortSignal,
): Promise<void> {
  const timer = time.createPeriodicTimer(10_000);
  try {
    while (await timer.waitForNextTick({ signal })) await job(signal);
  } catch (error) {
    if (error !== signal.reason) throw error;
  } finally {
    timer.dispose();
  }
}

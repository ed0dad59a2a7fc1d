import { scheduleDaily, type DailyJob, type TimeProvider } from "@tickwise/scheduler";

/** Writes a backup at 02:30 local time, named after the local time at which it ran. */
export function scheduleBackup(
  time: TimeProvider,
  write: (name: string) => Promise<void>,
  onError: (error: unknown) => void,
): DailyJob {
  return scheduleDaily(time, "2:30 am", () => write(`backup-${time.localNow().toString()}`), {
    onError,
  });
}

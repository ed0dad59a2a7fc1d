import type { Drive, RunLoop } from "@tickwise/scheduler/internal/engine";

/**
 * From the task that is running now, lets `drive` go on only through the zero-delay work that this
 * task sets off, and up to the latest time that the test stated. Leaked work does not extend it.
 */
export function windDown(loop: RunLoop, drive: Drive): void {
  const teardown = new Set([loop.currentOrder]);
  // If the task that ended the stream re-arms itself, that is a leak and no teardown.
  const ender = loop.currentTask;
  drive.steady = false;
  drive.end = loop.clock;

  drive.onZeroDelay = (task, due, order) => {
    if (task === ender || !teardown.has(loop.currentOrder)) return;
    teardown.add(order);
    drive.end = Math.max(drive.end, due);
  };
  drive.extend = () => {
    loop.queue.forEach((task) => {
      drive.end = Math.max(drive.end, task.describe().statedUntil ?? 0);
    });
  };
}

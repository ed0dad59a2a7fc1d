import { stallError } from "./drive-errors.js";
import type { Drive } from "./drive.js";
import type { Origin } from "./origin.js";
import { checkRealTasks, queueRealTask, startRealTimer } from "./real-tasks.js";
import type { RunLoop } from "./run-loop.js";

const FIRST_BATCH = 2;
const LARGEST_BATCH = 512;

/**
 * Runs a drive with one real macrotask for each turn, so that every promise chain, however deep,
 * finishes between turns. The host drains microtasks between the callbacks of one batch, so the
 * macrotasks are queued in growing batches, which saves a trip round the event loop for each.
 *
 * A drive that cannot begin throws at once.
 *
 * @param started Where the drive was called, for the stall report.
 */
export function driveAsync(loop: RunLoop, drive: Drive, started?: Origin): Promise<void> {
  checkRealTasks();
  loop.begin(drive);

  return new Promise((resolve, reject) => {
    let batch = FIRST_BATCH;
    let queued = 0;
    let active = true;
    let stalled = false;
    let resume: () => void;
    let cancelStallTimer: (() => void) | undefined;

    function queueBatch(): void {
      for (; queued < batch; queued++) queueRealTask(takeTurn);
      batch = Math.min(2 * batch, LARGEST_BATCH);
    }

    function takeTurn(): void {
      queued--;
      if (!active) return;
      try {
        const turn = loop.turn(drive);
        if (turn === "ran") {
          if (cancelStallTimer) noteProgress();
          if (queued === 0) queueBatch();
        } else if (turn === "done") {
          finish();
          resolve();
        } else {
          sleep(turn === "waiting");
        }
      } catch (error) {
        finish();
        reject(error);
      }
    }

    function sleep(mayStall: boolean): void {
      if (mayStall && stalled) throw giveUp();
      active = false;
      drive.wake = wake;
      // Through a promise, so that the turns keep this async context whoever wakes the drive.
      void new Promise<void>((woken) => (resume = woken)).then(queueBatch);
      if (mayStall && loop.stallTimeout !== Infinity) {
        cancelStallTimer ??= startRealTimer(() => {
          // One more turn first: after a blocked thread, finished I/O may be waiting its turn.
          stalled = true;
          drive.wake?.(false);
        }, loop.stallTimeout);
      }
    }

    function wake(progress: boolean): void {
      if (progress) noteProgress();
      if (active) return;
      active = true;
      batch = FIRST_BATCH;
      resume();
    }

    function noteProgress(): void {
      cancelStallTimer?.();
      cancelStallTimer = undefined;
      stalled = false;
      if (active) drive.wake = undefined;
    }

    function giveUp(): Error {
      const { clock, stallTimeout, holds, origins } = loop;
      const state = { clock, stallTimeout, holds, started, last: origins.cause };
      const error = stallError(drive, { ...state, queued: loop.queued() });
      holds.clear();
      return error;
    }

    function finish(): void {
      noteProgress();
      active = false;
      drive.wake = undefined;
      loop.finish(drive);
    }

    queueBatch();
  });
}

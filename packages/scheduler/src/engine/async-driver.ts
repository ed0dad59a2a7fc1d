import type { Progress } from "./drive.js";
import { queueRealTask, startRealTimer } from "./real-tasks.js";

/** What one turn did. A number says that it must wait, and after how many real ms that is a stall. */
export type Turn = "ran" | "done" | number;

/** One drive's side of the run loop. */
interface Loop {
  turn(): Turn;
  giveUp(waited: number): Error;
  finish(): void;
}

const FIRST_BATCH = 2;
const LARGEST_BATCH = 512;

/**
 * Runs a drive with one real macrotask for each turn, so that every promise chain, however deep,
 * finishes between turns. The host drains microtasks between the callbacks of one batch, so the
 * macrotasks are queued in growing batches, which saves a trip round the event loop for each.
 */
export function takeTurns(drive: Progress, loop: Loop): Promise<boolean> {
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
        const turn = loop.turn();
        if (turn === "ran") {
          if (cancelStallTimer) noteProgress();
          if (queued === 0) queueBatch();
        } else if (turn === "done") {
          finish();
          resolve(drive.ran);
        } else sleep(turn);
      } catch (error) {
        finish();
        reject(error);
      }
    }

    function sleep(stallTimeout: number): void {
      const mayStall = stallTimeout !== Infinity;
      if (mayStall && stalled) throw loop.giveUp(stallTimeout);
      active = false;
      drive.wake = wake;
      // Through a promise, so that the turns keep this async context whoever wakes the drive.
      void new Promise<void>((woken) => (resume = woken)).then(queueBatch);
      if (mayStall) {
        cancelStallTimer ??= startRealTimer(() => {
          // One more turn first: after a blocked thread, finished I/O may be waiting its turn.
          stalled = true;
          drive.wake?.(false);
        }, stallTimeout);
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

    function finish(): void {
      noteProgress();
      active = false;
      drive.wake = undefined;
      loop.finish();
    }

    queueBatch();
  });
}

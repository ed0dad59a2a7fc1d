import type { Progress } from "./drive.js";
import type { Engine } from "./engine.js";
import { startRealTimer } from "./real-tasks.js";
import { Turns } from "./turns.js";

/** What one turn did. A number says that it must wait, and after how many real ms that is a stall. */
export type Turn = "ran" | "done" | number;

/** The async drives in progress in the process, each with its engine. */
export const asyncDrives = new Map<object, Engine>();

/** One drive's side of the run loop. */
interface Loop {
  turn(): Turn;
  giveUp(waited: number): Error;
  finish(): void;
}

/** Runs a drive until it is done, throws, or has waited too long. Says whether any task ran. */
export function takeTurns(drive: Progress, loop: Loop): Promise<boolean> {
  return new Promise((resolve, reject) => {
    const turns = new Turns(takeTurn);
    let stalled = false;
    let cancelStallTimer: (() => void) | undefined;

    function takeTurn(): void {
      try {
        const turn = loop.turn();
        if (turn === "done") {
          finish();
          resolve(drive.ran);
        } else if (turn !== "ran") sleep(turn);
        else if (cancelStallTimer) noteProgress();
      } catch (error) {
        finish();
        reject(error);
      }
    }

    function sleep(stallTimeout: number): void {
      const mayStall = stallTimeout !== Infinity;
      if (mayStall && stalled) throw loop.giveUp(stallTimeout);
      // Time in which it could not stall, as at real pace, does not count toward a stall.
      if (!mayStall) noteProgress();
      turns.pause();
      drive.wake = wake;
      if (!mayStall) return;
      cancelStallTimer ??= startRealTimer(() => {
        // One more turn first: after a blocked thread, finished I/O may be waiting its turn.
        stalled = true;
        drive.wake?.(false);
      }, stallTimeout);
    }

    function wake(progress: boolean): void {
      if (progress) noteProgress();
      turns.resume();
    }

    function noteProgress(): void {
      cancelStallTimer?.();
      cancelStallTimer = undefined;
      stalled = false;
      if (turns.isActive) drive.wake = undefined;
    }

    function finish(): void {
      noteProgress();
      turns.pause();
      drive.wake = undefined;
      loop.finish();
    }
  });
}

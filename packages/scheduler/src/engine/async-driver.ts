import type { Progress } from "./drive.js";
import { Turns } from "./turns.js";

/** Why a drive cannot go on now: a gate, nothing queued, or another drive that has the loop. */
export type Blocked = "shut" | "timed" | "idle" | "interrupted";

/** What one turn did. */
export type Turn = "ran" | "done" | Blocked;

/** One drive's side of the run loop. */
interface Loop {
  turn(): Turn;
  sleeps(reason: Blocked): void;
  /** A task has run after a sleep. */
  goesOn(): void;
  finish(): void;
}

/** Runs a drive until it is done or throws. Says whether any task ran. */
export function takeTurns(drive: Progress, loop: Loop): Promise<boolean> {
  return new Promise((resolve, reject) => {
    const turns = new Turns(takeTurn);
    let hasSlept = false;

    function takeTurn(): void {
      try {
        const turn = loop.turn();
        if (turn === "done") {
          finish();
          resolve(drive.ran);
        } else if (turn !== "ran") sleep(turn);
        else if (hasSlept) goOn();
      } catch (error) {
        finish();
        reject(error);
      }
    }

    function sleep(reason: Blocked): void {
      hasSlept = true;
      turns.pause();
      drive.wake = wake;
      loop.sleeps(reason);
    }

    function wake(): void {
      drive.wake = undefined;
      turns.resume();
    }

    function goOn(): void {
      hasSlept = false;
      loop.goesOn();
    }

    function finish(): void {
      turns.pause();
      drive.wake = undefined;
      loop.finish();
    }
  });
}

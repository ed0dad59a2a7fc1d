import type { Turn } from "./async-driver.js";
import type { Progress } from "./drive.js";
import { startRealTimer } from "../real-time/real-time.js";
import { ifStillAlive } from "../real-time/still-alive.js";
import type { Pull } from "./keep-alive.js";
import { Turns } from "./turns.js";

/** The side of the run loop that a clock which moves by itself sees. */
interface Loop {
  hasTheLoop(): boolean;
  pull(): Pull;
  gatesAreOpen(): boolean;
  turn(): Turn;
  finish(): void;
}

/**
 * Drives as a real process runs: a task's error is an uncaught error, nothing is ever a stall, and
 * the process lives exactly as long as it would have.
 */
export function tickAutomatically(drive: Progress, loop: Loop): void {
  const turns = new Turns(takeTurn);
  let cancelWait: (() => void) | undefined;
  /** Whether something else has just been seen to keep the process alive. */
  let isAlive = false;

  function takeTurn(): void {
    const pull = loop.hasTheLoop() && (drive.stopped ? "firm" : loop.pull());
    if (!pull) return sleep();
    if (pull === "faint" && !loop.gatesAreOpen()) return sleep();
    if (pull === "faint" && !isAlive) return sleep(ifStillAlive(noteAlive));
    isAlive = false;
    let turn: Turn;
    try {
      turn = loop.turn();
    } catch (error) {
      drive.spent = 0;
      throw error;
    }
    if (turn === "ran") return;
    // The timer that is waiting would have kept the process alive.
    if (turn !== "done") return sleep(pull === "firm" ? startRealTimer(wake, Infinity) : undefined);
    turns.pause();
    loop.finish();
  }

  function noteAlive(): void {
    wake();
    isAlive = true;
  }

  function sleep(cancel?: () => void): void {
    turns.pause();
    cancelWait = cancel;
    drive.wake = wake;
  }

  function wake(): void {
    cancelWait?.();
    cancelWait = drive.wake = undefined;
    isAlive = false;
    turns.resume();
  }
}

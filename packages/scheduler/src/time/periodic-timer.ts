import type { SchedulerLike } from "rxjs";
import { after } from "../scheduling/after.js";
import { Grid } from "../scheduling/grid.js";
import { monotonicNow } from "../scheduling/timing.js";
import { checkNumber, numbers } from "../input/check.js";
import { disposer, type Disposer } from "./disposable.js";
import { wait, type WaitOptions } from "./wait.js";

/** A timer that a loop awaits. Iterating over it yields once a tick, until it is disposed. */
export interface PeriodicTimer extends Disposer, AsyncIterable<void> {
  /**
   * Gives `true` at the next tick, at once if any were missed, and `false` once the timer is
   * disposed. Only one call may wait at a time.
   */
  waitForNextTick(options?: WaitOptions): Promise<boolean>;
}

export function createPeriodicTimer(scheduler: SchedulerLike, period: number): PeriodicTimer {
  checkNumber("period", period, numbers.positive);
  // Missed ticks are read off the grid, so nothing is scheduled while nobody waits.
  const grid = new Grid(monotonicNow(scheduler), period);
  let endWait: ((ticked: boolean) => void) | undefined;
  let disposed = false;

  function waitForNextTick(options: WaitOptions = {}): Promise<boolean> {
    return wait(options, ({ resolve, cleanUp }) => {
      if (disposed) return resolve(false);
      if (endWait) {
        throw new Error("waitForNextTick() is already being awaited; a timer allows one waiter.");
      }
      const tick = (): void => {
        grid.take(monotonicNow(scheduler));
        resolve(true);
      };
      const left = grid.next - monotonicNow(scheduler);
      if (left <= 0) return tick();
      endWait = resolve;
      cleanUp.add(() => (endWait = undefined));
      cleanUp.add(after(scheduler, left, tick));
    });
  }

  return {
    waitForNextTick,
    async *[Symbol.asyncIterator]() {
      while (await waitForNextTick()) yield;
    },
    ...disposer(() => {
      disposed = true;
      endWait?.(false);
    }),
  };
}

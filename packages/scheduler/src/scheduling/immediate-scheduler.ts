import { Subscription, type SchedulerAction, type SchedulerLike } from "rxjs";
import { checkFunction, checkNumber, type NumberRule } from "../input/check.js";
import { trampoline } from "./trampoline.js";

type Work<T> = (this: SchedulerAction<T>, state?: T) => void;

const NO_DELAY: NumberRule = {
  wanted: "0 or less on immediateScheduler, which cannot wait",
  allows: (delay) => delay <= 0,
};

class ImmediateAction<T> extends Subscription implements SchedulerAction<T> {
  private readonly run: (state: T | undefined) => void;

  constructor(work: Work<T>) {
    super();
    this.run = trampoline((state) => {
      if (!this.closed) work.call(this, state);
    });
  }

  schedule(state?: T, delay = 0): Subscription {
    checkNumber("delay", delay, NO_DELAY);
    try {
      this.run(state);
    } catch (error) {
      this.unsubscribe();
      throw error;
    }
    return this;
  }
}

/** Runs work before `schedule` returns, and refuses a delay. Re-armed work runs in a loop. */
export const immediateScheduler: SchedulerLike = {
  now: () => Date.now(),
  schedule<T>(work: Work<T>, delay?: number, state?: T): Subscription {
    checkFunction("work", work);
    return new ImmediateAction(work).schedule(state, delay);
  },
};

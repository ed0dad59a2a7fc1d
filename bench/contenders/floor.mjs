// Not a scheduler: what a workload costs in RxJS and the garbage collector alone, with no queue, no
// order and no checks. No implementation of RxJS's scheduler contract can be faster than this.
import { debounceTime, interval, Subject, Subscription } from "rxjs";
import { DEBOUNCE, queueWorkloads, sumOfTimes } from "../workloads.mjs";

class Action extends Subscription {
  constructor(work, scheduler) {
    super();
    this.work = work;
    this.scheduler = scheduler;
    this.due = 0;
  }

  schedule(_state, delay) {
    this.due = this.scheduler.clock + delay;
    return this;
  }
}

/** Remembers only the action that was scheduled last. */
class OneActionScheduler {
  clock = 0;
  action = undefined;

  now() {
    return this.clock;
  }

  schedule(work, delay) {
    return (this.action = new Action(work, this).schedule(undefined, delay));
  }

  advanceTo(time) {
    while (this.action?.due <= time && !this.action.closed) {
      this.clock = this.action.due;
      this.action.work();
    }
    this.clock = time;
  }
}

export default {
  ...queueWorkloads(() => {
    const actions = [];
    return {
      schedule: (work) => actions[actions.push(new Action(work)) - 1],
      cancel: (action) => action.unsubscribe(),
      run: () => actions.forEach((action) => action.closed || action.work()),
    };
  }),
  interval(ticks) {
    const scheduler = new OneActionScheduler();
    let count = 0;
    interval(10, scheduler).subscribe(() => count++);
    scheduler.advanceTo(10 * ticks);
    return count;
  },
  debounce(times) {
    const [scheduler, source, messages] = [new OneActionScheduler(), new Subject(), []];
    source
      .pipe(debounceTime(DEBOUNCE, scheduler))
      .subscribe((value) => messages.push({ time: scheduler.clock, value }));
    for (const { time, value } of times.map((at, i) => ({ time: at, value: i }))) {
      scheduler.advanceTo(time);
      source.next(value);
    }
    scheduler.advanceTo(Infinity);
    return sumOfTimes(messages);
  },
};

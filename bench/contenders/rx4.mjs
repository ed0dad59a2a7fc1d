import Rx from "rx";
import { DEBOUNCE, queueWorkloads, sumOfTimes } from "../workloads.mjs";

export default {
  ...queueWorkloads(() => {
    const scheduler = new Rx.TestScheduler();
    return {
      schedule: (work, delay) => scheduler.scheduleRelative(null, delay, work),
      cancel: (item) => item.dispose(),
      run: () => scheduler.start(),
    };
  }),
  interval(ticks) {
    const scheduler = new Rx.TestScheduler();
    let count = 0;
    Rx.Observable.interval(10, scheduler).subscribe(() => count++);
    scheduler.advanceBy(10 * ticks);
    return count;
  },
  debounce(times) {
    const scheduler = new Rx.TestScheduler();
    const source = scheduler.createHotObservable(
      times.map((time, i) => Rx.ReactiveTest.onNext(time, i)),
    );
    const create = () => source.debounce(DEBOUNCE, scheduler);
    return sumOfTimes(scheduler.startScheduler(create, { disposed: times.at(-1) + 100 }).messages);
  },
};

import { debounceTime, interval } from "rxjs";
import { VirtualTimeScheduler } from "@tickwise/scheduler";
import { assertMessages, onNext, TestScheduler } from "@tickwise/testing";
import { DEBOUNCE, queueWorkloads, sleeper, sumOfTimes } from "../workloads.mjs";

export default {
  ...queueWorkloads(() => {
    const scheduler = new VirtualTimeScheduler();
    return {
      schedule: (work, delay) => scheduler.schedule(work, delay),
      cancel: (action) => action.unsubscribe(),
      run: () => scheduler.start(),
    };
  }),
  interval(ticks) {
    const scheduler = new VirtualTimeScheduler();
    let count = 0;
    interval(10, scheduler).subscribe(() => count++);
    scheduler.advanceBy(10 * ticks);
    return count;
  },
  debounce(times) {
    const scheduler = new TestScheduler();
    const source = scheduler.createHotObservable(times.map((time, i) => onNext(time, i)));
    const create = () => source.pipe(debounceTime(DEBOUNCE, scheduler));
    return sumOfTimes(scheduler.startScheduler(create, { disposed: times.at(-1) + 100 }).messages);
  },
  async sleeps(count) {
    const scheduler = new VirtualTimeScheduler();
    const progress = sleeper(count, (wake) => scheduler.schedule(wake, 10));
    await scheduler.advanceByAsync(10 * count);
    return progress.count;
  },
  hostSleeps(count) {
    return new TestScheduler().run(() => sleeper(count, (wake) => setTimeout(wake, 10)).done);
  },
  smallTests(count) {
    let passed = 0;
    for (; passed < count; passed++) {
      const scheduler = new TestScheduler();
      const source = scheduler.createHotObservable(onNext(210, 1), onNext(250, 2), onNext(500, 3));
      const result = scheduler.startScheduler(() => source.pipe(debounceTime(100)));
      assertMessages(result, [onNext(350, 2), onNext(600, 3)]);
    }
    return passed;
  },
  subscribers(count) {
    const scheduler = new TestScheduler();
    const source = scheduler.createHotObservable(onNext(1, 1), onNext(2, 2), onNext(3, 3));
    let received = 0;
    const subscriptions = Array.from({ length: count }, () => source.subscribe(() => received++));
    scheduler.start();
    for (const subscription of subscriptions) subscription.unsubscribe();
    return received;
  },
};

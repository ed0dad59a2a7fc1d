import { ignoreElements, interval, repeat } from "rxjs";
import { onCompleted, onNext, TestScheduler } from "@tickwise/testing";

const endless = async (sleep) => {
  for (;;) await new Promise(sleep);
};

/** Work that never ends, by the name that the report gives it. Each must throw. */
export const runaways = {
  "an endless `interval` and `start()`"() {
    const scheduler = new TestScheduler();
    interval(100, scheduler).subscribe();
    scheduler.start();
  },
  "an endless host `interval`, recorded, with `disposed: Infinity`": () =>
    new TestScheduler().startScheduler(() => interval(100), { disposed: Infinity }),
  "a zero-period `interval` with `zeroDelay: 0`": () =>
    new TestScheduler({ zeroDelay: 0 }).startScheduler(() => interval(0).pipe(ignoreElements())),
  "a cold source under an endless `repeat()`"() {
    const scheduler = new TestScheduler();
    scheduler.createColdObservable(onNext(5, 1), onCompleted(10)).pipe(repeat()).subscribe();
    scheduler.start();
  },
  "an endless loop of awaited sleeps and `startAsync()`"() {
    const scheduler = new TestScheduler();
    void endless((wake) => scheduler.schedule(wake, 100));
    return scheduler.startAsync();
  },
  "an endless loop of awaited `setTimeout`s inside `run`": () =>
    new TestScheduler().run(() => endless((wake) => setTimeout(wake, 100))),
};

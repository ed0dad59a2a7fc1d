import { debounceTime, interval, Subject, VirtualTimeScheduler } from "rxjs";
import { DEBOUNCE, queueWorkloads, sumOfTimes } from "../workloads.mjs";

/** It sorts its queue on every insert, so these run at a twentieth of the size. */
export const scale = { oneShot: 0.05, cancelled: 0.05, debounce: 0.05 };

export default {
  ...queueWorkloads(() => {
    const scheduler = new VirtualTimeScheduler();
    return {
      schedule: (work, delay) => scheduler.schedule(work, delay),
      cancel: (action) => action.unsubscribe(),
      run: () => scheduler.flush(),
    };
  }),
  interval(ticks) {
    const scheduler = new VirtualTimeScheduler(undefined, 10 * ticks);
    let count = 0;
    interval(10, scheduler).subscribe(() => count++);
    scheduler.flush();
    return count;
  },
  debounce(times) {
    const [scheduler, source, messages] = [new VirtualTimeScheduler(), new Subject(), []];
    times.forEach((time, i) => scheduler.schedule(() => source.next(i), time));
    source
      .pipe(debounceTime(DEBOUNCE, scheduler))
      .subscribe((value) => messages.push({ time: scheduler.now(), value }));
    scheduler.flush();
    return sumOfTimes(messages);
  },
};

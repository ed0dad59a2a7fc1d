import { debounceTime, interval, Subject } from "rxjs";
import { DEBOUNCE, sumOfTimes } from "../workloads.mjs";

/** Plays records into `debounceTime` by the host's timers, and records what comes out. */
export function recordDebounced(times, wait) {
  const [source, messages] = [new Subject(), []];
  times.forEach((time, i) => setTimeout(() => source.next(i + 1), time));
  source.pipe(debounceTime(wait)).subscribe((value) => messages.push({ time: Date.now(), value }));
  return messages;
}

/** The RxJS workloads for a peer that fakes the host's timers. `faked(body)` gives `body` a tick. */
export function streamWorkloads(faked) {
  return {
    interval: (ticks) =>
      faked((tick) => {
        let count = 0;
        const subscription = interval(10).subscribe(() => count++);
        tick(10 * ticks, 10);
        subscription.unsubscribe();
        return count;
      }),
    debounce: (times) =>
      faked((tick) => {
        const messages = recordDebounced(times, DEBOUNCE);
        tick(times.at(-1) + 100, 1);
        return sumOfTimes(messages);
      }),
  };
}

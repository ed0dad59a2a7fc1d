import { TestScheduler } from "@tickwise/testing";
import { sleep } from "../support.js";

/** So patient that a slow machine changes no result. */
export const patient = (options = {}) =>
  new TestScheduler({ stallTimeout: 60_000, ioTimeout: 60_000, ...options });

/** What `work` gives and when, beside a 10 ms heartbeat that shows any move of the clock. */
export function timed(work, options = {}) {
  const scheduler = patient(options);
  return scheduler.run(async () => {
    const heartbeat = setInterval(() => {}, 10);
    try {
      return [await work(scheduler), scheduler.clock];
    } finally {
      clearInterval(heartbeat);
    }
  });
}

/** What `work` gives and when, in a race with a timeout of `ms`. */
export function raced(work, ms = 50_000, options = {}) {
  const scheduler = patient(options);
  return scheduler.run(async () => [
    await Promise.race([work(scheduler), sleep(ms, "timed out")]),
    scheduler.clock,
  ]);
}

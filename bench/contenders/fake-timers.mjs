import { deepStrictEqual } from "node:assert";
import FakeTimers from "@sinonjs/fake-timers";
import { queueWorkloads, sleeper } from "../workloads.mjs";
import { recordDebounced, streamWorkloads } from "./on-host-timers.mjs";

/** As vitest installs them: everything but the two microtask queues. */
const install = () =>
  FakeTimers.install({ loopLimit: Infinity, toNotFake: ["nextTick", "queueMicrotask"] });

function faked(body) {
  const clock = install();
  try {
    return body((ms) => clock.tick(ms));
  } finally {
    clock.uninstall();
  }
}

export default {
  ...queueWorkloads(() => {
    const clock = FakeTimers.createClock(0, Infinity);
    return { schedule: clock.setTimeout, cancel: clock.clearTimeout, run: () => clock.runAll() };
  }),
  ...streamWorkloads(faked),
  async sleeps(count) {
    const clock = FakeTimers.createClock();
    const progress = sleeper(count, (wake) => clock.setTimeout(wake, 10));
    await clock.tickAsync(10 * count);
    return progress.count;
  },
  async hostSleeps(count) {
    const clock = install();
    const progress = sleeper(count, (wake) => setTimeout(wake, 10));
    await clock.tickAsync(10 * count);
    clock.uninstall();
    return progress.count;
  },
  smallTests(count) {
    let passed = 0;
    for (; passed < count; passed++) {
      faked((tick) => {
        const messages = recordDebounced([210, 250, 500], 100);
        tick(1000);
        deepStrictEqual(messages, [
          { time: 350, value: 2 },
          { time: 600, value: 3 },
        ]);
      });
    }
    return passed;
  },
};

// What every contender has to do, and the result it has to reach. A contender exports a function
// for each workload that it can do, which takes `input` and returns what `expected` says.

/** Whole numbers from 1 to `max`, the same in every process. */
function randomTimes(size, max) {
  let state = 1;
  return Array.from({ length: size }, () => 1 + ((state = (state * 48271) % 2147483647) % max));
}

const sum = (numbers) => numbers.reduce((a, b) => a + b, 0);

/** Rising times after 200, whose gaps are never exactly the debounce time. */
function keystrokes(size) {
  let time = 200;
  return randomTimes(size, 10).map((gap) => (time += 2 * gap - 1));
}

export const DEBOUNCE = 10;

export const workloads = {
  oneShot: {
    title: "100,000 one-shot actions at random times",
    size: 100_000,
    input: (size) => randomTimes(size, 1_000_000),
    expected: (delays) => delays.length,
  },
  cancelled: {
    title: "the same, nine in ten cancelled",
    size: 100_000,
    input: (size) => randomTimes(size, 1_000_000),
    expected: (delays) => delays.length / 10,
  },
  interval: {
    title: "`interval` for 500,000 ticks",
    size: 500_000,
    input: (size) => size,
    expected: (ticks) => ticks,
  },
  debounce: {
    title: "a hot source of 100,000 records through `debounceTime`",
    size: 100_000,
    input: keystrokes,
    // The sum of the recorded times.
    expected: (times) =>
      sum(
        times
          .filter((time, i) => (times[i + 1] ?? Infinity) > time + DEBOUNCE)
          .map((time) => time + DEBOUNCE),
      ),
  },
  sleeps: {
    title: "20,000 awaited sleeps in one async advance",
    size: 20_000,
    input: (size) => size,
    expected: (count) => count,
  },
  hostSleeps: {
    title: "the same through the installed `setTimeout`",
    size: 20_000,
    input: (size) => size,
    expected: (count) => count,
  },
  smallTests: {
    title: "10,000 whole small tests",
    size: 10_000,
    input: (size) => size,
    expected: (count) => count,
  },
  subscribers: {
    title: "100,000 subscribers on one hot source",
    hasPeers: false,
    size: 100_000,
    input: (size) => size,
    expected: (count) => 3 * count,
  },
};

/** Counts `count` sleeps in a row. */
export function sleeper(count, sleep) {
  const progress = { count: 0 };
  progress.done = (async () => {
    for (; progress.count < count; progress.count++) await new Promise(sleep);
    return progress.count;
  })();
  return progress;
}

/** The `oneShot` and `cancelled` workloads, over `{ schedule, cancel, run }` made by `create`. */
export function queueWorkloads(create) {
  return {
    oneShot(delays) {
      const { schedule, run } = create();
      let count = 0;
      const work = () => count++;
      for (const delay of delays) schedule(work, delay);
      run();
      return count;
    },
    cancelled(delays) {
      const { schedule, cancel, run } = create();
      let count = 0;
      const work = () => count++;
      const handles = delays.map((delay) => schedule(work, delay));
      handles.forEach((handle, index) => index % 10 === 0 || cancel(handle));
      run();
      return count;
    },
  };
}

export const sumOfTimes = (messages) => sum(messages.map(({ time }) => time));

/** The row that measure-start.mjs times. */
export const START_TITLE = "a new process: load, and twenty small stream tests";

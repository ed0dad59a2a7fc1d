// An event loop whose time a test moves by hand. A kit that loads now takes it for the real one.
import timers from "node:timers";

const REALS = Symbol.for("tickwise.reals");

export const real = {
  /** What `performance.now()` reads. */
  now: 0,
  /** What `Date.now()` reads. */
  get date() {
    return 1.7e12 + real.now;
  },
  tasks: [],
  timers: new Set(),

  reset() {
    Object.assign(real, { now: 70_000, tasks: [], timers: new Set() });
  },

  /** One round of immediates. */
  turn() {
    for (const task of real.tasks.splice(0)) task();
  },

  /** Rounds until no immediate is left. */
  settle() {
    for (let round = 0; real.tasks.length > 0; round++) {
      if (round > 10_000) throw new Error("The immediates do not end.");
      real.turn();
    }
  },

  /** Lets time pass, and then fires the timers that are due. */
  pass(ms) {
    real.now += ms;
    const due = [...real.timers].filter(({ at }) => at <= real.now);
    for (const timer of due) if (real.timers.delete(timer)) timer.callback();
  },

  /** What is left of each timer's delay, with whether it keeps the process alive. */
  get waiting() {
    return [...real.timers].map(({ at, keepsAlive }) => [at - real.now, keepsAlive]);
  },
};

function setTimer(callback, ms) {
  const timer = { callback, at: real.now + ms, keepsAlive: true };
  real.timers.add(timer);
  return Object.assign(timer, { unref: () => (timer.keepsAlive = false) });
}

timers[REALS] = new Map([
  [timers.setImmediate, (task) => real.tasks.push(task)],
  [timers.setTimeout, setTimer],
  [timers.clearTimeout, (timer) => real.timers.delete(timer)],
  [Reflect.get(performance, "now"), () => real.now],
  [Date.now, () => real.date],
  [process.hrtime, () => [Math.floor(real.now / 1000) + 5, (real.now % 1000) * 1e6]],
]);

export function stopOffering() {
  delete timers[REALS];
}

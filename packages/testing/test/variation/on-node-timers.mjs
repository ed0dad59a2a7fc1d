// Plays the programs in a file on Node's own timers, and prints what fired. It needs --expose-internals.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { play } from "./timer-programs.mjs";

const require = createRequire(import.meta.url);
const binding = require("internal/test/binding").internalBinding("timers");
const { getTimerCallbacks, timerListMap, timerListQueue } = require("internal/timers");
const timers = { setTimeout, setInterval, clearTimeout };

/** Node's code for timers, on a clock that this script moves. So no load can change the result. */
function onMovedClock(steps) {
  const { processTimers } = getTimerCallbacks(() => {});
  const fired = [];
  let [now, isCompared] = [0, true];
  binding.getLibuvNow = () => now;
  const log = (name) => isCompared && fired.push([name, now]);
  play(steps, { ...timers, stall: (ms) => (now += ms), log });
  while (timerListQueue.peek()) {
    // Node waits at least a millisecond between two timers phases.
    now = Math.max(timerListQueue.peek().expiry, now + 1);
    // Between lists that expire at one instant, a microsecond decides on a real clock.
    const expiries = Object.values(timerListMap).flatMap(({ expiry }) =>
      expiry <= now ? expiry : [],
    );
    isCompared &&= new Set(expiries).size === expiries.length;
    processTimers(now);
  }
  return fired;
}

/** Real timers and real stalls. Gives the order, and the moment at which each timer was really set. */
async function onRealTime(delays) {
  const block = (ms) => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, ms);
  const [order, starts] = [[], []];
  const ends = delays.map(
    ([pause, ms], name) =>
      new Promise((resolve) => {
        block(pause);
        starts.push(setTimeout(() => resolve(order.push(name)), ms)._idleStart);
      }),
  );
  block(Math.max(...delays.map(([, ms]) => ms)) + 2);
  await Promise.all(ends);
  await new Promise(setImmediate);
  return { order, starts };
}

const { programs, delays } = JSON.parse(readFileSync(process.argv[2], "utf8"));
const real = [];
for (const each of delays) real.push(await onRealTime(each));
console.log(JSON.stringify({ real, moved: programs.map(onMovedClock) }));

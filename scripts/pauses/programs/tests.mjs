// Every kind of work beside a heartbeat and under a timeout, with the outcome on an infinitely fast machine.
import { begin, end } from "./journal.mjs";
import { localWork } from "./local-work.mjs";
import { ownTimeouts } from "./own-timeouts.mjs";
import { socketWork } from "./socket-work.mjs";

const HEARTBEAT = 10;
const TIMEOUT = 205;

/** Work that loses the race is still awaited, so that it reads the clock too and leaves nothing behind. */
async function race(work) {
  const start = Date.now();
  let [beats, timer] = [0, undefined];
  const heartbeat = setInterval(() => beats++, HEARTBEAT);
  const timeout = new Promise((resolve) => (timer = setTimeout(resolve, TIMEOUT, "timed out")));
  try {
    const working = work();
    const verdict = await Promise.race([working.then(() => "in time"), timeout]);
    const decidedAt = Date.now() - start;
    return { verdict, decidedAt, isRight: await working, endedAt: Date.now() - start, beats };
  } finally {
    clearInterval(heartbeat);
    clearTimeout(timer);
  }
}

function toTest(name, work, delay) {
  return {
    name,
    expected: {
      verdict: delay < TIMEOUT ? "in time" : "timed out",
      decidedAt: Math.min(delay, TIMEOUT),
      isRight: true,
      endedAt: delay,
      beats: Math.floor(delay / HEARTBEAT),
    },
    /** Runs it inside `onClock`, and writes its outcome to the journal. */
    perform: async (onClock = (body) => body()) => {
      begin(name);
      const outcome = onClock(() => race(() => work(delay)));
      end(name, await outcome.catch((error) => ({ error: String(error) })));
    },
  };
}

export const tests = [
  ...Object.entries({ ...localWork, ...socketWork }).flatMap(([kind, work]) => [
    toTest(`${kind} ends just in time`, work, TIMEOUT - 1),
    toTest(`${kind} ends just too late`, work, TIMEOUT + 1),
  ]),
  ...Object.entries(ownTimeouts).map(([kind, work]) =>
    toTest(`${kind} gives up by its own timeout`, work, 105),
  ),
];

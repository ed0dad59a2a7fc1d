// The rules by which a clock waits, each on imitations of Node's handles and of real time. The tests
// one folder up show that Node's own handles behave as these do.
import { startRealTimer } from "@tickwise/scheduler/internal/engine";
import { TestScheduler } from "@tickwise/testing";
import { callBack, resource } from "../../imitation/handles.js";
import { real } from "../../imitation/real-time.js";
import { sleep } from "../../support.js";

/** The clock looks at what is open this often, so the real times in these tests are multiples of it. */
export const LOOK = 25;
export const HOUR = 3_600_000;
const LONGEST_TEST = 100_000;

/** A message with its places written as HERE. Most are in the imitations. */
const withoutPlaces = (message) => message.replace(/\S*\.ts:\d+:\d+/g, "HERE");

export const never = () => new Promise(() => {});

/** Calls back after so much real time, which the clock does not know of. */
export const after = (ms, callback) => void startRealTimer(callback, ms);

/** A request of Node's that is done after so much real time. */
export function job(ms, type = "FSREQCALLBACK", fields = {}) {
  const request = resource(type, fields);
  return new Promise((resolve) => after(ms, () => callBack(request, () => resolve("done"))));
}

/** A job that is sure to end, so that no wait for it is a stall. */
export const cryptoJob = (ms) => job(ms, "PBKDF2REQUEST", { ondone() {} });

/**
 * Runs `body` on a new scheduler, under `run` or with `autoTick`. Gives its `result` or the message of its
 * `failure`, the `clock` and the `realTime` at its end, and the `notes` that a later failure ends with.
 */
export async function outcomeOf(body, { autoTick = false, ...options } = {}) {
  const [scheduler, start] = [new TestScheduler(options), real.now];
  const installation = autoTick ? scheduler.install({ autoTick }) : undefined;
  let outcome;
  const end = (how) => (outcome = { ...how, clock: scheduler.clock, realTime: real.now - start });
  const timed = async () => end({ result: await body(scheduler) });
  const ended = (autoTick ? timed() : scheduler.run(timed)).catch((error) =>
    end({ failure: withoutPlaces(error.message) }),
  );
  await settled(ended).finally(() => installation?.uninstall());
  const later = await settled(scheduler.run(() => Promise.reject(new Error())).catch(String));
  return { ...outcome, notes: withoutPlaces(later).split("\n  - ").slice(1) };
}

/** The outcome of a race between some work and a timer, whose result is "timed out". */
export const raceOf = (work, timeout, options?) =>
  outcomeOf((scheduler) => Promise.race([work(scheduler), sleep(timeout, "timed out")]), options);

/**
 * The outcome of sleeping for an hour in a situation. Its `pace` says what the clock did: "moves",
 * "waits until 500", "real pace until 2000", "waits until 500, real pace until 2000" or "stalls at 2000".
 */
export async function sleepBeside(situation, options?) {
  const start = real.now;
  const outcome = await outcomeOf(async (scheduler) => {
    situation(scheduler);
    const [firstMove] = await Promise.all([sleep(LOOK).then(() => real.now - start), sleep(HOUR)]);
    return firstMove;
  }, options);
  return { ...outcome, pace: paceIn(outcome) };
}

export const paceBeside = async (...args) => (await sleepBeside(...args)).pace;

function paceIn({ result, realTime, failure }) {
  if (failure) return failure.includes(" stalled at ") ? `stalls at ${realTime}` : failure;
  if (realTime === 0) return "moves";
  // The clock sees that a duration is over only at its next look.
  const [firstMove, end] = [result, realTime].map((ms) => ms - (ms % LOOK));
  if (firstMove === end) return `waits until ${end}`;
  const wait = firstMove > LOOK ? `waits until ${firstMove - LOOK}, ` : "";
  return `${wait}real pace until ${end}`;
}

/** What `promise` gives, with real time passing meanwhile. */
export async function settled(promise) {
  let isSettled = false;
  const note = () => (isSettled = true);
  promise.then(note, note);
  await real.settle();
  for (let passed = 0; passed < LONGEST_TEST; passed += LOOK) {
    if (isSettled) return promise;
    await real.pass(LOOK);
  }
  throw new Error(`Still waiting after ${LONGEST_TEST} ms of real time.`);
}

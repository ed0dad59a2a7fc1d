// An event loop that a test runs by hand, and that the kit takes for real time. Node only.
import { AsyncResource } from "node:async_hooks";
import { beforeEach, onTestFinished } from "vitest";
import { replaceRealTime } from "@tickwise/scheduler/internal/engine";

const START = 70_000;
const MOST_ROUNDS = 10_000;

/** An immediate or a timer. As in Node, it calls back in the async context that made it. */
class Handle extends AsyncResource {
  keepsAlive = true;

  constructor(callback, due?) {
    super("ImitatedHandle");
    Object.assign(this, { callback, due });
  }

  unref() {
    this.keepsAlive = false;
  }
}

class EventLoop {
  /** What `performance.now()` reads. */
  now = START;
  /** How long the process is paused for at each reading, as on a very slow machine. */
  readingTakes = 0;
  #immediates = new Set();
  #timers = new Set();
  #isInUse = false;

  /** What `Date.now()` reads. */
  get date() {
    return 1.7e12 + this.now;
  }

  /** Whether the kit has no immediate or timer left. */
  get isEmpty() {
    return this.#immediates.size + this.#timers.size === 0;
  }

  /** Whether what the kit has left would keep a process from ending. */
  get keepsAlive() {
    return [...this.#immediates, ...this.#timers].some(({ keepsAlive }) => keepsAlive);
  }

  /**
   * Lets time pass on an infinitely fast machine: each timer fires at its own time, and immediates
   * and promise callbacks take none. What a callback throws comes out here, and the rest stays queued.
   */
  async pass(ms) {
    const end = this.now + ms;
    await this.settle();
    while (this.now < end) {
      this.now = Math.min(end, ...[...this.#timers].map(({ due }) => due));
      await this.settle();
    }
  }

  /** Lets time pass with the process paused. Timers that fall due fire late, in the next round. */
  pause(ms) {
    this.now += ms;
  }

  /** Runs all that can run with no time passing. */
  async settle() {
    let rounds = 0;
    do {
      if (++rounds > MOST_ROUNDS) throw new Error("The immediates do not end.");
      await this.turn();
    } while (this.#immediates.size > 0 || this.#dueTimers().length > 0);
  }

  /** One round: the timers that are due, and then the immediates queued so far. Says how many ran. */
  async turn() {
    if (!this.#isInUse) throw new Error("Call useEventLoop() at the top of the test file.");
    await promiseCallbacks();
    const timers = await runEach(this.#dueTimers(), this.#timers);
    return timers + (await runEach([...this.#immediates], this.#immediates));
  }

  /** Hands the kit an empty loop. Returns a function that gives it real time back. */
  takeOver() {
    this.now = START;
    this.readingTakes = 0;
    this.#immediates.clear();
    this.#timers.clear();
    this.#isInUse = true;
    const add = (handles, handle) => (handles.add(handle), handle);
    const restore = replaceRealTime({
      setImmediate: (callback) => add(this.#immediates, new Handle(callback)),
      setTimeout: (callback, ms) =>
        add(this.#timers, new Handle(callback, this.now + (ms >= 1 ? ms : 1))),
      clearTimeout: (timer) => this.#timers.delete(timer),
      // As in Bun and Deno. Node's way needs a process that can end, so process tests cover it.
      interruptWait: undefined,
      now: () => (this.now += this.readingTakes),
      dateNow: () => this.date,
      hrtime: () => [Math.floor(this.now / 1000) + 5, (this.now % 1000) * 1e6],
    });
    return () => {
      this.#isInUse = false;
      restore();
    };
  }

  #dueTimers() {
    return [...this.#timers].filter(({ due }) => due <= this.now).sort((a, b) => a.due - b.due);
  }
}

async function runEach(handles, queue) {
  let count = 0;
  for (const handle of handles) {
    if (!queue.delete(handle)) continue;
    count++;
    handle.runInAsyncScope(handle.callback);
    await promiseCallbacks();
  }
  return count;
}

/**
 * A tick that is queued from a promise callback runs after all promise chains, however deep. The first
 * tick gets there. Node's own loop gets no round, so nothing real can come in between.
 */
async function promiseCallbacks() {
  await new Promise((resolve) => process.nextTick(resolve));
  await new Promise((resolve) => process.nextTick(resolve));
}

/** Real time, as the kit sees it in a file that calls {@link useEventLoop}. */
export const real = new EventLoop();

/** Puts each test of the calling file or suite on `real`, which starts empty. */
export function useEventLoop() {
  beforeEach(() => onTestFinished(real.takeOver()));
}

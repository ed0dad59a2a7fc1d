// The rules by which a clock waits, each on imitations of Node's handles and of real time. The tests
// one folder up show that Node's own handles behave as these do.
import { real } from "../../imitation/real-time.js";
import { AsyncResource } from "node:async_hooks";
import { TestScheduler } from "@tickwise/testing";
import { isolate } from "../../../src/host/isolation.js";
import { watch } from "../../../src/outside/watch.js";
import { surroundingsOf } from "../../../src/test-scheduler.js";
import { imitate } from "../../imitation/globals.js";

export { imitate, real };

const IO_TIMEOUT = 3000;

/** Stands in for a clock's gate, and notes what it is told. */
export class Recorder {
  scheduler = new TestScheduler();
  host = surroundingsOf(this.scheduler).host;
  isWatching = false;
  waits = new Set();
  #told = [];

  start = () => (this.isWatching = true);
  stop = () => (this.isWatching = false);
  add = (wait) => this.waits.add(wait);
  finish = (wait) => this.waits.delete(wait);
  until = (promise, work) => (this.add(work), promise.finally(() => this.finish(work)));
  stir = (progress) => this.#told.push(progress ? "progress" : "stir");
  stirEachInstant = () => this.#told.push("each instant");
  restartPace = () => this.#told.push("restart");

  /** What it was told since the last look, without repeats. */
  get told() {
    return [...new Set(this.#told.splice(0))];
  }

  get names() {
    return [...this.waits].map(({ what }) => what);
  }

  /** What each wait demands once so much more real time has passed. */
  after(ms, ioTimeout = IO_TIMEOUT) {
    real.pass(ms);
    return [...this.waits].map((wait) => wait.demand(real.now, ioTimeout)).join(" ");
  }

  /** The demands after each of these spans in turn. */
  over(...spans) {
    return spans.map((ms) => this.after(ms));
  }
}

/** A recorder that watches the calling code until it is disposed of. */
export function watching(recorder = new Recorder()) {
  return Object.assign(recorder, { [Symbol.dispose]: watch(recorder) });
}

/** A recorder that watches only what is called through its `run`. */
export function watchingApart(recorder = new Recorder()) {
  const isolation = isolate((scope) => watch(recorder, scope));
  return Object.assign(recorder, {
    run: (callback) => isolation.run(callback),
    [Symbol.dispose]: () => isolation.end(),
  });
}

/** Has Node list just these handles as active. More may be pushed. */
export function activeHandles(...handles) {
  imitate(process, "_getActiveHandles", () => handles);
  return handles;
}

/** A resource that Node's hooks hear of, with `fields` in place by then. `event()` calls it back. */
export function resource(type, fields = {}, trigger?) {
  class Made extends AsyncResource {
    getAsyncId() {
      return this.asyncId();
    }
    event(callback = () => {}) {
      return this.runInAsyncScope(callback);
    }
  }
  Object.defineProperties(Made.prototype, Object.getOwnPropertyDescriptors(fields));
  return new Made(type, { triggerAsyncId: trigger?.asyncId() });
}

/** Puts a field under a private symbol, as Node does. */
export function hide(holder, description, value) {
  holder[Symbol(description)] = value;
  return value;
}

export const own = (handle, owner = { _handle: handle }) => hide(handle, "owner_symbol", owner);

// Small limiters with keys, weights, aborts, stores and the like. Each is right unless it is given a fault.
import { verifyLimiter } from "@tickwise/testing/verify";
import { cheapScheduler as scheduler } from "../seeds.js";
import { LIMITER_LAWS } from "./verdicts.js";
import { counter, refusing, sliding } from "./planted.js";

const refused = { excess: "refused" };
const perSecond = (limit, more?) => ({ limit, per: 1000, ...more });
const refuse = () => Promise.reject(new Error("Too many requests"));

function semaphore(call, max, fault?) {
  const queue = [];
  let running = 0;
  function pump() {
    while (running < max && queue.length > 0) {
      const { id, resolve, reject, hasWaited } = queue.shift();
      running++;
      call(id).then(
        () => {
          if (!(fault === "never answers a caller that waited" && hasWaited)) resolve();
          pump(running--);
        },
        (error) => {
          if (fault !== "swallows a failure and never answers") reject(error);
          if (fault === "frees a slot twice after a failure") running--;
          if (fault !== "frees its slot only on success") pump(running--);
        },
      );
    }
  }
  return (id) =>
    new Promise((resolve, reject) =>
      pump(queue.push({ id, resolve, reject, hasWaited: running >= max })),
    );
}

/** A queue behind a sliding window of 4, with weights, aborts and a bound. */
function weighedQueue(call, fault?, maxQueue = Infinity) {
  const [queue, log] = [[], []];
  let timer;
  function pump() {
    clearTimeout(timer);
    while (queue.length > 0) {
      const [{ id, weight, signal, resolve }] = queue;
      const needed = fault === "checks room for one, whatever the weight" ? 1 : weight;
      const wait = (log.at(needed - 5) ?? -Infinity) + 1000 - Date.now();
      if (wait > 0) return void (timer = setTimeout(pump, wait));
      queue.shift();
      const used = fault === "charges one more for a heavy request" && weight > 1 ? 1 : 0;
      log.push(...Array(weight + used).fill(Date.now()));
      if (!signal?.aborted) resolve(call(id));
    }
  }
  function abort(entry, reject) {
    reject(entry.signal.reason);
    if (fault === "spends room on an aborted request") return;
    queue.splice(fault === "removes the first in line on any abort" ? 0 : queue.indexOf(entry), 1);
    if (fault === "stops its timer on an abort") clearTimeout(timer);
    else pump();
  }
  const bound = maxQueue + ({ "queues one too many": 1, "queues one too few": -1 }[fault] ?? 0);
  return (id, details?) =>
    new Promise((resolve, reject) => {
      if (queue.length >= bound) throw new Error("The queue is full");
      const entry = { id, weight: 1, ...details, resolve };
      pump(queue.push(entry));
      entry.signal?.addEventListener("abort", () => queue.includes(entry) && abort(entry, reject));
    });
}

/** Two per second for each key, where timers give hits back and a refusal shuts the key. */
function blocking(call, fault?) {
  const states = new Map();
  function unblock(state) {
    for (const each of fault === "clears the timers of all keys" ? states.values() : [state])
      for (const timer of each.timers.splice(0)) clearTimeout(timer);
    Object.assign(state, { hits: 0, block: undefined });
  }
  return (id, { key }) => {
    if (fault === "remembers only two keys" && !states.has(key) && states.size === 2)
      states.delete(states.keys().next().value);
    if (!states.has(key)) states.set(key, { hits: 0, timers: [] });
    const state = states.get(key);
    if (!state.block && state.hits < 2) {
      state.hits++;
      state.timers.push(setTimeout(() => state.hits--, 1000));
      return call(id);
    }
    if (fault === "extends a block at each refusal") clearTimeout(state.block);
    else if (state.block) return refuse();
    state.block = setTimeout(unblock, fault === "ends a block 1 ms early" ? 2999 : 3000, state);
    return refuse();
  };
}

/** Counts in a store whose calls take up to 10 ms, and may fail. */
function expiringCounter(call, scheduler, fault?) {
  const entry = { count: 0, expires: Infinity };
  const remote = (fn) =>
    scheduler.createService(fn, { latency: [1, 10], error: new Error("down") });
  function increment() {
    if (Date.now() >= entry.expires) Object.assign(entry, { count: 0, expires: Infinity });
    return ++entry.count;
  }
  const expire = () => (entry.expires = Date.now() + 1000);
  const [raise, setExpiry] = [remote(increment), remote(expire)];
  const atomic = remote(() => (increment() === 1 && expire(), entry.count));
  return async (id) => {
    const count = await (fault ? raise() : atomic());
    if (fault && count === 1) await setExpiry();
    return count <= 2 ? call(id) : refuse();
  };
}

function sharedCount(call, scheduler, fault?) {
  let log = [];
  const remote = (fn) => scheduler.createService(fn, { latency: [1, 10] });
  const read = () => log.filter((time) => time > Date.now() - 1000);
  const write = (times) => (log = [...times, Date.now()]);
  const [get, set] = [remote(read), remote(write)];
  const atomic = remote(() => read().length < 2 && write(read()));
  return [0, 1].map(() => {
    // Each instance takes its own requests in turn, so only the two together can race.
    let turn = Promise.resolve();
    const readThenWrite = () =>
      (turn = turn.then(get).then((times) => times.length < 2 && set(times)));
    return async (id) => ((await (fault ? readThenWrite() : atomic())) ? call(id) : refuse());
  });
}

function resetByTimer(call) {
  let count = 0;
  return (id) => {
    if (count === 0) setTimeout(() => (count = 0), 1000);
    return ++count <= 2 ? call(id) : refuse();
  };
}

/** Each limiter with its contract, and for each fault the law that it breaks and words of the message. */
const limiters = {
  "a semaphore whose calls may fail": {
    create: (call, _, fault?) => semaphore(call, 2, fault),
    limit: { concurrency: 2 },
    options: { failures: true },
    faults: {
      "frees its slot only on success": ["lost", "2 at 0 whose call fails"],
      "frees a slot twice after a failure": ["limit", "Concurrency exceeded"],
      "swallows a failure and never answers": ["answer", "call, which failed at 1, but"],
      "never answers a caller that waited": ["answer", "No answer: request 3, made at 0,"],
    },
  },
  "a queue with weights and aborts": {
    create: (call, _, fault?) => weighedQueue(call, fault),
    limit: perSecond(4),
    options: { weights: [1, 3], aborts: true },
    faults: {
      "checks room for one, whatever the weight": ["limit", "over the limit of 4 per 1000 ms"],
      "charges one more for a heavy request": ["wait", "of weight 3"],
      "spends room on an aborted request": ["wait", "aborted at"],
      "removes the first in line on any abort": ["lost", "Request lost"],
      "stops its timer on an abort": ["lost", "Request lost"],
    },
  },
  "a bounded queue": {
    create: (call, _, fault?) => weighedQueue(call, fault, 3),
    limit: perSecond(4),
    options: { maxQueue: 3 },
    faults: {
      "queues one too many": ["refusal", "Queue too long: request 8, made at 0,"],
      "queues one too few": ["refusal", "Refused with room in the queue: request 7, made at 0,"],
    },
  },
  "a limiter that blocks a key": {
    create: (call, _, fault?) => blocking(call, fault),
    limit: perSecond(2, { blockFor: 3000 }),
    options: { ...refused, keys: 3 },
    faults: {
      "clears the timers of all keys": ["isolation", "Keys not isolated"],
      "remembers only two keys": ["limit", 'Rate exceeded for "key-'],
      "extends a block at each refusal": ["refusal", "Refused what fitted"],
      "ends a block 1 ms early": ["limit", "got in at 2999, though the refusal at 0 shuts the key"],
    },
  },
  "a window in which refusals count": {
    create: (call, _, fault?) =>
      refusing(call, sliding(2, 1000), fault ? undefined : "counts refusals"),
    limit: perSecond(2, { refusalsCount: true }),
    options: refused,
    faults: { "forgets its refusals": ["limit", "Refusals not counted"] },
  },
  "a counter in a store that may fail": {
    create: expiringCounter,
    limit: perSecond(2, { window: "anchored" }),
    options: { ...refused, vary: true, slack: 20 },
    faults: {
      "sets the expiry in a second call": ["refusal", "In that run:\n  - the first call of"],
    },
  },
  "two instances over one store": {
    create: sharedCount,
    limit: perSecond(2),
    options: { ...refused, vary: true, slack: 10 },
    faults: { "reads the count and then writes it": ["limit", "to instance 1"] },
  },
  "an anchored window whose timers may be late": {
    create: (call, _, fault?) =>
      fault ? resetByTimer(call) : refusing(call, counter(2, 1000, "anchored")),
    limit: perSecond(2, { window: "anchored" }),
    options: { ...refused, vary: { timerLateness: 20 } },
    faults: { "is reset only by a timer": ["refusal", "runs 1 ms late"] },
  },
};

export const inProduction = Object.fromEntries(
  Object.entries(limiters).map(([name, { create, limit, options, faults }]) => {
    const verify = (fault, more) =>
      verifyLimiter((call, clock) => create(call, clock, fault), limit, {
        scheduler,
        ...options,
        ...more,
      });
    return [name, { verify, laws: LIMITER_LAWS, faults }];
  }),
);

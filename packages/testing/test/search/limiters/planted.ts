// Small limiters that are right, unless they are given the name of a fault to plant.

/** Queues requests behind `wait()`, which says how long until the next may go and `take`s it. */
function queueing(call, { wait, take }, fault?) {
  const queue = [];
  let timer;
  function pump() {
    timer = undefined;
    while (queue.length > 0 && wait() <= 0) {
      take();
      const id = fault === "newest first" ? queue.pop() : queue.shift();
      void call(id);
      if (fault === "doubles the last of a long queue" && id > 20 && queue.length === 0) call(id);
    }
    if (queue.length > 0) timer = setTimeout(pump, Math.ceil(wait()));
  }
  return (id) => {
    if (fault === "drops from a full queue" && queue.length >= 12) return;
    queue.push(id);
    if (!timer) pump();
  };
}

export function sliding(limit, per, fault?) {
  const log = [];
  const most = limit + ({ "one too many": 1, "one too few": -1 }[fault] ?? 0);
  const length = per + ({ "1 ms short": -1, "1 ms long": 1 }[fault] ?? 0);
  return {
    wait: () => (log.at(-most) ?? -Infinity) + length - Date.now(),
    take() {
      if (fault === "forgets at window edges" && log.at(-1) < Date.now() - (Date.now() % per)) {
        log.length = 0;
      }
      log.push(Date.now());
    },
  };
}

/** Counts in whole parts of a token, so that it is exact. */
export function bucket(capacity, refill, per, fault?) {
  let [level, last] = [capacity * per, Date.now()];
  return {
    wait() {
      const gained = (Date.now() - last) * refill;
      level += fault === "loses part tokens" && level >= per ? gained - (gained % per) : gained;
      if (fault !== "no cap") level = Math.min(level, capacity * per);
      last = Date.now();
      return (per - level) / refill;
    },
    take() {
      level -= per;
      if (fault === "drifts") level = Math.min(level + 1, (capacity - 1) * per);
    },
  };
}

export function counter(limit, per, window, fault?) {
  let [start, count] = [-Infinity, 0];
  return {
    wait() {
      const now = Date.now();
      if (now - start >= per + (fault === "closes late" ? 1 : 0)) {
        const idle = fault === "steps one window at a time" && start > -Infinity;
        [start, count] = [idle ? start + per : window === "fixed" ? now - (now % per) : now, 0];
      }
      return count < limit ? 0 : Math.max(1, start + per - now);
    },
    take: () => count++,
  };
}

function slots(call, max, fault?) {
  const queue = [];
  let [running, finished] = [0, 0];
  function pump() {
    while (running < max && queue.length > 0) {
      running++;
      void call(queue.shift()).then(() => {
        const leaks = fault === "leaks a slot" && queue.length === 0 && running === max;
        if (fault === "waits for the whole batch" && ++finished < running) return;
        if (!leaks) running -= finished || 1;
        finished = 0;
        pump();
      });
    }
  }
  return (id) => pump(queue.push(id));
}

function spaced(call, spacing, fault?) {
  let [free, asleep] = [0, false];
  let idleness;
  return (id) => {
    if (asleep) return;
    const at = Math.max(free, Date.now());
    free = (fault === "counts from the request" ? Date.now() : at) + spacing;
    clearTimeout(idleness);
    idleness = setTimeout(() => (asleep = fault === "stalls after idleness"), 50 * spacing);
    if (at === Date.now()) void call(id);
    else setTimeout(call, at - Date.now(), id);
  };
}

export function refusing(call, { wait, take }, fault?) {
  return async (id) => {
    const fits = wait() <= 0;
    if (fault === "awaits between check and take") await Promise.resolve();
    if (fits || fault === "counts refusals") take();
    if (!fits) throw new Error("Too many requests");
    return call(id);
  };
}

function both(first, second) {
  return {
    wait: () => Math.max(first.wait(), second.wait()),
    take: () => [first.take(), second.take()],
  };
}

export const open = { wait: () => 0, take() {} };

/** Refuses over 2 per second, and over the limit of `long`. */
export const withBurstLimit = (call, long) => refusing(call, both(sliding(2, 1000), long));

/** Holds a request until its gate is open and a slot is free. */
function gatedSlots(call, gate, max, fault?) {
  const most = { "no cap": Infinity, "one slot too many": max + 1 }[fault] ?? max;
  const queue = [];
  let [running, timer] = [0, undefined];
  function pump() {
    clearTimeout(timer);
    while (queue.length > 0 && running < most && gate.wait() <= 0) {
      gate.take();
      running++;
      void call(queue.shift()).then(() => pump(running--));
    }
    if (queue.length > 0 && running < most) timer = setTimeout(pump, gate.wait());
  }
  return (id) => pump(queue.push(id));
}

/** Each limiter with its contract, and for each fault what is reported and the fewest requests. */
export const limiters = {
  "a sliding window": {
    create: (call, fault?) => queueing(call, sliding(5, 1000, fault), fault),
    limit: { limit: 5, per: 1000 },
    faults: {
      "one too many": ["Rate exceeded", 6],
      "one too few": ["Needless wait", 5],
      "1 ms short": ["Rate exceeded", 6],
      "1 ms long": ["Needless wait", 6],
      "forgets at window edges": ["Rate exceeded", 6],
      "newest first": ["Request overtaken", 7],
      "drops from a full queue": ["Request lost", 18],
      "doubles the last of a long queue": ["Request doubled", 21],
    },
  },
  "a bucket": {
    create: (call, fault?) => queueing(call, bucket(4, 3, 1000, fault)),
    limit: { capacity: 4, refill: 3, per: 1000 },
    faults: {
      "no cap": ["ran dry", 5],
      "loses part tokens": ["Needless wait", 5],
      drifts: ["ran dry", 5],
    },
  },
  "a fixed window": {
    create: (call, fault?) => queueing(call, counter(3, 700, "fixed", fault)),
    limit: { limit: 3, per: 700, window: "fixed" },
    faults: { "steps one window at a time": ["Rate exceeded", 5] },
  },
  "an anchored window that refuses": {
    create: (call, fault?) => refusing(call, counter(3, 1000, "anchored", fault), fault),
    limit: { limit: 3, per: 1000, window: "anchored" },
    options: { excess: "refused" },
    faults: {
      "closes late": ["Refused what fitted", 4],
      "awaits between check and take": ["Rate exceeded", 4],
    },
  },
  "a sliding window that refuses": {
    create: (call, fault?) => refusing(call, sliding(2, 1000), fault),
    limit: { limit: 2, per: 1000 },
    options: { excess: "refused" },
    faults: { "counts refusals": ["Refused what fitted", 4] },
  },
  "two windows that refuse": {
    create: (call, fault?) =>
      withBurstLimit(call, fault === "no long limit" ? open : sliding(12, 60_000, fault)),
    limit: [
      { limit: 2, per: 1000 },
      { limit: 12, per: 60_000 },
    ],
    options: { excess: "refused" },
    faults: {
      "no long limit": ["Rate exceeded", 13],
      "one too many": ["Rate exceeded", 13],
    },
  },
  "slots behind a window": {
    create: (call, fault?) => gatedSlots(call, sliding(2, 1000), 5, fault),
    limit: [{ limit: 2, per: 1000 }, { concurrency: 5 }],
    faults: {
      "no cap": ["Concurrency exceeded", 6],
      "one slot too many": ["Concurrency exceeded", 6],
    },
  },
  slots: {
    create: (call, fault?) => slots(call, 3, fault),
    limit: { concurrency: 3 },
    faults: {
      "leaks a slot": ["Request lost", 4],
      "waits for the whole batch": ["Needless wait", 4],
    },
  },
  "a spacing": {
    create: (call, fault?) => spaced(call, 250, fault),
    limit: { spacing: 250 },
    faults: {
      "counts from the request": ["Spacing broken", 3],
      "stalls after idleness": ["Request lost", 2],
    },
  },
};

// Each program's order is fixed by Node's rules, however slow the machine: none races two timers of
// different lengths that were started at different moments.
import { setImmediate as nextTurn, setTimeout as wait } from "node:timers/promises";
import { asapScheduler, asyncScheduler } from "rxjs";
import { expect, test } from "vitest";
import { TestScheduler } from "@tickwise/testing";

const programs = {
  "timers of one length run in the order they were made"(log, done) {
    for (const name of "abc") setTimeout(log, 2, name);
    setTimeout(done, 2);
  },
  "ticks and promises run between two timers"(log, done) {
    setTimeout(() => {
      void Promise.resolve().then(() => log("promise"));
      process.nextTick(log, "tick");
      log("first");
    }, 1);
    setTimeout(() => done(log("second")), 1);
  },
  "inside a timer, an immediate comes before a zero timeout"(log, done) {
    setTimeout(() => {
      setTimeout(() => done(log("timeout")), 0);
      setImmediate(log, "immediate");
    }, 1);
  },
  "nested immediates wait for those queued before"(log, done) {
    setImmediate(() => (log("a"), setImmediate(() => done(log("c")))));
    setImmediate(log, "b");
  },
  "a timer clears one that is due with it"(log, done) {
    setTimeout(() => (log("first"), clearTimeout(second)), 1);
    const second = setTimeout(log, 1, "second");
    setTimeout(done, 1);
  },
  "an interval clears itself through this"(log, done) {
    let count = 0;
    setInterval(function () {
      log(++count);
      if (count === 3) setTimeout(done, 3, clearInterval(this));
    }, 1);
  },
  "refresh moves a timer behind its equals"(log, done) {
    const first = setTimeout(() => done(log("first")), 2);
    setTimeout(log, 2, "second");
    first.refresh();
  },
  "odd delays all count as 1"(log, done) {
    for (const delay of [1, 0, "1", 0.2, 1.9, undefined]) setTimeout(log, delay, String(delay));
    setTimeout(done, 1);
  },
  "promise timers interleave with callbacks"(log, done) {
    void wait(1)
      .then(() => log("a"))
      .then(() => nextTurn())
      .then(() => log("c"))
      .then(() => wait(1))
      .then(done);
    void Promise.resolve().then(() => log("b"));
  },
  "asap work comes before immediates and timers"(log, done) {
    setTimeout(() => {
      asyncScheduler.schedule(() => done(log("async")));
      setImmediate(log, "immediate");
      asapScheduler.schedule(() => log("asap"));
    }, 1);
  },
};

async function orderOf(program) {
  const order = [];
  await new Promise((done) => program((event) => void order.push(event), done));
  return order;
}

test.for(Object.keys(programs))("on real Node and on the virtual host, %s", async (name) => {
  const real = await orderOf(programs[name]);
  expect(real).not.toEqual([]);
  expect(await new TestScheduler().run(() => orderOf(programs[name]))).toEqual(real);
});

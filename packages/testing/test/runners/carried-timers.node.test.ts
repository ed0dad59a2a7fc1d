// Timers that one test under useVirtualTime leaves to the next.
import { AsyncLocalStorage } from "node:async_hooks";
import { afterEach, expect, test } from "vitest";
import { virtualTime } from "@tickwise/testing/internal/runners";
import { sleep } from "../support.js";

const log = [];
const left = [];
const leave = (name, delay) => {
  left.push(setTimeout(() => log.push(name), delay).unref());
  return left.at(-1);
};
const dues = (scheduler) => scheduler.pending().map(({ due }) => due);

/** Runs `body` as useVirtualTime runs a test. */
async function inTest(body, options = {}) {
  const time = virtualTime({ autoTick: false, ...options })[1]();
  try {
    await body(time.scheduler);
  } finally {
    await time.finish(true);
  }
}

afterEach(async () => {
  await inTest((scheduler) => scheduler.start());
  log.length = left.length = 0;
});

test("they fire with the delay that they had left, on the clock of the test that is running", async () => {
  let firedAt;
  await inTest((scheduler) => {
    setTimeout(() => (firedAt = Date.now()), 100).unref();
    scheduler.advanceBy(30);
  });
  await inTest((scheduler) => scheduler.advanceBy(30));
  await inTest(
    async () => {
      const from = Date.now();
      await sleep(1000);
      expect(firedAt - from).toBe(40);
    },
    { autoTick: true },
  );
});

test("at one instant they keep the order of setting, ahead of the test's own", async () => {
  await inTest(() => ["a", "b"].map((name) => leave(name, 50)));
  await inTest(() => [leave("c", 50), leave("early", 10), leave("d", 50)]);
  await inTest(() => left[0].ref().unref());
  await inTest((scheduler) => {
    setTimeout(() => log.push("own"), 50);
    left[2].ref();
    scheduler.advanceBy(50);
  });
  expect(log).toEqual(["early", "a", "b", "c", "d", "own"]);
});

test("those that a stall left overdue fire first, in their order", async () => {
  await inTest((scheduler) => {
    for (const delay of [30, 20, 10]) leave(delay, delay);
    scheduler.stall(30);
  });
  await inTest((scheduler) => {
    expect(scheduler.pending().map(({ due, description }) => [due, description.slice(-5)])).toEqual(
      [
        [0, "10 ms"],
        [0, "20 ms"],
        [0, "30 ms"],
      ],
    );
    scheduler.advanceBy(1);
  });
  expect(log).toEqual([10, 20, 30]);
});

test("pending() lists each one as it did in the test that set it", async () => {
  let before;
  await inTest((scheduler) => {
    for (const delay of [30, 10, 20]) leave(delay, delay);
    before = scheduler.pending();
  });
  await inTest((scheduler) => expect(scheduler.pending()).toEqual(before));
  expect(before[0].origin).toContain("carried-timers.node.test.ts");
});

test("they can be cleared by handle or by id, in a test or between two", async () => {
  let id;
  await inTest(() => {
    for (const delay of [10, 20, 30, 40]) leave(delay, delay);
    id = Number(left[1]);
  });
  await inTest((scheduler) => {
    clearTimeout(left[0]);
    clearTimeout(id);
    expect(dues(scheduler)).toEqual([30, 40]);
  });
  clearTimeout(left[2]);
  await inTest((scheduler) => scheduler.start());
  expect(log).toEqual([40]);
});

test("a refresh starts the whole delay over, also from the timer's own callback", async () => {
  await inTest((scheduler) => {
    leave("refreshed", 100);
    const again = setTimeout(() => log.push("again") === 1 && again.refresh(), 70).unref();
    scheduler.advanceBy(60);
  });
  await inTest((scheduler) => {
    scheduler.advanceBy(20);
    left[0].refresh();
    expect(dues(scheduler)).toEqual([80, 120]);
  });
  await inTest((scheduler) => expect(dues(scheduler)).toEqual([60, 100]));
});

test("one that is ref'ed is the running test's leak, and goes no further", async () => {
  await inTest(() => [leave("a", 10), leave("b", 20)]);
  await expect(inTest(() => left[1].ref())).rejects.toThrow("Found 1 leak");
  await inTest((scheduler) => expect(dues(scheduler)).toEqual([10]));
});

test("one that throws does not take the others with it", async () => {
  await inTest(() => [setTimeout(() => JSON.parse("{"), 10).unref(), leave("next", 10)]);
  await inTest((scheduler) => {
    expect(() => scheduler.start()).toThrow(SyntaxError);
    scheduler.start();
  });
  expect(log).toEqual(["next"]);
});

test("they keep their async context", async () => {
  const storage = new AsyncLocalStorage();
  await inTest(() =>
    storage.run("first", () => setTimeout(() => log.push(storage.getStore()), 10).unref()),
  );
  await inTest((scheduler) => scheduler.start());
  expect(log).toEqual(["first"]);
});

test("a fraction in one test's clock does not blur the times of later timers", async () => {
  await inTest((scheduler) => [leave("long", 1000), scheduler.advanceBy(0.1)]);
  await inTest((scheduler) => [leave("short", 8), scheduler.advanceBy(4)]);
  await inTest((scheduler) => expect(dues(scheduler)).toEqual([4, 995.9]));
});

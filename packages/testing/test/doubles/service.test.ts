import { expect, test } from "vitest";
import { assertConcurrency, assertNoLeaks, formatTimeline, TestScheduler } from "@tickwise/testing";
import { fail, failureOf, sleep } from "../support.js";

test("as written, a call takes the least latency, runs the function at its end, and never fails", async () => {
  const scheduler = new TestScheduler();
  const add = scheduler.createService((a, b) => [a + b, scheduler.clock], {
    latency: [10, 200],
    error: new Error("reset"),
  });
  const answer = add(1, 2);
  expect(Object.getPrototypeOf(answer)).toBe(Promise.prototype);
  expect(add.calls).toEqual([{ time: 0, args: [1, 2], end: Infinity }]);
  expect(scheduler.pending()).toMatchObject([
    { due: 10, kind: "call", description: "the first call of the first service" },
  ]);
  scheduler.advanceBy(500);
  expect(await answer).toEqual([3, 10]);
  expect(add.calls).toEqual([{ time: 0, args: [1, 2], end: 10 }]);
});

test.for([
  [undefined, 1],
  [{ latency: 0 }, 0],
  [{ latency: 2.5 }, 2.5],
  [{ latency: [7, 7] }, 7],
])("with %j it takes %d ms", async ([options, ms]) => {
  const scheduler = new TestScheduler();
  await scheduler.run(() => scheduler.createService(() => {}, options)());
  expect(scheduler.clock).toBe(ms);
});

test("the function gets the receiver, and its error or its promise settles the call", async () => {
  const scheduler = new TestScheduler();
  const make = (fn) => scheduler.createService(fn, { latency: 10 });
  const api = {
    self: make(function () {
      return this;
    }),
    slow: make(() => sleep(5, "done")),
    throws: make(() => fail(new Error("thrown"))),
    rejects: make(() => Promise.reject(new Error("rejected"))),
  };
  await scheduler.run(async () => {
    expect(await api.self()).toBe(api);
    expect(await api.slow()).toBe("done");
    await expect(api.throws()).rejects.toThrow("thrown");
    await expect(api.rejects()).rejects.toThrow("rejected");
  });
  expect(api.slow.calls).toEqual([{ time: 10, args: [], end: 25 }]);
  expect(api.rejects.calls[0].end).toBe(45);
});

test("checks and timelines read it as a spy, and a call in flight is no leak", async () => {
  const scheduler = new TestScheduler();
  const save = scheduler.createService((row) => row, { latency: 10 }).named("save");
  const both = Promise.all([save("a"), save("b")]);
  assertNoLeaks(scheduler);
  await scheduler.run(() => both);
  assertConcurrency(save, { max: 2 });
  expect(failureOf(() => assertConcurrency(save, { max: 1 }))).toContain("2");
  expect(formatTimeline({ save })).toContain('("b")@0');
});

test.for([
  [[undefined], "fn must be a function, but got undefined."],
  [[fail, { latency: -1 }], "latency must be a finite number, 0 or more, but got -1."],
  [[fail, { latency: "5" }], 'latency must be a number or a pair, [least, most], but got "5".'],
  [[fail, { latency: [1] }], "latency must be a number or a pair, [least, most], but got [1]."],
  [[fail, { latency: [1, Infinity] }], "latency[1] must be a finite number"],
  [[fail, { latency: [9, 2] }], "latency[1] must be at least latency[0] (9), but got 2."],
  [[fail, { delay: 5 }], "Unknown option delay: 5."],
])("bad input is refused, and makes no service: %#", ([args, message]) => {
  const scheduler = new TestScheduler();
  expect(() => scheduler.createService(...args)).toThrow(message);
  void scheduler.createService(() => {})();
  expect(scheduler.pending()[0].description).toBe("the first call of the first service");
});
